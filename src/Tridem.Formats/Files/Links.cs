namespace Tridem.Formats.Files;

/// <summary>Where symbolic links lead.</summary>
internal static class Links
{
    /// <summary>Where the kernel gives up on a chain of links.</summary>
    public const int Most = 40;

    /// <summary>The full path with every link followed, in the folders too. A circle is left where it stands.</summary>
    public static string RealPath(string path) => RealPath(path, followed: 0);

    private static string RealPath(string path, int followed)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent || followed > Most)
        {
            return full;
        }

        // A link's ".." counts from where its folder really is, which differs when that folder is reached by a link.
        var folder = RealPath(parent, followed);
        var entry = Path.Join(folder, Path.GetFileName(full));
        return new FileInfo(entry).LinkTarget is { } target ? RealPath(Path.Combine(folder, target), followed + 1) : entry;
    }
}
