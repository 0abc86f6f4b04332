using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>The magnitudes of an instance, so that no parameter depends on its units.</summary>
/// <param name="LegCost">What a leg typically costs: the unit of temperature.</param>
/// <param name="PalletPrize">What a pallet left behind counts for: more than sending any truck for it.</param>
/// <param name="Order">The mean order's pallets and mass, and its time away from the depot.</param>
internal sealed record Scale(double LegCost, double PalletPrize, Excess Order)
{
    /// <summary>What an excess the size of <see cref="Order"/> costs at first, in legs. Anneals hand this on.</summary>
    public Excess Severity { get; init; } = new(4, 4, 4, 4);

    /// <summary>The magnitudes, with legs as long as in the given plan.</summary>
    public static Scale Of(Instance instance, Draft plan)
    {
        var (roads, orders) = (instance.Roads, instance.OrderCount);
        var (farthestKm, kg, minutes) = (0.0, 0.0, 0.0);
        for (var place = 1; place <= orders; place++)
        {
            farthestKm = Math.Max(farthestKm, roads.Km(0, place) + roads.Km(place, 0));
            kg += instance.Orders[place].Kg;
            minutes += roads.Minutes(0, place) + instance.Service[place].Minutes;
        }

        var dearest = Positive(instance.Trucks.Max(truck => truck.Cost(farthestKm)));
        var legs = plan.Routes.Sum(route => route.Visits.Length + 1);
        var driving = plan.Routes.Sum(route => route.Cost - route.Truck.FixedCost);
        var meanKg = Positive(kg / orders);
        var order = new Excess((double)instance.Pallets / orders, meanKg, meanKg, Positive(minutes / orders));
        return new(driving > 1e-9 * dearest ? driving / legs : dearest / 10, 3 * dearest, order);
    }

    private static double Positive(double value) => value > 0 ? value : 1;
}
