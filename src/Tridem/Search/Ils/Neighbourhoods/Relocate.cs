using System.Runtime.CompilerServices;
using Tridem.Evaluation;

namespace Tridem.Search.Ils.Neighbourhoods;

/// <summary>Moves one visit to another place in its route, to another route, or to a spare truck.</summary>
internal sealed class Relocate(Instance instance, BestMove best, Dice dice) : Neighbourhood
{
    private readonly Roads _roads = instance.Roads;
    private readonly Tour[] _emptyTours = Array.ConvertAll(instance.Trucks, truck => new Tour(instance.Roads, truck, []));

    /// <summary>Each move's cost is off by up to this much, either way. It is zero except in a perturbation.</summary>
    public double Noise { get; set; }

    public override void Within(Tour tour, TourSet plan)
    {
        for (var i = 1; i <= tour.Count; i++)
        {
            WithinOrToASpareTruck(tour, i, plan);
        }
    }

    public override void Between(Tour a, Tour b)
    {
        for (var i = 1; i <= a.Count; i++)
        {
            ToOther(a, i, b);
        }

        for (var i = 1; i <= b.Count; i++)
        {
            ToOther(b, i, a);
        }
    }

    /// <summary>What it costs to leave a visit where it is: nothing, under the same noise as any other position.</summary>
    public double Staying() => Noisy(0);

    /// <summary>Offers every move of one visit.</summary>
    public void Anywhere(Tour from, int i, TourSet plan)
    {
        WithinOrToASpareTruck(from, i, plan);
        foreach (var to in plan.Tours)
        {
            if (to != from)
            {
                ToOther(from, i, to);
            }
        }
    }

    private void WithinOrToASpareTruck(Tour tour, int i, TourSet plan)
    {
        var savedKm = SavedKm(tour, i);
        for (var after = 0; after <= tour.Count; after++)
        {
            if (after != i - 1 && after != i
                && Noisy(tour.Truck.CostPerKm * (DetourKm(tour, after, tour[i].Place) - savedKm)) is var change
                && change < best.Bar)
            {
                _ = after < i
                    ? best.First.Of(tour.Before(after + 1)).Then(tour[i]).Then(tour.Stretch(after + 1, i - 1)).Then(tour.After(i))
                    : best.First.Of(tour.Before(i)).Then(tour.Stretch(i + 1, after)).Then(tour[i]).Then(tour.After(after));
                best.Offer(change, tour);
            }
        }

        foreach (var empty in _emptyTours)
        {
            if (plan.HasSpare(empty.Truck) && (tour.Count > 1 || empty.Truck != tour.Truck))
            {
                ToOther(tour, i, empty);
            }
        }
    }

    private void ToOther(Tour from, int i, Tour to)
    {
        ref readonly var visit = ref from[i];
        if (!to.HasRoom(visit.Pallets, visit.Kg))
        {
            return;
        }

        var saved = from.Count == 1 ? from.Cost : from.Truck.CostPerKm * SavedKm(from, i);
        var opening = to.Count == 0 ? to.Truck.FixedCost : 0;
        for (var after = 0; after <= to.Count; after++)
        {
            var change = Noisy(opening + (to.Truck.CostPerKm * DetourKm(to, after, visit.Place)) - saved);
            if (change < best.Bar)
            {
                best.First.Of(to.Before(after + 1)).Then(visit).Then(to.After(after));
                best.Second.Of(from.Before(i)).Then(from.After(i));
                best.Offer(change, to, from);
            }
        }
    }

    private double SavedKm(Tour tour, int i) =>
        tour.At[i + 1].Km - tour.At[i - 1].Km - _roads.Km(tour.At[i - 1].Place, tour.At[i + 1].Place);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DetourKm(Tour tour, int after, int place)
    {
        ref readonly var start = ref tour.At[after];
        ref readonly var end = ref tour.At[after + 1];
        return _roads.Km(start.Place, place) + _roads.Km(place, end.Place) - (end.Km - start.Km);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Noisy(double change) => Noise == 0 ? change : change + (Noise * ((2 * dice.Fraction()) - 1));
}
