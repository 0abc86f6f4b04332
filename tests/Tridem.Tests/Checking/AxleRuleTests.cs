using Tridem.Testing;
using static Tridem.Tests.Checking.PlainDay;

namespace Tridem.Tests.Checking;

public class AxleRuleTests
{
    [Theory]
    [InlineData(34, 10_520, true)]
    [InlineData(30, 11_585, false)]
    [InlineData(24, 12_242, false)]
    [InlineData(18, 11_773, false)]
    [InlineData(10, 9393, true)]
    public void Fewer_pallets_can_put_more_on_the_drive_axle(int pallets, double driveKg, bool legal)
    {
        var plan = Day(Trucks.Artic, Order("a", pallets)).Drive();

        Assert.Equal(driveKg, plan.Routes[0].Legs[0].AxlesKg[1], 0.5);
        Assert.Equal(legal, plan.Breaches.Count == 0);
    }

    /// <summary>The worked example of docs/loading-rules.md.</summary>
    [Fact]
    public void A_truck_that_leaves_legal_is_overloaded_after_its_first_stop()
    {
        var plan = Day(Trucks.Artic, Order("near", 10), Order("far", 24, km: 20)).Drive();

        var breach = plan.Breaks(BreachKind.AxleOverload, leg: 1, 12_242.4, 11_500);
        Assert.Equal((0, "drive"), (breach.Route, breach.Axle));
        Assert.Equal(
            "route 1 (artic), leg 2 to far: drive axle carries 12,242 kg, 742 kg over its limit of 11,500 kg", breach.Message);
        Assert.Equal([[6916, 10_520, 20_964], [7194, 12_242, 11_964]], WholeKg(plan));
        var worst = plan.Routes[0].WorstAxle!;
        Assert.Equal(("drive", 1, 106.5), (worst.Axle.Name, worst.Leg, Math.Round(worst.Percent, 1)));
    }

    [Fact]
    public void The_worked_example_is_legal_the_other_way_round()
    {
        var plan = Day(Trucks.Artic, Order("far", 24, km: 20), Order("near", 10)).Drive();

        Assert.Equal(PlanStatus.Feasible, plan.Status);
        Assert.Equal([[6916, 10_520, 20_964], [6734, 9393, 5473]], WholeKg(plan));
    }

    [Fact]
    public void The_heavy_order_of_the_worked_example_goes_alone_with_a_gap_of_40_cm()
    {
        var day = Day(Trucks.Artic with { MaxFrontGapCm = 100 }, Order("far", 24));

        Assert.Empty(day.Drive(gapCm: 40).Breaches);
        Assert.Equal([[7073, 11_491, 12_836]], WholeKg(day.Drive(gapCm: 40)));
        day.Drive(gapCm: 39).Breaks(BreachKind.AxleOverload, leg: 0, 11_509.7, 11_500);
    }

    [Fact]
    public void Two_axles_share_a_pallet_by_the_lever()
    {
        // The pallet stands 140 cm behind the steer axle, on a wheelbase of 500.
        Assert.Equal([[4500 + 720, 3500 + 280]], WholeKg(Day(Trucks.Rigid, Order("a", kg: 1000)).Drive()));
    }

    [Fact]
    public void Without_a_lower_limit_a_load_may_be_negative()
    {
        var plan = Day(Trucks.Artic.WithAxle("trailer", axle => axle with { EmptyKg = 0 }), Order("a", kg: 770)).Drive();

        Assert.Equal(-130, plan.Routes[0].Legs[0].AxlesKg[2], 6);
        Assert.Empty(plan.Breaches);
    }

    [Fact]
    public void A_minimum_is_a_breach_from_below()
    {
        var truck = Trucks.Rigid.WithAxle("drive", axle => axle with { MinKg = 4000 });

        var breach = Day(truck, Order("a", kg: 1000)).Drive().Breaks(BreachKind.AxleUnderload, leg: 0, 3780, 4000);
        Assert.EndsWith("drive axle carries 3,780 kg, 220 kg under its minimum of 4,000 kg", breach.Message);
    }

    [Fact]
    public void A_share_is_of_the_weight_on_all_axles()
    {
        var truck = Trucks.Rigid.WithAxle("drive", axle => axle with { MinShare = 0.45 });

        var breach = Day(truck, Order("a", kg: 1000)).Drive().Breaks(BreachKind.AxleShare, leg: 0, 3780, 4050);
        Assert.EndsWith("drive axle carries 3,780 kg, 270 kg under its 45% share of 4,050 kg", breach.Message);
    }

    [Theory]
    [InlineData(0.0009, 0)]
    [InlineData(0.0011, 3)]
    public void Every_limit_has_one_gram_of_tolerance(double beyondKg, int breaches)
    {
        var truck = Trucks.Rigid
            .WithAxle("steer", axle => axle with { MaxKg = 5220 - beyondKg })
            .WithAxle("drive", axle => axle with { MinKg = 3780 + beyondKg, MinShare = (3780 + beyondKg) / 9000 });

        Assert.Equal(breaches, Day(truck, Order("a", kg: 1000)).Drive().Breaches.Count);
    }

    [Fact]
    public void The_empty_way_home_is_not_checked()
    {
        var truck = Trucks.Rigid.WithAxle("drive", axle => axle with { MinKg = 3700 });

        Assert.Empty(Day(truck, Order("a", kg: 1000)).Drive().Breaches);
    }

    [Fact]
    public void The_pallet_check_sees_the_states_between_two_legs()
    {
        var plan = Day(Trucks.Artic, Order("a", 34)).Checking(AxleCheck.Pallet).Drive();

        // From 17 to 30 pallets aboard.
        Assert.Equal(14, plan.Breaches.Count);
        Assert.Contains(plan.Breaches, breach => breach.Message.Contains("while unloading, with 24 pallets aboard, drive axle"));
    }

    [Fact]
    public void With_the_check_off_loads_are_reported_but_not_judged()
    {
        var plan = Day(Trucks.Artic, Order("a", 24)).Checking(AxleCheck.Off).Drive();

        Assert.Empty(plan.Breaches);
        Assert.Equal([[7194, 12_242, 11_964]], WholeKg(plan));
    }

    [Fact]
    public void A_truck_without_axles_has_no_worst_axle() => Assert.Null(Day(Trucks.Van, Order("a")).Drive().Routes[0].WorstAxle);

    private static int[][] WholeKg(Plan plan) =>
        [.. plan.Routes[0].Legs.Select(leg => leg.AxlesKg.Select(kg => (int)Math.Round(kg)).ToArray())];
}
