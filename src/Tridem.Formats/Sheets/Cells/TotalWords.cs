namespace Tridem.Formats.Sheets;

/// <summary>The words that head a row of sums.</summary>
internal static class TotalWords
{
    private static readonly HashSet<string> Known =
    [
        "total", "totals", "subtotal", "sum", "totaal", "totalen", "subtotaal", "eindtotaal", "som", "totaux", "somme", "summe",
        "gesamt", "gesamtsumme", "zwischensumme", "gesamtergebnis", "insgesamt",
    ];

    public static bool AreIn(SheetCell cell) => Glossary.Words(cell.Text).Any(Known.Contains);

    /// <summary>"Total" and "Grand total", but not "Total tanker".</summary>
    public static bool AreAllOf(SheetCell cell) =>
        AreIn(cell) && Glossary.Words(cell.Text).All(word => Known.Contains(word) || word is "grand" or "general" or "fleet");
}
