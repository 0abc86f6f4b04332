using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Tridem.Cli;

/// <summary>While it lives, Ctrl-C and SIGTERM ask the work to finish early. A later signal ends the process.</summary>
internal sealed class Interrupt : IDisposable
{
    private const PosixSignal SigXfsz = (PosixSignal)25;

    /// <summary>Launchers such as <c>timeout</c> deliver one signal twice, and the echo must not lose the plan.</summary>
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _source = new();
    private readonly List<PosixSignalRegistration> _signals = [];
    private long _firstSignal;

    public CancellationToken Token => _source.Token;

    public static Interrupt FromSignals()
    {
        var interrupt = new Interrupt();
        interrupt._signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, interrupt.OnSignal));
        interrupt._signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, interrupt.OnSignal));
        return interrupt;
    }

    /// <summary>Under <c>ulimit -f</c>, a write then fails as on a full disk, and does not end the process mid-file.</summary>
    public static PosixSignalRegistration? IgnoreFileSizeSignal() =>
        OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(SigXfsz, context => context.Cancel = true);

    public void Request() => _source.Cancel();

    // The source is left to the collector: it holds no timer, and a signal may be on its way to it.
    public void Dispose() => _signals.ForEach(signal => signal.Dispose());

    private void OnSignal(PosixSignalContext context)
    {
        Interlocked.CompareExchange(ref _firstSignal, Stopwatch.GetTimestamp(), 0);
        context.Cancel = Stopwatch.GetElapsedTime(_firstSignal) < Echo;
        Request();
    }
}
