using Tridem.Tuning.Runs;

namespace Tridem.Tuning.Targets;

/// <summary>What is being tuned or studied.</summary>
internal interface ITarget
{
    /// <summary>Makes one run. It may be called on many threads at once, and never returns a run that was cut short.</summary>
    /// <exception cref="RunFailedException">The run gave no cost.</exception>
    RunResult Run(RunRequest run, CancellationToken cancellation);
}
