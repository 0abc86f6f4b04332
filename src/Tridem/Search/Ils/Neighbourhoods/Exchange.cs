using System.Runtime.CompilerServices;
using Tridem.Evaluation;

namespace Tridem.Search.Ils.Neighbourhoods;

/// <summary>Swaps two visits, of one route or of two.</summary>
internal sealed class Exchange(Roads roads, BestMove best) : Neighbourhood
{
    public override void Within(Tour tour, TourSet plan)
    {
        var at = tour.At;
        for (var i = 1; i < tour.Count; i++)
        {
            for (var j = i + 1; j <= tour.Count; j++)
            {
                var (u, v) = (at[i].Place, at[j].Place);
                var km = j > i + 1
                    ? KmInstead(tour, i, v) + KmInstead(tour, j, u)
                    : roads.Km(at[i - 1].Place, v) + roads.Km(v, u) + roads.Km(u, at[j + 1].Place)
                        - (at[j + 1].Km - at[i - 1].Km);
                var change = tour.Truck.CostPerKm * km;
                if (change < best.Bar)
                {
                    var visits = best.First.Of(tour.After(0)).Visits;
                    (visits[i - 1], visits[j - 1]) = (tour[j], tour[i]);
                    best.Offer(change, tour);
                }
            }
        }
    }

    public override void Between(Tour a, Tour b)
    {
        for (var i = 1; i <= a.Count; i++)
        {
            ref readonly var u = ref a[i];
            for (var j = 1; j <= b.Count; j++)
            {
                ref readonly var v = ref b[j];
                var change = (a.Truck.CostPerKm * KmInstead(a, i, v.Place)) + (b.Truck.CostPerKm * KmInstead(b, j, u.Place));
                if (change < best.Bar
                    && a.HasRoom(v.Pallets - u.Pallets, v.Kg - u.Kg)
                    && b.HasRoom(u.Pallets - v.Pallets, u.Kg - v.Kg))
                {
                    best.First.Of(a.Before(i)).Then(v).Then(a.After(i));
                    best.Second.Of(b.Before(j)).Then(u).Then(b.After(j));
                    best.Offer(change, a, b);
                }
            }
        }
    }

    /// <summary>The extra distance with another place at this position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double KmInstead(Tour tour, int position, int place)
    {
        ref readonly var before = ref tour.At[position - 1];
        ref readonly var after = ref tour.At[position + 1];
        return roads.Km(before.Place, place) + roads.Km(place, after.Place) - (after.Km - before.Km);
    }
}
