using System.Text;
using System.Text.RegularExpressions;

namespace Tridem.Cli.Tests.Fuzzing;

/// <summary>Damages a file in a few places: bytes, words and lines. The same seed does the same damage.</summary>
internal sealed partial class Mutator(int seed)
{
    /// <summary>Figures at the ends of their types, and what has a meaning in one of the formats.</summary>
    private static readonly string[] Awkward =
    [
        "", "0", "-0", "-1", "1", "0.5", "1e9", "1e308", "-1e308", "1e999", "1e-320", "NaN", "Infinity", "Inf", "NA", "null",
        "2147483647", "2147483648", "-2147483648", "9223372036854775807", "99999999999999999999", "10000", "999999", "1.200",
        "1,200", "1 200,5", "1.2.3", "24:00", "99999999999:00", "8h30", "12 pm", "8-", "22:00-06:00", "2026-02-30 08:00",
        "31/12/9999 23:59", "50°56'", "51°N", "5 t", "20%", "٣", "１２", "²", "İ", "😀", "\uFEFF", "\u00A0", "\u2028", "\u0085",
        "\0", "\f", "\r", "\n", "\t", " ", "\"", "'", "\\", "\\ud800", "\\u0000", ",", ";", "|", ":", "=", "#", "-", ".",
        "/", "/*", "[", "]", "{", "}", "[]", "{}", "(", ")", "c(", "c()", "1:9", "%in%", "<-", "!", "true", "TRUE", "depot",
        "EOF", "sep=;",
    ];

    private readonly Random _random = new(seed);

    [GeneratedRegex(@"[\w.]+|""[^""\n]*""")]
    private static partial Regex Word { get; }

    public T OneOf<T>(IReadOnlyList<T> choices) => choices[_random.Next(choices.Count)];

    public byte[] Damage(byte[] file)
    {
        // Latin-1 gives each byte a character of its own, so broken UTF-8 can be made and kept.
        var text = Encoding.Latin1.GetString(file);
        do
        {
            text = Damage(text);
        }
        while (_random.Next(3) == 0);

        return Encoding.Latin1.GetBytes(text);
    }

    private string Damage(string text)
    {
        var at = _random.Next(text.Length + 1);
        var end = Math.Min(text.Length, at + _random.Next(1, 12));
        var words = Word.Matches(text);
        return _random.Next(12) switch
        {
            0 => text[..at] + (char)_random.Next(256) + text[Math.Min(text.Length, at + 1)..],
            1 => text[..at] + text[end..],
            2 => text[..at],
            3 => text[..at] + string.Concat(Enumerable.Repeat(text[at..end], _random.Next(2, 200))) + text[end..],
            4 or 5 => ShuffleLines([.. text.Split('\n')]),
            6 when words.Count > 0 => Replace(text, OneOf(words), OneOf(words).Value),
            >= 8 when words.Count > 0 => Replace(text, OneOf(words), AnyAwkward()),
            _ => text.Insert(at, AnyAwkward()),
        };
    }

    private static string Replace(string text, Match word, string other) =>
        text[..word.Index] + other + text[(word.Index + word.Length)..];

    private string AnyAwkward() => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(OneOf(Awkward)));

    /// <summary>Drops, repeats or moves a line.</summary>
    private string ShuffleLines(List<string> lines)
    {
        var (from, choice) = (_random.Next(lines.Count), _random.Next(3));
        var line = lines[from];
        if (choice != 0)
        {
            lines.RemoveAt(from);
        }

        if (choice != 1)
        {
            lines.Insert(_random.Next(lines.Count + 1), line);
        }

        return string.Join('\n', lines);
    }
}
