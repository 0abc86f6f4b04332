namespace Tridem.Formats.Tests;

/// <summary>A folder that lasts as long as one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tridem-");

    public string[] Names => [.. _folder.GetFileSystemInfos().Select(entry => entry.Name).Order()];

    public string this[string name] => Path.Join(_folder.FullName, name);

    public void Dispose() => _folder.Delete(recursive: true);
}
