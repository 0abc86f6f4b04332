using System.Collections.Concurrent;
using Tridem.Benchmarks.Solving;

namespace Tridem.Benchmarks.Peers;

/// <summary>
/// FILO2 has no time limit, only a number of iterations. That number comes from its earlier runs on the instance, the first
/// two of which are short probes. It goes by processor time, so that a busy machine does not cost FILO2 iterations.
/// </summary>
internal sealed class Filo2Entrant(string executable, ResultsFile results) : Entrant("FILO2", BuildOf(executable))
{
    private const int FewestIterations = 1, ProbeIterations = 5_000, MostTries = 3;

    /// <summary>Aims a little long, because a run that ends early must be made again.</summary>
    private const double Margin = 1.04;

    private readonly ConcurrentDictionary<string, Lock> _probing = [];

    /// <summary>On the line from the run with the fewest iterations to the one that came nearest to the time.</summary>
    public static int IterationsFor(double seconds, IReadOnlyList<(int Iterations, double Seconds)> runs)
    {
        var least = runs.MinBy(run => run.Iterations);
        var near = runs.Where(run => run.Iterations > least.Iterations).MinBy(run => Math.Abs(run.Seconds - seconds));

        // Noise can make the longer run seem the quicker.
        var secondsEach = Math.Max(near.Seconds - least.Seconds, Math.Max(0.1 * near.Seconds, 1e-3)) / near.Iterations;
        return (int)Math.Clamp(((Margin * seconds) - least.Seconds) / secondsEach, FewestIterations, int.MaxValue);
    }

    public override Result Run(Heat heat)
    {
        lock (_probing.GetOrAdd(heat.Course.Name, _ => new()))
        {
            if (Timings(heat) is [])
            {
                Keep(Run(heat, FewestIterations));
            }

            if (Timings(heat) is [var only])
            {
                // A slow start needs a longer probe to stand out from its noise.
                Keep(Run(heat, (int)(ProbeIterations * Math.Max(1, only.Seconds))));
            }
        }

        for (var tries = 1; ; tries++)
        {
            var result = Run(heat, IterationsFor(heat.LimitSeconds * Math.Pow(Margin, tries - 1), Timings(heat)));
            if (result.WallSeconds >= heat.LimitSeconds || tries == MostTries)
            {
                return result;
            }

            Keep(result);
        }
    }

    private void Keep(Result probe) => results.Add(probe with { LimitSeconds = null });

    private List<(int Iterations, double Seconds)> Timings(Heat heat) =>
    [
        .. from result in results.Of(Name, Build, heat.Course)
           where result.Iterations is not null
           group result.CpuSeconds by result.Iterations!.Value into same
           select (same.Key, same.Min()),
    ];

    private Result Run(Heat heat, int iterations)
    {
        using var folder = new ScratchFolder();
        var seed = Figures.Plain(heat.Seed);
        string[] flags = ["--outpath", folder.PathOf("") + "/", "--coreopt-iterations", Figures.Plain(iterations)];
        var run = ChildRun.Of(executable, [heat.Course.Path, "--seed", seed, .. flags]);
        var plan = folder.PathOf($"{Path.GetFileName(heat.Course.Path)}_seed-{seed}.vrp.sol");
        return Judge(heat, run, plan) with { Iterations = iterations };
    }
}
