using System.Text;

namespace Tridem.Tuning.Irace;

/// <summary>A line of one of irace's files, without its comment.</summary>
/// <param name="Place">The file and the line's number.</param>
/// <param name="Text">Trimmed, and never empty.</param>
internal sealed record SourceLine(string Place, string Text)
{
    public static List<SourceLine> Read(string path) => Split(path, ReadText(path));

    public static List<SourceLine> Split(string name, string text) =>
    [
        .. text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None)
            .Select((line, i) => new SourceLine($"{name}, line {i + 1}", WithoutComment(line).Trim()))
            .Where(line => line.Text.Length > 0),
    ];

    public TuningException Fault(string cause, string remedy) => new(Place, cause, remedy);

    private static string ReadText(string path)
    {
        if (!File.Exists(path))
        {
            throw new TuningException(
                path, Directory.Exists(path) ? "this is a folder" : "there is no such file", "Check the path.");
        }

        string text;
        try
        {
            text = File.ReadAllText(path, new UTF8Encoding(false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            text = File.ReadAllText(path, Encoding.Latin1);
        }

        return text.Contains('\0') ? throw new TuningException(path, "this is not text", "Save it as UTF-8.") : text;
    }

    private static string WithoutComment(string line)
    {
        for (var i = 0; i < line.Length; i++)
        {
            if (line[i] == '#')
            {
                return line[..i];
            }

            i = line[i] is '"' or '\'' ? Math.Max(i, Scanner.ClosingQuote(line, i)) : i;
        }

        return line;
    }
}
