using Tridem.Evaluation;

namespace Tridem.Search.Ils.Neighbourhoods;

/// <summary>Reverses a stretch of one route.</summary>
internal sealed class TwoOpt(Roads roads, BestMove best) : Neighbourhood
{
    public override void Within(Tour tour, TourSet plan)
    {
        var at = tour.At;
        for (var i = 1; i < tour.Count; i++)
        {
            for (var j = i + 1; j <= tour.Count; j++)
            {
                var km = roads.Km(at[i - 1].Place, at[j].Place) + (at[j].BackKm - at[i].BackKm)
                    + roads.Km(at[i].Place, at[j + 1].Place);
                var change = tour.Truck.CostPerKm * (km - (at[j + 1].Km - at[i - 1].Km));
                if (change < best.Bar)
                {
                    best.First.Of(tour.After(0)).Visits[(i - 1)..j].Reverse();
                    best.Offer(change, tour);
                }
            }
        }
    }
}
