using Tridem.Testing;
using static Tridem.Tests.Checking.PlainDay;

namespace Tridem.Tests.Checking;

public class LoadRuleTests
{
    [Fact]
    public void The_last_stop_is_loaded_first_and_a_row_can_hold_two_orders()
    {
        var truck = Trucks.Van with { MaxFrontGapCm = 10, Floor = new() { Across = 3, RowDepthCm = 120 } };

        Assert.Equal(
            [new(1, 0, 0, 70, 200), new(1, 0, 1, 70, 200), new(0, 0, 2, 70, 100), new PalletPlace(0, 1, 0, 190, 100)],
            Day(truck, Order("first", 2, 100), Order("last", 2, 200)).Drive(gapCm: 10).Routes[0].Pallets);
    }

    [Fact]
    public void The_load_may_end_at_the_doors_and_not_behind_them()
    {
        var truck = Trucks.Van with { MaxFrontGapCm = 100 };

        Assert.Empty(Day(truck, Order("a", 10, 100)).Drive(gapCm: 80).Breaches);
        Day(truck, Order("a", 9, 100)).Drive(gapCm: 81).Breaks(BreachKind.Floor, leg: 0, 481, 480);
        Day(truck, Order("a", 13, 100)).Drive().Breaks(BreachKind.Floor, leg: 0, 560, 480);
    }

    [Fact]
    public void The_payload_has_one_gram_of_tolerance()
    {
        Assert.Empty(Day(Trucks.Van, Order("a", kg: 6000.0009)).Drive().Breaches);
        var breach = Day(Trucks.Van, Order("a", kg: 6000.002)).Drive().Breaks(BreachKind.Payload, leg: 0, 6000, 6000);
        Assert.EndsWith("0.002 kg over the payload of 6,000 kg", breach.Message);
    }

    [Theory]
    [InlineData(null, 21, 20)]
    [InlineData(null, -1, 0)]
    [InlineData(0, 1, 0)]
    [InlineData(50, 51, 50)]
    public void The_gap_is_limited_by_the_rules_or_else_by_the_truck(int? byRule, int gapCm, int limitCm)
    {
        var day = Day(Trucks.Van with { MaxFrontGapCm = 20 }, Order("a")) with { Rules = new() { MaxFrontGapCm = byRule } };

        day.Drive(gapCm).Breaks(BreachKind.FrontGap, leg: null, gapCm, limitCm);
        Assert.Empty(day.Drive(limitCm).Breaches);
    }

    [Fact]
    public void Any_gap_leaves_only_the_floor_to_limit_it()
    {
        var day = Day(Trucks.Van, Order("a")) with { Rules = new() { MaxFrontGapCm = Rules.AnyFrontGap } };

        Assert.Empty(day.Drive(gapCm: 400).Breaches);
        day.Drive(int.MaxValue).Breaks(BreachKind.Floor, leg: 0, int.MaxValue + 80.0, 480);
    }
}
