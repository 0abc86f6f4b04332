using Tridem.Evaluation;
using Tridem.Exact.Pricing;

namespace Tridem.Exact;

/// <summary>
/// A bound for a problem of any size, with split orders too. A route costs at least the trip to its farthest stop and
/// back, so each pallet bears that trip's cost by the share of the truck that it fills.
/// </summary>
internal static class RadialBound
{
    /// <summary>Shortest paths take time by the square of the places.</summary>
    private const int MostPlacesForPaths = 3000;

    /// <summary>On the plans that leave at most so many pallets; 0 if nothing is established.</summary>
    public static double Of(Instance instance, long mostLeft) => RoundTripsKm(instance) is { } km
        ? Math.Max(
            Sum(instance, km, mostLeft, (truck, _) => 1.0 / truck.Slots),
            Sum(instance, km, mostLeft, (truck, order) => order.KgPerPallet / (truck.PayloadKg + Lenience.Kg)))
        : 0;

    private static double[]? RoundTripsKm(Instance instance)
    {
        var (roads, places) = (instance.Roads, instance.Orders.Length);
        if (roads.HasNoShortcuts)
        {
            return Array.ConvertAll(instance.Orders, order => 2 * roads.Km(0, order.Place));
        }

        return places > MostPlacesForPaths ? null : [.. ShortestPaths.FromDepot(places, roads.Km)
            .Zip(ShortestPaths.FromDepot(places, (from, to) => roads.Km(to, from)), (there, back) => there + back)];
    }

    /// <summary>The dearest pallets are taken to be those that are left.</summary>
    private static double Sum(Instance instance, double[] km, long mostLeft, Func<Truck, Visit, double> shareOfPallet)
    {
        var costs = Array.ConvertAll(instance.Orders, order =>
            instance.Trucks.Min(truck => truck.Cost(km[order.Place]) * shareOfPallet(truck, order)));
        var pallets = Array.ConvertAll(instance.Orders, order => order.Pallets);
        Array.Sort(costs, pallets);
        var (sum, toDeliver) = (0.0, instance.Pallets - mostLeft);
        for (var i = 0; toDeliver > 0; toDeliver -= pallets[i++])
        {
            sum += costs[i] * Math.Min(pallets[i], toDeliver);
        }

        return sum * (1 - 1e-9);
    }
}
