using Tridem.Tuning.Targets;

namespace Tridem.Tuning.Tests.Targets;

public sealed class ProgramTargetTests
{
    [Theory]
    [InlineData("12.5", 12.5)]
    [InlineData("-1e3 0.2", -1000.0)]
    [InlineData("7\n0.2", 7.0)]
    [InlineData("reading\r\n7", 7.0)]
    [InlineData("Inf", double.PositiveInfinity)]
    [InlineData("", null)]
    [InlineData("NaN", null)]
    [InlineData("-Inf", null)]
    [InlineData("1,5", null)]
    [InlineData("1 2 3", null)]
    [InlineData("7\ndone", null)]
    public void The_cost_is_the_whole_output_or_its_last_line(string output, double? cost) =>
        Assert.Equal(cost, ProgramTarget.Parse(output)?.Cost);
}
