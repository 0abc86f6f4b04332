using System.Globalization;
using System.Text;
using Tridem.Formats.Files;
using Tridem.Tuning.Studies;
using Tridem.Validation;

namespace Tridem.Cli.Studies;

/// <summary>A table of instances and their optima: in one column, or in one for each set of rules.</summary>
internal static class OptimaFile
{
    private static readonly string[] RuleColumns = ["leg", "pallet", "front_gap", "axles_off"];

    /// <summary>The sets with the optima that the file knows.</summary>
    /// <param name="sets">At least one of their instances must be in the file.</param>
    /// <param name="path">The file.</param>
    /// <param name="rules">The flags that change the rules, which choose the column.</param>
    public static List<InstanceSet> Apply(List<InstanceSet> sets, string path, Dictionary<string, string> rules)
    {
        var optima = Read(Source.Open(path), ColumnFor(rules));
        var known = sets.ConvertAll(set => set with { Members = [.. set.Members.Select(WithOptimum)] });
        return known.SelectMany(set => set.Members).Any(member => member.Instance.Optimum is not null)
            ? known
            : throw new InputException(path, $"it has no optimum for any instance, such as {sets[0].Members[0].Instance.Name}",
                "Give the instances that it is about with --instances, or leave out --optima.");

        SetMember WithOptimum(SetMember member) => member with
        {
            Instance = member.Instance with
            {
                Optimum = optima.GetValueOrDefault(member.Instance.Name)
                    ?? optima.GetValueOrDefault(Path.GetFileName(member.Path)),
            },
        };
    }

    private static string? ColumnFor(Dictionary<string, string> rules) =>
        rules.Keys.Except(["--axle-check", "--max-front-gap"]).Any()
            ? null
            : (rules.GetValueOrDefault("--axle-check", "leg"), rules.GetValueOrDefault("--max-front-gap", "0")) switch
            {
                ("off", _) => "axles_off",
                ("leg", "any") => "front_gap",
                (var check, "0") => check,
                _ => null,
            };

    private static Dictionary<string, double?> Read(Source source, string? column)
    {
        source.RequireText();
        var lines = Encoding.UTF8.GetString(source.Text.Span).ReplaceLineEndings("\n").Split('\n').Index()
            .Where(line => line.Item.Trim(' ', '\t', ',', ';') is not "")
            .ToList();
        var separator = "\t;,".FirstOrDefault(mark => lines is [var first, ..] && first.Item.Contains(mark), '\t');
        var heading = lines is [] ? [] : Cells(lines[0].Item.ToLowerInvariant().TrimEnd(separator));
        var isPlain = heading is [_, var only] && !RuleColumns.Contains(only) && Cost(only) is null;
        var at = isPlain ? 1 : Array.IndexOf(heading, column);
        if (at < 1)
        {
            throw new InputException(
                source.Name,
                column is null ? "no column is for the rules of these runs" : $"its heading has no column '{column}'",
                "Give a table of two columns, headed instance and optimum.");
        }

        var optima = new Dictionary<string, double?>();
        foreach (var (index, line) in lines.Skip(1))
        {
            var (place, cells) = (source.Place(index + 1), Cells(line));
            var cell = cells.ElementAtOrDefault(at) ?? "";
            var fits = cells.Length > 1 && cells.Skip(heading.Length).All(extra => extra is "");
            if (!fits || (cell is not ("" or "?") && Cost(cell) is null))
            {
                throw new InputException(place, $"{FaultList.Quote(line)} is not a name and its costs",
                    "Write a cost like 1234.5. Leave it blank where it is not known.");
            }

            if (!optima.TryAdd(cells[0], Cost(cell)))
            {
                throw new InputException(place, $"{FaultList.Quote(cells[0])} is listed twice", "Keep one row.");
            }
        }

        return optima;

        string[] Cells(string line) => Array.ConvertAll(line.Split(separator), cell => cell.Trim().Trim('"'));
    }

    private static double? Cost(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var cost) && double.IsFinite(cost)
            ? cost
            : null;
}
