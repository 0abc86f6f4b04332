using Tridem.Benchmarks.HotPath;

namespace Tridem.Cli.Tests.Benchmarks;

public sealed class KernelsTests
{
    [Fact]
    public void The_axle_test_meets_overloaded_routes() => Assert.True(new Kernels().AxleTestOfARoute() > 0);
}
