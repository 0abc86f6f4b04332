using System.Runtime.InteropServices;

namespace Tridem.Release.Tests.Packages;

/// <summary>The last commit, cloned, packed for this platform into a local feed, and installed from there.</summary>
public sealed class Installation : IDisposable
{
    /// <summary>One that was never released, so that no package cache can stand in for the feed.</summary>
    internal const string Version = "0.0.0-trial";

    internal static readonly string[] Libraries = ["Tridem", "Tridem.Exact", "Tridem.Formats", "Tridem.Tuning"];

    private readonly Scratch _scratch = new();

    public Installation()
    {
        try
        {
            Clone();
            Pack();
            Outcome.Of(_scratch.Root, "dotnet", "tool", "install", "Tridem.Cli", "--version", Version, "--source", Feed,
                "--tool-path", "tools").Succeeded();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>As packages name it, which a runtime from a Linux distribution does not.</summary>
    internal static string Platform =>
        (OperatingSystem.IsWindows() ? "win-" : OperatingSystem.IsMacOS() ? "osx-" : "linux-")
        + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();

    internal string Feed => _scratch.PathOf("clone/artifacts/packages");

    internal string Command => _scratch.PathOf("tools/tridem");

    public void Dispose()
    {
        // Git's objects are read-only, which on Windows keeps them from being deleted.
        if (OperatingSystem.IsWindows())
        {
            Array.ForEach(
                Directory.GetFiles(_scratch.Root, "*", SearchOption.AllDirectories),
                file => File.SetAttributes(file, FileAttributes.Normal));
        }

        _scratch.Dispose();
    }

    private void Clone()
    {
        if (Path.Exists(Checkout.PathOf(".git")))
        {
            Outcome.Of(_scratch.Root, "git", "clone", "--depth", "1", new Uri(Checkout.Root).AbsoluteUri, "clone").Succeeded();
        }
        else
        {
            // A source archive has no history to clone.
            _scratch.Copy(Checkout.Root, "clone");
        }
    }

    private void Pack()
    {
        var clone = _scratch.PathOf("clone");

        // The build before the tests has run the analyzers.
        Outcome.Of(clone, "dotnet", "pack", "src/Tridem.Cli", $"-p:ToolPackageRuntimeIdentifiers={Platform}",
            $"-p:Version={Version}", "-p:RunAnalyzers=false", "-nodeReuse:false").Succeeded();

        // The tool's build has built the libraries too.
        var projects = Libraries.Select(name => $"<Project Path=\"src/{name}/{name}.csproj\" />");
        File.WriteAllText(Path.Join(clone, "Libraries.slnx"), $"<Solution>{string.Concat(projects)}</Solution>");
        Outcome.Of(clone, "dotnet", "pack", "Libraries.slnx", "--no-build", $"-p:Version={Version}", "-m:1").Succeeded();
    }
}

/// <summary>The tests that share one installation, since making it takes a minute.</summary>
[CollectionDefinition(nameof(Installed))]
public sealed class Installed : ICollectionFixture<Installation>;
