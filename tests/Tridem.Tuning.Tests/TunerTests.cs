using System.Collections.Concurrent;

namespace Tridem.Tuning.Tests;

public sealed class TunerTests : Scratch
{
    private static readonly ParameterSpace Space = new([Parameter.Real("x", 0, 10), Parameter.Categorical("mode", "a", "b")]);

    private readonly ConcurrentQueue<string> _made = [];

    private TuningOptions Options => new() { Budget = 300, Jobs = 1, Folder = PathOf("out") };

    [Fact]
    public void It_finds_the_best_setting_and_shows_that_it_beats_the_defaults()
    {
        var result = Tune(Options with { Folder = null, Defaults = Values("x=9;mode=a"), TestInstances = ["u", "v", "w"] });

        Assert.InRange(result.Best.GetDouble("x"), 2.5, 3.5);
        Assert.Equal("b", result.Best["mode"]);
        Assert.Equal((3, 12), (result.Test!.Instances, result.Test.Runs));
        Assert.InRange(result.Test.Difference!.Value.Upper, -8.1, -7);
    }

    [Fact]
    public void Stopped_and_carried_on_with_other_jobs_it_repeats_nothing_and_ends_the_same()
    {
        var straight = Tune(Options with { Folder = null });
        var all = _made.Order().ToList();
        _made.Clear();

        var failure = Assert.Throws<RunFailedException>(
            () => Tune(Options, () => _made.Count < 111 ? 0 : throw new IOException("full")));
        var resumed = Tune(Options with { Jobs = 4 });

        Assert.IsType<IOException>(failure.InnerException);
        Assert.Equal(straight.Elites, resumed.Elites);
        Assert.Equal(all, _made.Order());
        Assert.Equal(all.Count + 1, File.ReadAllLines(PathOf("out/runs.csv")).Length);
        Assert.StartsWith($"{resumed.Best["x"]},b,", File.ReadAllLines(PathOf("out/elites.csv"))[1]);
    }

    [Fact]
    public void A_run_that_was_cut_short_is_not_kept()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => Tuner.Tune(Space, ["i"], CutShort, Options, cancellation: stop.Token));
        Assert.Single(File.ReadAllLines(PathOf("out/runs.csv")));

        Measurement CutShort(Configuration configuration, string instance, int seed, CancellationToken cancellation)
        {
            stop.Cancel();
            return 1;
        }
    }

    [Fact]
    public void Other_settings_or_instance_contents_are_refused_but_a_test_may_be_added()
    {
        Tune(Options);
        Assert.NotNull(Tune(Options with { TestInstances = ["u"] }).Test);
        Assert.Contains(
            "seed was '1' and is now '2'", Assert.Throws<TuningException>(() => Tune(Options with { Seed = 2 })).Message);
        Assert.Contains(
            "testInstances", Assert.Throws<TuningException>(() => Tune(Options with { TestInstances = ["v"] })).Message);
        Write("instance", "changed");
        Assert.Contains("instances was", Assert.Throws<TuningException>(() => Tune(Options)).Message);
    }

    [Fact]
    public void A_folder_in_use_is_refused()
    {
        var failure = Assert.Throws<RunFailedException>(() => Tune(Options, () => Tune(Options).BudgetUsed));

        Assert.Contains("another process", Assert.IsType<TuningException>(failure.InnerException).Message);
    }

    [Fact]
    public void NaN_is_no_cost_and_a_folder_without_runs_takes_new_settings()
    {
        Assert.Contains("no number", Assert.Throws<RunFailedException>(() => Tune(Options, () => double.NaN)).Message);
        Assert.NotEmpty(Tune(Options with { Seed = 2 }).Elites);
    }

    private TuningResult Tune(TuningOptions options, Func<double>? extra = null) =>
        Tuner.Tune(Space, [PathOf("instance"), "other"], (configuration, instance, seed, _) =>
        {
            var cost =
                Math.Abs(configuration.GetDouble("x") - 3) + (configuration["mode"] == "b" ? 0 : 2) + (extra?.Invoke() ?? 0);
            _made.Enqueue($"{configuration} {instance} {seed}");
            return cost + (seed % 10);
        }, options);
}
