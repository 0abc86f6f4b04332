using System.Globalization;

namespace Tridem.Formats.Files;

/// <summary>Reads times of day.</summary>
internal static class ClockTime
{
    /// <summary>
    /// The minutes from midnight in H:MM or H:MM:SS, whose hours may run on past 24; otherwise <see langword="null"/>.
    /// </summary>
    public static double? Minutes(string text) => text.Trim().Split(':') switch
    {
        [var hours, var minutes] => (Digits(hours) * 60.0) + Sixtieths(minutes),
        [var hours, var minutes, var seconds] => (Digits(hours) * 60.0) + Sixtieths(minutes) + (Sixtieths(seconds) / 60.0),
        _ => null,
    };

    private static int? Sixtieths(string text) => text.Length == 2 && Digits(text) is < 60 and var value ? value : null;

    private static int? Digits(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
}
