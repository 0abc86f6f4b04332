using Tridem.Tuning.Sessions;

namespace Tridem.Tuning.Tests.Sessions;

public sealed class WinnerTestTests
{
    [Fact]
    public void The_interval_is_Students()
    {
        // Mean 3, s = √2.5, t(0.975; 4) = 2.776445.
        var (lower, upper) = WinnerTest.Interval([1, 2, 3, 4, 5])!.Value;

        Assert.Equal(1.03676, lower, 4);
        Assert.Equal(4.96324, upper, 4);
    }

    [Fact]
    public void One_pair_or_a_rejected_run_gives_no_interval()
    {
        Assert.Null(WinnerTest.Interval([1]));
        Assert.Null(WinnerTest.Interval([1, double.PositiveInfinity]));
    }
}
