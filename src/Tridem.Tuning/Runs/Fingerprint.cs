using System.Security.Cryptography;
using System.Text;

namespace Tridem.Tuning.Runs;

/// <summary>Short stand-ins for what is too long to keep among a folder's settings.</summary>
internal static class Fingerprint
{
    private const int Bytes = 8;

    public static string OfTexts(IEnumerable<string> texts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts))), 0, Bytes);

    /// <summary>A file counts by its name and content, so that it may move. Anything else counts as text.</summary>
    public static string OfInstances(IReadOnlyList<string> instances, string folder) =>
        $"{instances.Count} with fingerprint {OfTexts(instances.Select(instance => OfInstance(instance, folder)))}";

    private static string OfInstance(string instance, string folder) => Instance.FileIn(instance, folder) is { } file
        ? OfFile(Path.Combine(folder, file)) + instance[file.Length..]
        : instance;

    public static string OfFile(string path)
    {
        using var file = File.OpenRead(path);
        return $"{Path.GetFileName(path)} {Convert.ToHexStringLower(SHA256.HashData(file))}";
    }
}
