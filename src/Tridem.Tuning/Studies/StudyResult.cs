namespace Tridem.Tuning.Studies;

/// <summary>All that a study measured. Every setting ran on every instance of every set, with the same seeds.</summary>
/// <param name="Title">For the head of the report.</param>
/// <param name="Settings">The distinct configurations. Experiments and sets refer to them by index.</param>
/// <param name="Baseline">The index of the setting from which the experiments depart: the tuned one.</param>
/// <param name="Experiments">The questions asked.</param>
/// <param name="Sets">The answers.</param>
internal sealed record StudyResult(
    string Title,
    IReadOnlyList<Configuration> Settings,
    int Baseline,
    IReadOnlyList<Experiment> Experiments,
    IReadOnlyList<SetResult> Sets);

/// <summary>An instance of a study.</summary>
/// <param name="Name">For the reader: a file's name without its folder and extension.</param>
/// <param name="Optimum">The least possible cost, where that is known.</param>
internal sealed record StudiedInstance(string Name, double? Optimum = null);

/// <summary>The runs on one set of instances, in flat arrays that <see cref="IndexOf"/> leads into.</summary>
internal sealed class SetResult(string name, IReadOnlyList<StudiedInstance> instances, int settings, int runs)
{
    public string Name => name;

    public IReadOnlyList<StudiedInstance> Instances => instances;

    /// <summary>The runs of each setting on each instance.</summary>
    public int Runs => runs;

    /// <summary>Positive infinity where the target rejected the setting.</summary>
    public double[] Costs { get; } = new double[settings * instances.Count * runs];

    /// <summary>The processor time of each run; its wall time if <see cref="WallTime"/>.</summary>
    public double[] CpuSeconds { get; } = new double[settings * instances.Count * runs];

    /// <summary>Whether the target is another program, whose processor time is not known.</summary>
    public bool WallTime { get; set; }

    /// <summary>The target's counters by name, each laid out like <see cref="Costs"/>; 0 where a run did not report one.</summary>
    public Dictionary<string, double[]> Counters { get; } = [];

    public int IndexOf(int setting, int instance, int run) => (((setting * instances.Count) + instance) * runs) + run;
}
