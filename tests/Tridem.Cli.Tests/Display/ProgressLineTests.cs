using Tridem.Cli.Display;

namespace Tridem.Cli.Tests.Display;

public sealed class ProgressLineTests
{
    [Fact]
    public void There_is_none_without_a_screen() => Assert.Null(ProgressLine.On(new Terminal(TextWriter.Null, TextWriter.Null)));

    [Theory]
    [InlineData(68, "2.5 s  best cost 1,234.50  3 trucks  1 pallet left  bound 900.00 ")]
    [InlineData(18, "2.5 s  best cos")]
    public void It_shows_the_latest_plan_inside_the_width_and_is_wiped_at_the_end(int columns, string expected)
    {
        using var screen = new StringWriter();
        var terminal = new Terminal(TextWriter.Null, screen)
        {
            ErrorColumns = columns,
            Elapsed = () => TimeSpan.FromSeconds(2.5),
        };
        var clock = new HandClock();

        using (var line = ProgressLine.On(terminal, clock)!)
        {
            line.Report(new(TimeSpan.Zero, 2000, 4, 0));
            line.Report(new(TimeSpan.Zero, 1234.5, 3, 1) { LowerBound = 900 });
            clock.Tick();
        }

        clock.Tick();
        Assert.Equal($"\r{expected}\r{new string(' ', expected.Length + 2)}\r", screen.ToString());
    }

    private sealed class HandClock : TimeProvider
    {
        public Action Tick { get; private set; } = () => { };

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Tick = () => callback(state);
            return base.CreateTimer(callback, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }
}
