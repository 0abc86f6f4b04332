using Tridem.Tuning;
using Tridem.Tuning.Studies;

namespace Tridem.Cli.Display;

/// <summary>
/// Shows where a tuning or a study stands: on a screen in one line, and in a log with a line for each race or half minute.
/// </summary>
internal sealed class TuningProgressLine(Terminal terminal) : IProgress<TuningProgress>, IProgress<StudyProgress>, IDisposable
{
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    private volatile Func<string>? _latest;
    private StatusLine? _line;
    private (int Stage, TimeSpan At) _told = (-1, TimeSpan.Zero);

    public static string Describe(TuningProgress now) =>
        (now.Testing ? "testing the winner"
            : $"iteration {now.Iteration}{(now.Iterations > 0 ? $" of {now.Iterations}" : "")}, "
                + Wording.Count(now.Survivors, "survivor"))
        + $", {Runs(now.BudgetUsed, now.Budget, now.TimeLeft)}";

    public void Report(TuningProgress value) => Show(value.Iteration, value.TimeLeft, () => Describe(value));

    public void Report(StudyProgress value) => Show(0, value.TimeLeft, () => Runs(value.Finished, value.Runs, value.TimeLeft));

    public void Dispose() => _line?.Dispose();

    private static string Runs(int finished, int all, TimeSpan? timeLeft) =>
        $"{Wording.Number(finished)} of {Wording.Count(all, "run")}"
        + (timeLeft is { } left ? $", about {Roughly(left)} left" : "");

    private static string Roughly(TimeSpan time) =>
        time.TotalMinutes < 2 ? $"{Wording.Number(Math.Ceiling(time.TotalSeconds))} s"
        : time.TotalHours < 2 ? $"{Wording.Number(Math.Round(time.TotalMinutes))} min"
        : $"{Wording.Number(Math.Round(time.TotalHours, 1))} h";

    private void Show(int stage, TimeSpan? timeLeft, Func<string> describe)
    {
        _latest = describe;
        if (terminal.ErrorColumns is { } columns)
        {
            _line ??= new(terminal, columns, TimeProvider.System, () => _latest());
        }
        else if (timeLeft is not null && (stage != _told.Stage || terminal.Elapsed() - _told.At > LongestSilence))
        {
            _told = (stage, terminal.Elapsed());
            terminal.Tell(describe());
        }
    }
}
