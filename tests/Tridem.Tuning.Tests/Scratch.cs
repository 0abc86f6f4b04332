namespace Tridem.Tuning.Tests;

/// <summary>A folder of the test's own, with a space in its name.</summary>
public abstract class Scratch : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("tridem test-");

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>From <c>name=value</c> pairs with semicolons between them.</summary>
    protected static Configuration Values(string pairs) =>
        new(pairs.Split(';').Select(pair => pair.Split('=', 2)).Select(pair => KeyValuePair.Create(pair[0], pair[1])));

    protected string PathOf(string name) => Path.Join(_folder.FullName, name);

    protected string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }
}
