using System.Globalization;

namespace Tridem.Cli.Display;

/// <summary>One line on the screen that shows the best plan so far, and is wiped when the search ends.</summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    /// <summary>Room for the "^C" that the terminal puts behind the line.</summary>
    private const int Echo = 2;

    private static readonly TimeSpan Beat = TimeSpan.FromSeconds(0.1);

    private readonly Lock _drawing = new();
    private readonly Terminal _terminal;
    private readonly int _columns;
    private readonly ITimer _timer;
    private volatile SolveProgress? _best;
    private int _drawn;
    private bool _ended;

    private ProgressLine(Terminal terminal, int columns, TimeProvider time)
    {
        (_terminal, _columns) = (terminal, columns);
        _timer = time.CreateTimer(_ => Tick(), null, Beat, Beat);
    }

    /// <summary><see langword="null"/> when standard error is not a screen.</summary>
    public static ProgressLine? On(Terminal terminal, TimeProvider? time = null) =>
        terminal.ErrorColumns is { } columns ? new(terminal, columns, time ?? TimeProvider.System) : null;

    /// <summary>Only takes note, so that a slow screen never holds up a searching thread.</summary>
    public void Report(SolveProgress value) => _best = value;

    public void Dispose()
    {
        _timer.Dispose();
        lock (_drawing)
        {
            _ended = true;
            Write($"\r{new string(' ', _drawn + Echo)}\r");
        }
    }

    private static string Describe(SolveProgress? best) => best is null
        ? "looking for a first plan"
        : $"best cost {PlanSummary.Money(best.Cost)}  {Wording.Count(best.Trucks, "truck")}"
            + (best.PalletsLeft > 0 ? $"  {Wording.Count(best.PalletsLeft, "pallet")} left" : "")
            + (best.LowerBound is { } bound ? $"  bound {PlanSummary.Money(bound)}" : "")
            + "  (Ctrl-C keeps it)";

    private void Tick()
    {
        lock (_drawing)
        {
            if (!_ended)
            {
                Draw(string.Create(CultureInfo.InvariantCulture, $"{_terminal.Elapsed().TotalSeconds:0.0} s  {Describe(_best)}"));
            }
        }
    }

    /// <summary>Stays short of the last column: a line that wraps cannot be drawn over.</summary>
    private void Draw(string line)
    {
        var covering = line.PadRight(_drawn);
        _drawn = Math.Clamp(_columns - 1 - Echo, 0, covering.Length);
        Write($"\r{covering[.._drawn]}");
    }

    private void Write(string text)
    {
        try
        {
            _terminal.Error.Write(text);
        }
        catch (IOException)
        {
            // The screen has gone; the plan can still reach its files.
            _ended = true;
        }
    }
}
