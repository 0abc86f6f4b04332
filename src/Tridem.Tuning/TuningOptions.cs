namespace Tridem.Tuning;

/// <summary>How to tune. The same options, space and costs give the same result, whatever <see cref="Jobs"/> is.</summary>
public sealed record TuningOptions
{
    /// <summary>The most runs of the target, apart from those on <see cref="TestInstances"/>.</summary>
    public required int Budget { get; init; }

    /// <summary>The seed of all random choices, including the seeds of the runs.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most runs at a time. Above 1, the target is called on several threads at once.</summary>
    public int Jobs { get; init; } = Environment.ProcessorCount;

    /// <summary>Whether to race as the paper prints it, without elitism, restarts or a model.</summary>
    public bool Classic { get; init; }

    /// <summary>
    /// Keeps the runs and the result, and lets the same call carry on after a stop. With none, no file is touched.
    /// </summary>
    public string? Folder { get; init; }

    /// <summary>Names the target and its version. A folder that was begun under another name is refused.</summary>
    public string TargetName { get; init; } = "";

    /// <summary>The setting to beat. It joins the first race, and meets the winner on <see cref="TestInstances"/>.</summary>
    public Configuration? Defaults { get; init; }

    /// <summary>Instances that the races do not see.</summary>
    public IReadOnlyList<string> TestInstances { get; init; } = [];
}

/// <summary>Where a tuning stands.</summary>
/// <param name="Iteration">The race, from 1.</param>
/// <param name="Iterations">The races planned; 0 until that is known.</param>
/// <param name="Survivors">The candidates still in this race.</param>
/// <param name="BudgetUsed">The runs so far, including those of an earlier call.</param>
/// <param name="Budget">The most runs.</param>
/// <param name="TimeLeft">At the pace so far; <see langword="null"/> before the first new run ends.</param>
public sealed record TuningProgress(int Iteration, int Iterations, int Survivors, int BudgetUsed, int Budget, TimeSpan? TimeLeft)
{
    /// <summary>Whether the races are over. The runs and the time then are those on the test instances.</summary>
    public bool Testing { get; init; }
}
