namespace Tridem.Tuning.Runs;

/// <summary>Where runs are made. Disposing of it ends whatever it has started.</summary>
internal interface IExecutor : IDisposable
{
    /// <summary>
    /// Tells <paramref name="finished"/> of each run once, as it ends, on any thread. The first failure stops the rest.
    /// </summary>
    void Execute(IReadOnlyList<RunRequest> runs, Action<RunRequest, RunResult> finished, CancellationToken cancellation);
}
