using Tridem.Testing;
using static Tridem.Tests.Checking.PlainDay;

namespace Tridem.Tests.Checking;

public class CheckerTests
{
    [Fact]
    public void A_route_gets_its_cost_times_and_axle_loads()
    {
        var order = Order("0417", 6, 1000) with { Window = new(480, 720), ServiceMinutes = 20 };
        var day = Day(Trucks.Artic with { FixedCost = 180, CostPerKm = 1.3 }, order).Open(360, 1140);

        var plan = (day with { Matrix = new(2, [0, 14.2, 13.9, 0], [0, 17, 16, 0]) }).Drive();

        Assert.Equal(PlanStatus.Feasible, plan.Status);
        Assert.Equal(216.53, plan.Cost, 9);
        Assert.Equal(28.1, plan.DistanceKm, 9);
        Assert.Equal((463, 516), (plan.Routes[0].Departure, plan.Routes[0].Return));
        var leg = Assert.Single(plan.Routes[0].Legs);
        Assert.Equal((14.2, 6, 6000), (leg.Km, leg.Pallets, leg.CargoKg));
        Assert.Equal([6687, 9102, 4810], leg.AxlesKg.Select(kg => Math.Round(kg)));
    }

    [Fact]
    public void A_breach_names_its_route()
    {
        var day = Day(Trucks.Artic, Order("a"), Order("b", 24));

        var breach = Check(day, [new("a", 1)], [new("b", 24)]).Breaks(BreachKind.AxleOverload, leg: 0, 12_242.4, 11_500);
        Assert.Equal(1, breach.Route);
        Assert.StartsWith("route 2 (artic), leg 1 to b:", breach.Message);
    }

    [Fact]
    public void Each_truck_drives_one_route_and_an_empty_route_needs_none()
    {
        var day = Day(Trucks.Van with { Count = 1, FixedCost = 100 }, Order("a"), Order("b"));

        Assert.Null(Check(day, [new("a", 1)], [new("b", 1)]).Breaks(BreachKind.FleetSize, leg: null, 2, 1).Route);
        var plan = Check(day, [], [new("a", 1), new("b", 1)]);
        Assert.Equal((PlanStatus.Feasible, 120), (plan.Status, plan.Cost));
    }

    [Fact]
    public void An_order_cannot_get_more_pallets_than_it_has() =>
        Check(Day(Trucks.Van, Order("a", 2)), [new("a", 2)], [new("a", 2)]).Breaks(BreachKind.TooManyPallets, leg: null, 4, 2);

    [Fact]
    public void An_order_that_a_truck_holds_goes_whole_or_not_at_all()
    {
        var day = Day(Trucks.Van, Order("a", 5));

        Check(day, [new("a", 3)], [new("a", 2)]).Breaks(BreachKind.Split, leg: null, 3, 5);
        Check(day, [new Stop("a", 4)]).Breaks(BreachKind.Split, leg: null, 4, 5);
        Assert.Equal(PlanStatus.Partial, Check(day).Status);
    }

    [Theory]
    [InlineData(13, 100)]
    [InlineData(11, 700)]
    public void An_order_that_no_truck_holds_may_be_split_and_a_part_left(int pallets, double kg)
    {
        var day = Day(Trucks.Van, Order("a", pallets, kg)) with { Fleet = [Trucks.Van, Trucks.Artic with { Count = 0 }] };

        var plan = Check(day, [new("a", 6)], [new("a", 4)]);

        Assert.Equal(PlanStatus.Partial, plan.Status);
        Assert.Equal(pallets - 10, Assert.Single(plan.Unassigned).Pallets);
    }

    [Theory]
    [InlineData("lorry", "a", 1, "routes[0].vehicleType")]
    [InlineData("van", "b", 1, "routes[0].stops[0].id")]
    [InlineData("van", "a", 0, "routes[0].stops[0].pallets")]
    [InlineData("van", "a", int.MaxValue, "routes[0].stops")]
    public void A_route_that_cannot_be_judged_is_bad_input(string type, string id, int pallets, string place)
    {
        var day = Day(Trucks.Van, Order("a"));

        Assert.Contains(place, Assert.Throws<InputException>(() => Checker.Check(day, [new(type, [new(id, pallets)])])).Message);
    }

    private static Plan Check(Problem day, params Stop[][] routes) =>
        Checker.Check(day, [.. routes.Select(stops => new Route(day.Fleet[0].Id, stops))]);
}
