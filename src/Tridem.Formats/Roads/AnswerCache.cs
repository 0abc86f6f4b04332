using System.Security.Cryptography;
using System.Text;
using Tridem.Formats.Files;

namespace Tridem.Formats.Roads;

/// <summary>A server's answers on disk, a file for each URL. A cache that fails costs time, and never the plan.</summary>
/// <param name="folder">Where; <see langword="null"/> for no cache.</param>
/// <param name="warn">Hears once that the folder cannot be written.</param>
internal sealed class AnswerCache(string? folder, Action<string> warn)
{
    private const string Extension = ".osrm-table";

    /// <summary>A server's map is renewed now and then, and nothing in a request shows that.</summary>
    private static readonly TimeSpan Life = TimeSpan.FromDays(7);

    private bool _isSwept;
    private bool _isBroken;

    public byte[]? Read(Uri url)
    {
        try
        {
            return folder is not null && new FileInfo(PathOf(url)) is { Exists: true } file && !IsStale(file)
                ? File.ReadAllBytes(file.FullName)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(Uri url, byte[] answer)
    {
        if (folder is null || _isBroken)
        {
            return;
        }

        try
        {
            if (!_isSwept)
            {
                _isSwept = true;
                Directory.CreateDirectory(folder).GetFiles($"*{Extension}").Where(IsStale).ToList().ForEach(old => old.Delete());
            }

            Destination.Write(PathOf(url), stream => stream.Write(answer));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            _isBroken = true;
            warn($"The roads cannot be kept in {folder}, so the next run asks for them again.");
        }
    }

    private static bool IsStale(FileInfo file) => DateTime.UtcNow - file.LastWriteTimeUtc > Life;

    private string PathOf(Uri url) =>
        Path.Join(folder, Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(url.AbsoluteUri))) + Extension);
}
