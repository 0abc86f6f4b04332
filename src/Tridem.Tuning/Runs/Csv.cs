using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Tridem.Tuning.Runs;

/// <summary>The CSV of a folder's tables: commas, UTF-8 and line feeds on every system.</summary>
internal static class Csv
{
    private static readonly CsvConfiguration Writing = new(CultureInfo.InvariantCulture)
    {
        NewLine = "\n",
        ShouldQuote = cell => cell.Field.AsSpan().ContainsAny(",\"\r\n"),
    };

    private static readonly CsvConfiguration Reading = new(CultureInfo.InvariantCulture) { BadDataFound = null };

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Number(double value) =>
        double.IsInfinity(value) ? (value > 0 ? "Inf" : "-Inf") : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A number as R or C writes it; <see langword="null"/> for anything else, NaN included.</summary>
    public static double? ParseNumber(string text) => text.ToUpperInvariant() switch
    {
        "INF" or "+INF" => double.PositiveInfinity,
        "-INF" => double.NegativeInfinity,
        _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var n) && !double.IsNaN(n) ? n : null,
    };

    /// <summary>A user's text, behind an apostrophe where a spreadsheet would take it for a formula.</summary>
    public static string Text(string text) =>
        text is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\'', ..] && ParseNumber(text) is null ? $"'{text}" : text;

    public static byte[] Encode(params IEnumerable<string[]> rows)
    {
        using var encoder = new Encoder();
        return encoder.Encode(rows);
    }

    public static IEnumerable<(int Line, string[] Cells)> Decode(Stream stream)
    {
        using var csv = new CsvParser(new StreamReader(stream, leaveOpen: true), Reading);
        while (csv.Read())
        {
            yield return (csv.RawRow, csv.Record!);
        }
    }

    /// <summary>For a table that grows a row at a time: a new writer costs far more than a row.</summary>
    internal sealed class Encoder : IDisposable
    {
        private readonly StringBuilder _text = new();
        private readonly CsvWriter _csv;

        public Encoder() => _csv = new(new StringWriter(_text), Writing);

        public byte[] Encode(params IEnumerable<string[]> rows)
        {
            _text.Clear();
            foreach (var row in rows)
            {
                Array.ForEach(row, _csv.WriteField);
                _csv.NextRecord();
            }

            _csv.Flush();
            return Encoding.UTF8.GetBytes(_text.ToString());
        }

        public void Dispose() => _csv.Dispose();
    }
}
