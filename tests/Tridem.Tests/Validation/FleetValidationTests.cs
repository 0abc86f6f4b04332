using Tridem.Testing;
using Tridem.Validation;

namespace Tridem.Tests.Validation;

public sealed class FleetValidationTests
{
    [Fact]
    public void A_truck_needs_no_more_than_an_id() =>
        Assert.Empty(Places(new() { Id = "bare" }, Trucks.Artic with { Count = 0 }, Trucks.Rigid, Trucks.Van));

    [Fact]
    public void There_are_trucks_and_their_names_are_unique()
    {
        Assert.Equal(["fleet"], Places());
        Assert.Equal(["fleet[1].id"], Places(Trucks.Van, Trucks.Van));
        Assert.Equal(["fleet[0].axles[1].name"], DrivePlaces(axle => axle with { Name = "steer" }));
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Figures_lie_in_their_range(double wrong)
    {
        Assert.Equal(["fleet[0].fixedCost", "fleet[0].costPerKm", "fleet[0].maxShiftMinutes", "fleet[0].payloadKg"],
            Places(Trucks.Van with { FixedCost = wrong, CostPerKm = wrong, MaxShiftMinutes = wrong, PayloadKg = wrong }));
        Assert.Equal(["fleet[0].floor.rowDepthCm", "fleet[0].floor.lengthCm"],
            Places(Trucks.Van with { Floor = new() { RowDepthCm = wrong, LengthCm = wrong } }));
        Assert.Equal(["fleet[0].axles[1].minShare", "fleet[0].axles[1].emptyKg", "fleet[0].axles[1].maxKg"],
            DrivePlaces(axle => axle with { MinShare = wrong, EmptyKg = wrong, MaxKg = wrong }));
    }

    [Fact]
    public void Counts_are_not_negative_and_a_floor_holds_a_pallet()
    {
        Assert.Equal(["fleet[0].count", "fleet[0].maxFrontGapCm"], Places(Trucks.Van with { Count = -1, MaxFrontGapCm = -1 }));
        Assert.Equal(["fleet[0].floor.across"], Places(Trucks.Van with { Floor = new() { Across = 0 } }));
        Assert.Equal(["fleet[0].floor.lengthCm"], Places(Trucks.Van with { Floor = new() { LengthCm = 13.6 } }));
    }

    [Fact]
    public void The_limits_of_axles_leave_room()
    {
        Assert.Equal(["fleet[0].axles[1].minKg"], DrivePlaces(axle => axle with { MinKg = axle.MaxKg + 1 }));
        Assert.Equal(["fleet[0].axles[1].emptyKg"], DrivePlaces(axle => axle with { EmptyKg = 20_000 }));
        Assert.Equal(["fleet[0].axles"],
            Places(Trucks.Rigid with { Axles = [.. Trucks.Rigid.Axles.Select(axle => axle with { MinShare = 0.6 })] }));
    }

    [Fact]
    public void Axles_are_two_or_three_from_front_to_rear()
    {
        var axles = Trucks.Artic.Axles;

        Assert.Equal(["fleet[0].axles"], Places(Trucks.Van with { Axles = [axles[0]] }));
        Assert.Equal(["fleet[0].axles"], Places(Trucks.Artic with { Axles = [.. axles, axles[2] with { Name = "tag" }] }));
        Assert.Equal(["fleet[0].axles[1].positionCm"], DrivePlaces(axle => axle with { PositionCm = axles[0].PositionCm }));
        Assert.Equal(["fleet[0].axles[1].positionCm"], DrivePlaces(axle => axle with { PositionCm = double.NaN }));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(-500.0)]
    [InlineData(940.0)]
    [InlineData(double.NaN)]
    public void Three_axles_have_a_kingpin_among_them(double? kingpinCm) =>
        Assert.Equal(["fleet[0].kingpinCm"], Places(Trucks.Artic with { KingpinCm = kingpinCm }));

    [Fact]
    public void Two_axles_have_no_kingpin() =>
        Assert.Equal(["fleet[0].kingpinCm"], Places(Trucks.Rigid with { KingpinCm = 100 }));

    [Fact]
    public void Null_members_are_faults_and_not_crashes() => Assert.Equal(
        ["fleet[0]", "fleet[1].floor", "fleet[1].axles", "fleet[2].axles[0]"],
        Places(null!, Trucks.Van with { Floor = null!, Axles = null! }, Trucks.Rigid with { Axles = [null!] }));

    private static List<string> DrivePlaces(Func<Axle, Axle> change) => Places(Trucks.Artic.WithAxle("drive", change));

    private static List<string> Places(params VehicleType[] fleet) =>
        ProblemValidation.Faults(fleet).ConvertAll(fault => fault.Place);
}
