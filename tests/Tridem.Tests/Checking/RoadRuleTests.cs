using Tridem.Testing;
using static Tridem.Tests.Checking.PlainDay;

namespace Tridem.Tests.Checking;

public class RoadRuleTests
{
    [Theory]
    [InlineData(Rounding.None, 2.58, 5.16)]
    [InlineData(Rounding.Nearest, 2.5, 6)]
    [InlineData(Rounding.Nearest, 2.49, 4)]
    [InlineData(Rounding.Dimacs, 2.58, 5)]
    public void Each_straight_line_is_rounded_by_itself(Rounding rounding, double km, double roundTrip)
    {
        var route = (Day(Trucks.Van, Order("a", km: km)) with { Rules = new() { Rounding = rounding } }).Drive().Routes[0];

        Assert.Equal(roundTrip, route.DistanceKm, 9);
        Assert.Equal(roundTrip, route.Return, 9);
    }

    [Fact]
    public void On_the_earth_a_road_is_the_great_circle_times_the_detour_factor()
    {
        var day = Day(Trucks.Van, Order("a") with { Location = new GeoPoint(60, 180) }) with
        {
            Depot = new() { Location = new GeoPoint(60, 0) },
            Travel = new() { KmPerHour = 30 },
        };

        // Over the pole: a sixth of a circle.
        var km = 1.3 * 6371 * Math.PI / 3;
        Assert.Equal(km, day.Drive().Routes[0].Legs[0].Km, 6);
        Assert.Equal(2 * km, day.Drive().Routes[0].Stops[0].Arrival, 6);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_missing_road_in_either_table_is_a_breach(bool inMinutes)
    {
        double[] whole = [0, 5, 7, 0], broken = [0, 5, None, 0];
        var day = Day(Trucks.Van, Order("a")) with { Matrix = inMinutes ? new(2, whole, broken) : new(2, broken, whole) };

        var breach = day.Drive().Breaks(BreachKind.NoRoad, leg: 1, null, null);
        Assert.EndsWith("on the way home: there is no road from a to depot", breach.Message);
    }
}
