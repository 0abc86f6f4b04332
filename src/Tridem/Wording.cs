using System.Globalization;

namespace Tridem;

/// <summary>Figures as every message and report spells them, whatever the machine's locale.</summary>
internal static class Wording
{
    /// <summary>A number with thousands marks and at most two decimals.</summary>
    public static string Number(double value) => value.ToString("#,0.##", CultureInfo.InvariantCulture);

    /// <summary>Whole kilograms, or grams too where the mass would otherwise read as nothing.</summary>
    public static string Kg(double kg) => kg.ToString(Math.Abs(kg) < 1 ? "0.###" : "#,0", CultureInfo.InvariantCulture) + " kg";

    /// <summary>A time as HH:MM. The hours run on past 24.</summary>
    public static string Clock(double minutes)
    {
        var whole = (long)Math.Round(minutes, MidpointRounding.AwayFromZero);
        return string.Create(CultureInfo.InvariantCulture, $"{whole / 60:00}:{whole % 60:00}");
    }

    /// <summary>"1 pallet", "2 pallets".</summary>
    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";
}
