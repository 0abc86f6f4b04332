using System.Globalization;
using System.Text;
using Tridem.Validation;

namespace Tridem.Formats.Files;

/// <summary>A line of a benchmark file, cut into words at white space. A word that is not what it should be is refused.</summary>
internal sealed record TextLine(Source Source, int Number, string[] Words)
{
    /// <summary>The lines that are not blank.</summary>
    public static List<TextLine> All(Source source)
    {
        source.RequireText();
        return
        [
            .. Encoding.UTF8.GetString(source.Text.Span).ReplaceLineEndings("\n").Split('\n')
                .Select((text, i) => new TextLine(source, i + 1, WordsOf(text)))
                .Where(line => line.Words.Length > 0),
        ];
    }

    public bool StartsWith(string word) => Words[0].Equals(word, StringComparison.OrdinalIgnoreCase);

    public InputException Fault(string cause, string remedy) => new(Source.Place(Number), cause, remedy);

    public string Word(int index, string name) => index < Words.Length
        ? Words[index]
        : throw Fault($"the line ends before {name}", "Complete the line, or copy the file again if it was cut off.");

    public double Figure(int index, string name) =>
        double.TryParse(Word(index, name), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
            : throw Fault($"{name} is {FaultList.Quote(Words[index])}, which is not a number", "Write it like 1234.5.");

    public double Amount(int index, string name) => Figure(index, name) is >= 0 and <= Entry.Largest and var value
        ? value
        : throw Fault($"{name} is {Words[index]}, which is out of range", $"Give 0 to {Entry.Figure(Entry.Largest)}.");

    public int Whole(int index, string name) =>
        Figure(index, name) is >= 0 and <= int.MaxValue and var value && double.IsInteger(value)
            ? (int)value
            : throw Fault($"{name} is {FaultList.Quote(Words[index])}, which is not a count", "Give a whole number from 0.");

    /// <summary>Refuses words beyond the last that is read, which may be a figure with a space in it.</summary>
    public TextLine WithAtMost(int words) => Words.Length <= words
        ? this
        : throw Fault($"the line has {Words.Length} values, where {words} are expected", "Remove the extra ones.");

    private static string[] WordsOf(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
