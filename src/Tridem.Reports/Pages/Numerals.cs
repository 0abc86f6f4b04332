using System.Globalization;

namespace Tridem.Reports.Pages;

/// <summary>Measurements as the reports spell them, whatever the machine's locale.</summary>
internal static class Numerals
{
    /// <summary>In place of a figure that does not exist.</summary>
    public const string None = "–";

    public static string Fixed(double value, int decimals) =>
        Spell(Math.Round(value, decimals), $"N{decimals}");

    /// <summary>For a quantity of unknown size, such as another program's cost. Whole digits are never rounded away.</summary>
    public static string Significant(double value, int digits = 4) =>
        Math.Abs(value) >= Math.Pow(10, digits - 1) && Math.Abs(value) < 1e15 ? Fixed(value, 0) : Spell(value, $"G{digits}");

    public static string PValue(double p) => p < 0.001 ? "< 0.001" : Fixed(p, 3);

    public static double? Parse(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    // Adding zero turns -0 into 0.
    private static string Spell(double value, string format) =>
        double.IsFinite(value) ? (value + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−') : None;
}
