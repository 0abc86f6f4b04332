using System.Globalization;

namespace Tridem.Benchmarks.Optima;

/// <summary>A tab-separated table with an instance on each row, and its optimum under each set of rules in a column.</summary>
internal static class OptimaTable
{
    public static readonly IReadOnlyDictionary<string, Rules> Columns = new Dictionary<string, Rules>
    {
        ["leg"] = new(),
        ["pallet"] = new() { AxleCheck = AxleCheck.Pallet },
        ["front_gap"] = new() { MaxFrontGapCm = Rules.AnyFrontGap },
        ["axles_off"] = new() { AxleCheck = AxleCheck.Off },
    };

    /// <summary>A <c>?</c>, no whole plan known, has no cost. Nor has a blank, which was not computed.</summary>
    public static List<(string Instance, double? Cost)> Read(string path, string column, bool withBlanks)
    {
        if (!File.Exists(path))
        {
            throw new InputException(path, "there is no such file", "Give the table of optima.");
        }

        string[][] rows = [.. File.ReadLines(path).Select(line => line.Split('\t', StringSplitOptions.TrimEntries))];
        var at = Array.IndexOf(rows.FirstOrDefault() ?? [], column);
        if (at < 1)
        {
            throw new InputException($"{path}, line 1", $"there is no column '{column}'", "Add it, or choose another --column.");
        }

        return
        [
            .. from row in rows.Index().Skip(1)
               let cell = row.Item.ElementAtOrDefault(at) ?? ""
               where cell != "" || (withBlanks && row.Item[0] != "")
               select (row.Item[0], Cost(cell, $"{path}, line {row.Index + 1}")),
        ];
    }

    private static double? Cost(string cell, string place) =>
        cell is "?" or "" ? null
        : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var cost) && cost > 0 ? cost
        : throw new InputException(place, $"'{cell}' is not a cost", "Give a number above 0, a ? or a blank.");
}
