using System.Globalization;
using System.Text.RegularExpressions;

namespace Tridem.Formats.Sheets;

/// <summary>A time as people and Excel write it: 8:30, 8u30, 8h, 8.30 Uhr, 8:30:00 PM, 0.354, with or without a date.</summary>
/// <param name="Minutes">From midnight.</param>
/// <param name="Date">As written, since one date alone does not show whether the day or the month is first.</param>
internal readonly partial record struct SheetTime(double Minutes, string? Date = null)
{
    public const int MinutesADay = 24 * 60;

    private const int LongestText = 80;

    /// <summary>Excel counts days from 1900. A number above this is a date since 1982.</summary>
    private const int FirstSerialDay = 30_000;

    [GeneratedRegex("""
        ^((?<date>[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{2,4})(t|,?\s+))?
        (?<h>[0-9]{1,2})((:|\.|\s?[hu]\s?)(?<m>[0-5][0-9])(:(?<s>[0-5][0-9])(\.0+)?)?)?
        \s*((?<half>[ap])\.?m\.?|h|u|uur|uhr|hrs?)?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Written { get; }

    [GeneratedRegex(@"[-–—/~]|\.\.|\b(to|until|till|and|tot|en|bis|und|à|a|et)\b", RegexOptions.ExplicitCapture)]
    private static partial Regex Dash { get; }

    [GeneratedRegex(@"^((?<to>before|by|until|till|voor|vóór|tot|avant|jusqu'à|bis|vor)|after|from|between|vanaf|van|na|tussen"
        + @"|après|dès|de|entre|ab|von|nach|zwischen)\s+", RegexOptions.ExplicitCapture)]
    private static partial Regex Lead { get; }

    /// <summary>One time; <see langword="null"/> if it is none, or could be several.</summary>
    public static SheetTime? Of(SheetCell cell)
    {
        var text = cell.Text.ToLowerInvariant();
        if (text is [>= '0' and <= '2', >= '0' and <= '9', >= '0' and <= '5', >= '0' and <= '9'])
        {
            text = text.Insert(2, ":");
        }
        else if (Figure.Of(cell) is { Suffix: "" } figure)
        {
            // Text of 0.30 is half past midnight: Excel would have left the zero off a part of a day.
            var isPartOfDay = figure.Value is > 0 and < 1 && text is ['0', '.' or ',', .., not '0'];
            if (isPartOfDay || figure.Value is > FirstSerialDay and < 3 * FirstSerialDay)
            {
                var date = isPartOfDay ? null : DateTime.FromOADate(Math.Floor(figure.Value)).ToString("yyyy-MM-dd", Invariant);
                return new(Math.Round(figure.Value % 1 * MinutesADay), date);
            }

            if (cell.Number is { } number && !double.IsInteger(number))
            {
                return null;
            }
        }

        return text.Length <= LongestText && Written.Match(text) is { Success: true } match ? Of(match) : null;
    }

    /// <summary>A window in one cell, either end of which may be open: 8-12, 08:00 to 12:00, before 12:00.</summary>
    public static (SheetTime? From, SheetTime? To)? Window(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        var lead = Lead.Match(text.ToLowerInvariant());
        text = text[lead.Length..].ToLowerInvariant();
        if (lead.Success && Of(new SheetCell(text)) is { } only)
        {
            return lead.Groups["to"].Success ? (null, only) : (only, null);
        }

        // A date has dashes too, so each is tried as the one between the two times.
        foreach (Match dash in Dash.Matches(text))
        {
            var (left, right) = (text[..dash.Index].Trim(), text[(dash.Index + dash.Length)..].Trim());
            var (from, to) = (Of(new SheetCell(left)), Of(new SheetCell(right)));
            if ((from is not null || left is "") && (to is not null || right is ""))
            {
                // 1-5pm may start at night or after lunch.
                var halfInDoubt = right.Contains('p') && !left.Contains('m') && from?.Minutes + (MinutesADay / 2) <= to?.Minutes;
                return halfInDoubt ? null : (from, to is { Date: null } end ? end with { Date = from?.Date } : to);
            }
        }

        return null;
    }

    /// <summary>The minutes in a span written like a clock: 0:20, 1h30, 00:20:00.</summary>
    public static double? Span(string text) =>
        text.Length <= LongestText && !text.Contains('.') && Written.Match(text.ToLowerInvariant()) is { Success: true } match
        && match.Groups["m"].Success && Of(match) is { Date: null } time
            ? time.Minutes
            : null;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    private static SheetTime? Of(Match match)
    {
        var (hours, half) = (Part("h"), match.Groups["half"].Value);
        if (hours > (half is "" ? match.Groups["m"].Success ? 99 : 24 : 12))
        {
            return null;
        }

        hours = half is "" ? hours : (hours % 12) + (half is "p" ? 12 : 0);
        var date = match.Groups["date"];
        return new((hours * 60) + Part("m") + (Part("s") / 60.0), date.Success ? date.Value : null);

        int Part(string name) => match.Groups[name] is { Success: true } part ? int.Parse(part.ValueSpan, Invariant) : 0;
    }
}
