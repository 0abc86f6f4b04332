using System.Globalization;
using System.Text.RegularExpressions;

namespace Tridem.Formats.Sheets;

/// <summary>Coordinates as people write them: 50.93, 50,93, 50.93° N, 50°55'50"N, and two of those in one cell.</summary>
internal static partial class Degrees
{
    private const int LongestText = 80;

    [GeneratedRegex("""
        ^(?<side>[NSZEOW])?\s*(?<d>[0-9.]+)\s*([°º]\s*((?<m>[0-9.]+)\s*['′’]\s*((?<s>[0-9.]+)\s*("|″|”|'')\s*)?)?)?
        (?<side>[NSZEOW])?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Written { get; }

    /// <summary>A comma or a point is always the decimal mark here, since no angle runs into the thousands.</summary>
    public static double? Of(SheetCell cell, bool isLatitude)
    {
        var text = cell.Text.Replace(',', '.').Replace('−', '-');
        if ((cell.Number ?? Number(text)) is { } plain)
        {
            return plain;
        }

        var unsigned = text.TrimStart('-');
        if (text.Length > LongestText || Written.Match(unsigned.ToUpperInvariant()) is not { Success: true } match)
        {
            return null;
        }

        // O is east in Dutch and German and west in French, so it is refused.
        int? sign = (match.Groups["side"].Value, isLatitude) switch
        {
            ("", _) => unsigned == text ? 1 : -1,
            ("N", true) or ("E", false) when unsigned == text => 1,
            ("S" or "Z", true) or ("W", false) => -1,
            _ => null,
        };
        return sign * (Part("d") + (Part("m") / 60) + (Part("s") / 3600));

        double? Part(string name) => match.Groups[name].Success ? Number(match.Groups[name].Value) : 0;
    }

    public static GeoPoint? Pair(string text, bool latitudeFirst = true)
    {
        text = text.Trim('(', ')', '[', ']', ' ');
        var halves = ((string[])[";", "/", ", ", " ", ","])
            .Select(mark => text.Split(mark, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            .FirstOrDefault(parts => parts.Length == 2);

        // 50,93 alone is one number with a decimal comma.
        if (halves is not [var first, var second] || (text == $"{first},{second}" && !text.AsSpan().ContainsAny('.', '°')))
        {
            return null;
        }

        var (lat, lon) = latitudeFirst ? (first, second) : (second, first);
        return (Of(new(lat), true), Of(new(lon), false)) is ({ } north, { } east) ? new(north, east) : null;
    }

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var n) && double.IsFinite(n) ? n : null;
}
