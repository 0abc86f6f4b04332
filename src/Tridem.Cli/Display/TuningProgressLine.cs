using Tridem.Tuning;

namespace Tridem.Cli.Display;

/// <summary>
/// Shows where a tuning stands: on a screen in one line, and in a log with a line for each race or half minute.
/// </summary>
internal sealed class TuningProgressLine(Terminal terminal) : IProgress<TuningProgress>, IDisposable
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private volatile TuningProgress? _latest;
    private StatusLine? _line;
    private (int Iteration, TimeSpan At) _told = (-1, TimeSpan.Zero);

    public static string Describe(TuningProgress now) =>
        (now.Testing ? "testing the winner"
            : $"iteration {now.Iteration}{(now.Iterations > 0 ? $" of {now.Iterations}" : "")}, "
                + Wording.Count(now.Survivors, "survivor"))
        + $", {Wording.Number(now.BudgetUsed)} of {Wording.Count(now.Budget, "run")}"
        + (now.TimeLeft is { } left ? $", about {Roughly(left)} left" : "");

    public void Report(TuningProgress value)
    {
        _latest = value;
        if (terminal.ErrorColumns is { } columns)
        {
            _line ??= new(terminal, columns, TimeProvider.System, () => Describe(_latest));
        }
        else if (value.TimeLeft is not null
            && (value.Iteration != _told.Iteration || terminal.Elapsed() - _told.At > LongestSilence))
        {
            _told = (value.Iteration, terminal.Elapsed());
            terminal.Tell(Describe(value));
        }
    }

    public void Dispose() => _line?.Dispose();

    private static string Roughly(TimeSpan time) =>
        time.TotalMinutes < 2 ? $"{Wording.Number(Math.Ceiling(time.TotalSeconds))} s"
        : time.TotalHours < 2 ? $"{Wording.Number(Math.Round(time.TotalMinutes))} min"
        : $"{Wording.Number(Math.Round(time.TotalHours, 1))} h";
}
