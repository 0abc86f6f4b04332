using Tridem.Testing;
using static Tridem.Tests.Checking.PlainDay;

namespace Tridem.Tests.Checking;

public class TimeRuleTests
{
    [Theory]
    [InlineData(None, 560)]
    [InlineData(500, 490)]
    [InlineData(370, 360)]
    public void The_truck_leaves_as_late_as_shortens_its_day(double firstCloses, double departure)
    {
        var first = Order("a") with { Window = new(0, firstCloses), ServiceMinutes = 20 };
        var second = Order("b", km: 20) with { Window = new(600, 700), ServiceMinutes = 5 };

        var plan = Day(Trucks.Van, first, second).Open(360, 1000).Drive();

        Assert.Empty(plan.Breaches);
        Assert.Equal((departure, 625), (plan.Routes[0].Departure, plan.Routes[0].Return));
        Assert.Equal(new(second, 1, departure + 40, 600, 605), plan.Routes[0].Stops[1]);
    }

    [Fact]
    public void With_nothing_to_wait_for_the_truck_leaves_when_the_depot_opens() =>
        Assert.Equal(360, Day(Trucks.Van, Order("a")).Open(360, 1000).Drive().Routes[0].Departure);

    [Fact]
    public void Service_must_start_inside_the_window_and_may_end_after_it()
    {
        var day = Day(Trucks.Van, Order("a") with { Window = new(300, 370), ServiceMinutes = 60 });

        Assert.Empty(day.Open(360, 1000).Drive().Breaches);
        var breach = day.Open(365, 1000).Drive().Breaks(BreachKind.Window, leg: 0, 375, 370);
        Assert.EndsWith("leg 1 to a: service starts at 06:15, 5 min after the window closes at 06:10", breach.Message);
    }

    [Fact]
    public void Only_rounding_error_is_forgiven()
    {
        var day = Day(Trucks.Van, Order("a") with { Window = new(0, 10) });

        Assert.Empty(day.Open(1e-9, 100).Drive().Breaches);
        Assert.Contains("0.01 min after", day.Open(1e-3, 100).Drive().Breaks(BreachKind.Window, leg: 0, 10, 10).Message);
    }

    [Fact]
    public void The_truck_must_be_back_when_the_depot_closes()
    {
        var day = Day(Trucks.Van, Order("a"));

        Assert.Empty(day.Open(360, 380).Drive().Breaches);
        var breach = day.Open(360, 379).Drive().Breaks(BreachKind.DepotWindow, leg: 1, 380, 379);
        Assert.EndsWith("on the way home: the truck is back at 06:20, 1 min after the depot closes at 06:19", breach.Message);
    }

    [Fact]
    public void The_shift_runs_from_the_late_departure()
    {
        var order = Order("a") with { Window = new(600, 700), ServiceMinutes = 15 };

        Assert.Empty(Day(Trucks.Van with { MaxShiftMinutes = 35 }, order).Drive().Breaches);
        Day(Trucks.Van with { MaxShiftMinutes = 34 }, order).Drive().Breaks(BreachKind.Shift, leg: null, 35, 34);
    }
}
