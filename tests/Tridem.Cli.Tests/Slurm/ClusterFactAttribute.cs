namespace Tridem.Cli.Tests.Slurm;

/// <summary>A test on the private cluster of <c>tests/slurm/with-cluster</c>. It never uses another that it may find.</summary>
internal sealed class ClusterFactAttribute : FactAttribute
{
    private const string Missing = "Needs Slurm: run it under tests/slurm/with-cluster.";

    private static readonly string? Given = Environment.GetEnvironmentVariable("TRIDEM_TEST_CLUSTER");

    /// <summary>In CI it is never skipped, and fails for want of <see cref="Folder"/>.</summary>
    public ClusterFactAttribute() =>
        Skip = Given is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")) ? Missing : null;

    public static string Folder => Given ?? throw new InvalidOperationException(Missing);
}
