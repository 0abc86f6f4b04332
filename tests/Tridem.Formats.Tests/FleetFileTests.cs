using Tridem.Testing;

namespace Tridem.Formats.Tests;

public sealed class FleetFileTests
{
    [Fact]
    public void A_fleet_reads_back_as_it_was()
    {
        using var folder = new ScratchFolder();
        var artic = Trucks.Artic with { MaxFrontGapCm = Rules.AnyFrontGap };

        FleetFile.Write([artic], folder["fleet.json"]);

        var read = Assert.Single(FleetFile.Read(folder["fleet.json"]));
        Assert.Equal(artic.Axles, read.Axles);
        Assert.Equal(artic, read with { Axles = artic.Axles });
    }

    [Theory]
    [InlineData(Sample.Day, "in", "this is a problem, where a fleet is expected")]
    [InlineData("""{ "fleet": [] }""", "in, line 1, fleet", "no trucks")]
    [InlineData("""{ "fleet": [{ "id": "van", "count": -1 }] }""", "in, line 1, fleet[0].count", "out of range")]
    public void Names_the_place_and_the_cause(string text, string place, string words) =>
        Sample.AssertRefused(() => FleetFile.Read(text.AsFile()), place, words);
}
