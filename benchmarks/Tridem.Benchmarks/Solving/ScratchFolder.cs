namespace Tridem.Benchmarks.Solving;

/// <summary>A temporary folder for the files that pass between a benchmark and a solver.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tridem-benchmark-");

    public string PathOf(string name) => Path.Join(_folder.FullName, name);

    public void Dispose() => _folder.Delete(recursive: true);
}
