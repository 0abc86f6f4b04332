namespace Tridem.Release.Tests;

/// <summary>A folder outside the checkout, which goes when the test ends.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("tridem-release-").FullName;

    public string PathOf(string name) => Path.Join(Root, name);

    /// <summary>Copies a folder's content, apart from what a build has left there.</summary>
    public void Copy(string source, string name = "")
    {
        Directory.CreateDirectory(PathOf(name));
        foreach (var entry in new DirectoryInfo(source).EnumerateFileSystemInfos())
        {
            if (entry is FileInfo file)
            {
                file.CopyTo(PathOf(Path.Join(name, file.Name)));
            }
            else if (entry.Name is not ("bin" or "obj" or "artifacts"))
            {
                Copy(entry.FullName, Path.Join(name, entry.Name));
            }
        }
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
