using Tridem.Testing;

namespace Tridem.Formats.Tests.Sheets;

public sealed class FleetSheetTests
{
    private const string Yard = """
        type;payload (t);floor length (m);front position;front max (t);rear position;rear max (t);front min share
        rigid;8,6;7,3;-90;7,1;470;11,5;20%
        """;

    [Theory]
    [InlineData("yard.csv")]
    [InlineData("yard.xlsx")]
    public void A_fleet_comes_back_as_it_was_written(string name)
    {
        using var folder = new ScratchFolder();
        VehicleType[] fleet = [Trucks.Rigid with { Count = 2, CostPerKm = 1.125 }, Trucks.Artic, Trucks.Van];

        FleetFile.Write(fleet, folder[name]);

        Assert.Equivalent(fleet, FleetFile.Read(folder[name]), strict: true);
    }

    [Fact]
    public void Takes_a_typeset_minus() =>
        Assert.Equal(-90, FleetFile.Read(Yard.With("-90", "−90").AsFile())[0].Axles[0].PositionCm);

    [Fact]
    public void Converts_units()
    {
        var type = Assert.Single(FleetFile.Read(Yard.AsFile()));

        Assert.Equal((8600, 730), (type.PayloadKg, type.Floor.LengthCm));
        Assert.Equal(new Axle { Name = "front", PositionCm = -90, MaxKg = 7100, MinShare = 0.2 }, type.Axles[0]);
    }

    [Theory]
    [InlineData("rear max (t)", "raer max (t)", "in, row 1, column G 'raer max (t)'", "no such column")]
    [InlineData("rear max (t)", "rear max", "in, row 2, column G 'rear max'", "kg, t or lb")]
    [InlineData("8,6", "-8,6", "in, row 2, column B 'payload (t)'", "out of range")]
    [InlineData("20%", "20%\nTotal;8,6;7,3;-90;7,1;470;11,5;20%", "in, row 3, column A 'type'", "a total or a note")]
    [InlineData("20%", "20%\nAs weighed in May", "in, row 3, column A 'type'", "a total or a note")]
    public void Drops_no_limit_in_silence(string part, string replacement, string place, string words) =>
        Sample.AssertRefused(() => FleetFile.Read(Yard.With(part, replacement).AsFile()), place, words);
}
