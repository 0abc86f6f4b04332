using Tridem.Benchmarks.Legality;
using Tridem.Formats;

namespace Tridem.Cli.Tests.Benchmarks;

public sealed class LegalityBenchmarkTests : Bench
{
    /// <summary>Without a gap, 30 pallets of 700 kg put 11,585 kg on the drive axle, and 24 put 12,242 kg on it.</summary>
    [Fact]
    public void The_blind_plan_is_weighed_on_every_leg()
    {
        File.Copy(WriteDay(json => json["fleet"]![0]!["maxFrontGapCm"] = 0), PathOf("Inst_2_3_1.txt"));

        var outcome = Benchmark(["legality", PathOf(""), .. Quick]);

        Assert.Equal(0, outcome.Exit);
        Assert.Matches(@"as planned\s.*\s+3 +1 +1 +100\.0 +1 +1 +100\.0 +742\s", outcome.Out);
        Assert.Matches(@"all +1 +0 +0 +0 +- +-", outcome.Out);
    }

    [Fact]
    public void A_route_may_be_turned_round_unless_a_window_forbids_it()
    {
        Route route = new("artic", [new("near", 6), new("far", 24)]);
        var timed = ProblemFile.Read(GapDay);
        var untimed = timed with { Orders = [.. timed.Orders.Select(order => order with { Window = null })] };

        Assert.Equal(742, Overload.Of(timed, route).EitherWayKg, tolerance: 1);
        Assert.Equal(85, Overload.Of(untimed, route).EitherWayKg, tolerance: 1);
    }
}
