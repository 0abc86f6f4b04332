namespace Tridem.Tuning.Slurm;

/// <summary>How to have runs made on a Slurm cluster.</summary>
internal sealed record Cluster
{
    /// <summary>The program and arguments that serve a <see cref="RunQueue"/>, whose path follows them.</summary>
    public required IReadOnlyList<string> TaskCommand { get; init; }

    /// <summary>Where that command runs.</summary>
    public required string WorkingFolder { get; init; }

    /// <summary>Stands for all that decides the cost of a run. A task that comes to another stamp makes no runs.</summary>
    public required string Stamp { get; init; }

    /// <summary>Hears of submissions, lost tasks and a silent scheduler.</summary>
    public required Action<string> Tell { get; init; }

    /// <summary>The user's own, such as <c>--partition=short</c>.</summary>
    public IReadOnlyList<string> SbatchOptions { get; init; } = [];

    /// <summary>Where Slurm's programs are. By default they are found on the PATH.</summary>
    public string ProgramFolder { get; init; } = "";

    /// <summary>From a submission to the next <c>squeue</c>. The gap then doubles, up to six times this.</summary>
    public TimeSpan FirstPoll { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>How long the work waits when the scheduler does not answer and no run ends either.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(30);
}
