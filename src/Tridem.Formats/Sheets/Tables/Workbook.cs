using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>Reads XLSX row by row. A formula counts as the value that was last saved with it.</summary>
internal static class Workbook
{
    /// <summary>Excel's times without a date fall on one of the days before this.</summary>
    private static readonly DateTime FirstRealDay = new(1904, 1, 3);

    public static bool Recognises(Source source) => source.Bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] || IsCompound(source);

    public static IEnumerable<Sheet> Sheets(Source source)
    {
        using var reader = Guarded(source, () => Open(source));
        do
        {
            yield return new(source.Name, reader.Name ?? "", Rows(source, reader))
            {
                IsHidden = reader.VisibleState is "hidden" or "veryhidden",
            };
        }
        while (Guarded(source, reader.NextResult));
    }

    private static bool IsCompound(Source source) => source.Bytes.Span is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static IExcelDataReader Open(Source source)
    {
        if (IsCompound(source))
        {
            throw new InputException(source.Name, "this is an old .xls workbook, or one with a password",
                "Save it as .xlsx, without a password.");
        }

        // No entry unpacks to more than it declares: the archive's streams stop there.
        using var zip = new ZipArchive(Source.Stream(source.Bytes));
        if (zip.Entries.Sum(entry => (double)(ulong)entry.Length) > InputLimits.FileBytes)
        {
            throw new InputException(source.Name, $"the workbook unpacks to more than {InputLimits.Size(InputLimits.FileBytes)}",
                "Copy the rows of one day into a new file.");
        }

        if (zip.GetEntry("xl/workbook.xml") is null)
        {
            throw new InputException(source.Name, "this is not an XLSX workbook", "Save it as .xlsx or .csv.");
        }

        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateOpenXmlReader(FailedFormulas.SpeltOut(zip) ?? Source.Stream(source.Bytes));
    }

    private static IEnumerable<SheetRow> Rows(Source source, IExcelDataReader reader)
    {
        if ((long)reader.RowCount * reader.FieldCount > InputLimits.SheetSpan)
        {
            throw new InputException(source.Name, $"a sheet spans more than {Wording.Count(InputLimits.SheetSpan, "cell")}",
                "Copy the filled rows into a new workbook.");
        }

        Func<bool> next = reader.Read;
        for (var number = 1; Guarded(source, next); number++)
        {
            var width = reader.FieldCount;
            while (width > 0 && reader.IsDBNull(width - 1))
            {
                width--;
            }

            var row = new SheetRow(number, [.. Enumerable.Range(0, width).Select(column => Cell(reader, column))]);
            if (row.Filled > 0)
            {
                yield return reader.RowHeight == 0 ? row with { IsHidden = true } : row;
            }
        }
    }

    private static SheetCell Cell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => SheetCell.Blank,
        string text => new(text.Trim()),
        double number => new(Shown(number, reader.GetNumberFormatString(column) ?? ""), number),
        TimeSpan span => new(Clock(span)),
        DateTime time when time < FirstRealDay =>
            new(Clock(time.TimeOfDay + TimeSpan.FromDays(time.Year == 1900 ? time.DayOfYear : 0))),
        DateTime time => new(string.Create(CultureInfo.InvariantCulture, $"{time:yyyy-MM-dd} {Clock(time.TimeOfDay)}")),
        var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    private static string Clock(TimeSpan span)
    {
        var seconds = (long)Math.Round(span.TotalSeconds);
        return string.Create(CultureInfo.InvariantCulture, $"{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}");
    }

    /// <summary>A format can carry meaning: 0000 gives an id its zeros, and 0.0 "t" gives a weight its unit.</summary>
    private static string Shown(double number, string format)
    {
        if (format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
        {
            return number.ToString(format, CultureInfo.InvariantCulture);
        }

        var text = number.ToString(CultureInfo.InvariantCulture);
        if (!format.AsSpan().ContainsAny('"', '\\'))
        {
            return text;
        }

        var literal = format.Split(';')[0].Replace("General", "", StringComparison.OrdinalIgnoreCase);
        return Unit.Named(string.Concat(literal.Where(char.IsLetter))) is { } unit ? $"{text} {unit.Name}" : text;
    }

    /// <summary>The libraries report a damaged file by whichever exception their parsing runs into.</summary>
    private static T Guarded<T>(Source source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            throw new InputException(source.Name, "the workbook is damaged", "Open it in a spreadsheet and save it again.");
        }
    }
}
