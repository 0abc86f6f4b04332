using System.Runtime.ExceptionServices;
using Tridem.Tuning.Targets;

namespace Tridem.Tuning.Runs;

/// <summary>Makes runs on this machine, at most <paramref name="jobs"/> at a time.</summary>
internal sealed class LocalExecutor(ITarget target, int jobs) : IExecutor
{
    public void Execute(IReadOnlyList<RunRequest> runs, Action<RunRequest, RunResult> finished, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        Exception? firstFailure = null;
        var taken = -1;

        // Threads of their own: a run blocks its thread, and the pool would add more only slowly.
        var others = Enumerable.Range(0, Math.Max(0, Math.Min(jobs, runs.Count) - 1))
            .Select(_ => new Thread(Work) { IsBackground = true })
            .ToList();
        others.ForEach(thread => thread.Start());
        Work();
        others.ForEach(thread => thread.Join());

        // Ctrl-C reaches the runners too, and their deaths are not the news.
        cancellation.ThrowIfCancellationRequested();
        if (firstFailure is not null)
        {
            ExceptionDispatchInfo.Throw(firstFailure);
        }

        void Work()
        {
            try
            {
                while (!stop.IsCancellationRequested && Interlocked.Increment(ref taken) is var next && next < runs.Count)
                {
                    finished(runs[next], target.Run(runs[next], stop.Token));
                }
            }
            catch (Exception failure)
            {
                Interlocked.CompareExchange(ref firstFailure, failure, null);
                stop.Cancel();
            }
        }
    }

    public void Dispose()
    {
        // No thread outlives its batch.
    }
}
