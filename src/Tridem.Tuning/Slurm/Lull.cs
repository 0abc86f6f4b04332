using System.Diagnostics;

namespace Tridem.Tuning.Slurm;

/// <summary>
/// A wait for news in a shared folder. It looks again after a twentieth of the time waited so far, so that short runs are
/// answered at once and long ones cost the file server little.
/// </summary>
internal sealed class Lull
{
    private static readonly TimeSpan Shortest = TimeSpan.FromMilliseconds(10), Longest = TimeSpan.FromSeconds(1);

    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public TimeSpan Length => _clock.Elapsed;

    public void End() => _clock.Restart();

    public void Wait(CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne(TimeSpan.FromTicks(Math.Clamp(Length.Ticks / 20, Shortest.Ticks, Longest.Ticks)));
        cancellation.ThrowIfCancellationRequested();
    }
}
