using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Tridem.Formats.Sheets;

/// <summary>
/// The XLSX library gives a blank for #N/A and for a formula that was never calculated, which would drop a window or an axle's
/// limit in silence. So such cells are first turned into text, which is refused where a figure is needed.
/// </summary>
internal static partial class FailedFormulas
{
    [GeneratedRegex("""(?<start><(\w+:)?c\s[^<>]*\bt=["'])e(?=["'])""", RegexOptions.ExplicitCapture)]
    private static partial Regex ErrorType { get; }

    /// <summary>A formula whose result is empty text has the type "str", and is a true blank.</summary>
    [GeneratedRegex("""
        <c\s(?![^<>]*t="str")[^<>]*?(?<at>\br="[A-Z0-9]+")[^<>]*><f(\s[^<>]*)?(/>|>[^<]*</f>)(<v\s*/>|<v></v>)?</c>
        """, RegexOptions.ExplicitCapture)]
    private static partial Regex Uncalculated { get; }

    /// <summary>A copy of the workbook with those cells as text; <see langword="null"/> if it has none.</summary>
    public static MemoryStream? SpeltOut(ZipArchive workbook)
    {
        var changed = workbook.Entries
            .Where(entry => entry.FullName.StartsWith("xl/worksheets/", StringComparison.OrdinalIgnoreCase))
            .Select(entry => (entry, Xml: SpeltOut(entry)))
            .Where(sheet => sheet.Xml is not null)
            .ToDictionary();
        if (changed.Count == 0)
        {
            return null;
        }

        var copy = new MemoryStream();
        using (var zip = new ZipArchive(copy, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in workbook.Entries)
            {
                using var from = changed.GetValueOrDefault(entry) is { } xml ? new MemoryStream(xml) : entry.Open();
                using var to = zip.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                from.CopyTo(to);
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static byte[]? SpeltOut(ZipArchiveEntry sheet)
    {
        // The length that the archive states may be false, so memory is taken only for what unpacks.
        using var content = new MemoryStream();
        using (var stream = sheet.Open())
        {
            stream.CopyTo(content);
        }

        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        if (bytes.IndexOf("\"e\""u8) < 0 && bytes.IndexOf("'e'"u8) < 0 && bytes.IndexOf("</f>"u8) < 0)
        {
            return null;
        }

        var xml = Encoding.UTF8.GetString(bytes);
        var spelt = Uncalculated.Replace(
            ErrorType.Replace(xml, "${start}str"), """<c ${at} t="str"><v>#UNCALCULATED FORMULA</v></c>""");
        return spelt == xml ? null : Encoding.UTF8.GetBytes(spelt);
    }
}
