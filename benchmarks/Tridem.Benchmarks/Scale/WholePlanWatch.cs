namespace Tridem.Benchmarks.Scale;

/// <summary>Ends a search at its first plan that leaves no pallet behind.</summary>
internal sealed class WholePlanWatch(CancellationTokenSource stop) : IProgress<SolveProgress>
{
    private SolveProgress? _first;

    /// <summary>From the library call to that plan, unless the search ends without one.</summary>
    public static TimeSpan? Time(Problem problem, SolveOptions options)
    {
        using var stop = new CancellationTokenSource();
        var watch = new WholePlanWatch(stop);
        Planner.Solve(problem, options, watch, stop.Token);
        return watch._first?.Elapsed;
    }

    public void Report(SolveProgress value)
    {
        if (value.PalletsLeft == 0 && Interlocked.CompareExchange(ref _first, value, null) is null)
        {
            stop.Cancel();
        }
    }
}
