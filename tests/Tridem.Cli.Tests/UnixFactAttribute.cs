namespace Tridem.Cli.Tests;

/// <summary>A test of signals or symbolic links, which Windows lacks or keeps for administrators.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs Unix." : null;
}
