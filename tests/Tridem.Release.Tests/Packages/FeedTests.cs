using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Tridem.Release.Tests.Packages;

[Collection(nameof(Installed))]
public sealed class FeedTests(Installation installation)
{
    private static string ToolForThisPlatform => $"Tridem.Cli.{Installation.Platform}";

    [Fact]
    public void No_package_is_over_100_MB()
    {
        var packages = new DirectoryInfo(installation.Feed).GetFiles("*.nupkg");

        Assert.Equal(Installation.Libraries.Length + 2, packages.Length);
        Assert.All(packages, package => Assert.InRange(package.Length, 1, 100_000_000));
    }

    [Fact]
    public void The_tool_is_compiled_ahead_of_time()
    {
        using var package = Open(ToolForThisPlatform);
        using var bytes = new MemoryStream();
        using (var entry = package.Entries.Single(entry => entry.Name == "Tridem.dll").Open())
        {
            entry.CopyTo(bytes);
        }

        bytes.Position = 0;
        using var assembly = new PEReader(bytes);
        Assert.NotEqual(0, assembly.PEHeaders.CorHeader!.ManagedNativeHeaderDirectory.Size);
    }

    [Fact]
    public void Each_library_has_its_documentation_and_symbols() => Assert.All(Installation.Libraries, name =>
    {
        using var package = Open(name);
        using var symbols = Open(name, "snupkg");
        Assert.Contains(package.Entries, entry => entry.Name == $"{name}.xml");
        Assert.Contains(symbols.Entries, entry => entry.Name == $"{name}.pdb");
    });

    [Fact]
    public void The_planner_depends_on_nothing() => Assert.Empty(Dependencies("Tridem"));

    [Theory]
    [InlineData("Tridem.Exact")]
    [InlineData("Tridem.Formats")]
    public void A_library_that_uses_the_planners_internals_needs_its_very_version(string name) =>
        Assert.Equal($"[{Installation.Version}]", Dependencies(name)["Tridem"]);

    private ZipArchive Open(string name, string extension = "nupkg") =>
        ZipFile.OpenRead(Path.Join(installation.Feed, $"{name}.{Installation.Version}.{extension}"));

    private Dictionary<string, string> Dependencies(string name)
    {
        using var package = Open(name);
        using var manifest = package.GetEntry($"{name}.nuspec")!.Open();
        return XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == "dependency")
            .ToDictionary(element => element.Attribute("id")!.Value, element => element.Attribute("version")!.Value);
    }
}
