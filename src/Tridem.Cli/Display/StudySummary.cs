using System.Globalization;
using Tridem.Cli.Tuning;
using Tridem.Tuning.Studies;

namespace Tridem.Cli.Display;

/// <summary>The result of a study, for people: a table for each experiment, with a column for each set.</summary>
internal static class StudySummary
{
    /// <summary>Published optima are rounded.</summary>
    private const double OptimumTolerance = 0.001;

    public static void Print(StudyResult study, bool isEngine, Terminal terminal)
    {
        var lowest = study.Sets.Select(set => set.Instances.Select((_, i) => Lowest(study, set, i)).ToArray()).ToList();
        var relative = lowest.SelectMany(costs => costs).All(cost => cost > 0);
        terminal.Print($"Mean increase over the lowest cost found for each instance{(relative ? ", in %" : "")}:");
        foreach (var experiment in study.Experiments)
        {
            terminal.Print();
            terminal.Print(PlainText.Of(experiment.Title));
            var table = new TextTable(
            [
                new(PlainText.Of(string.Join(", ", experiment.Axes.Select(axis => axis.Parameter)))),
                .. study.Sets.Select(set => new Column(PlainText.Of(set.Name), Figures: true)),
            ]);
            var listsBaseline = experiment.Levels.Any(level => level.Setting == study.Baseline);
            foreach (var level in listsBaseline ? experiment.Levels : experiment.Levels.Prepend(new("", [], study.Baseline)))
            {
                var label = level.Setting == study.Baseline ? $"{level.Label} (baseline)".TrimStart() : level.Label;
                table.Add([label, .. study.Sets.Select((set, s) => new Cell(Increase(set, lowest[s], level.Setting, relative)))]);
            }

            table.Print(terminal);
        }

        terminal.Print();
        if (isEngine && study.Sets.Any(set => set.Costs.Any(cost => cost >= EngineSubject.PalletPenalty)))
        {
            terminal.Tell("warning: some plans are partial. Each pallet left behind adds 1E+12 to a cost.");
        }

        var beaten = study.Sets
            .SelectMany((set, s) => set.Instances.Where((each, i) => lowest[s][i] < each.Optimum - OptimumTolerance));
        foreach (var instance in beaten.Distinct())
        {
            terminal.Tell($"warning: a run on {instance.Name} costs less than its optimum. Is that one for the same rules?");
        }
    }

    private static ArraySegment<double> Costs(SetResult set, int setting, int instance) =>
        new(set.Costs, set.IndexOf(setting, instance, 0), set.Runs);

    private static double Lowest(StudyResult study, SetResult set, int instance) =>
        study.Settings.Select((_, setting) => Costs(set, setting, instance).Min()).Min();

    private static string Increase(SetResult set, double[] lowest, int setting, bool relative)
    {
        var mean =
            lowest.Select((least, i) => (Costs(set, setting, i).Average() - least) * (relative ? 100 / least : 1)).Average();
        return double.IsFinite(mean)
            ? Math.Max(0, mean).ToString(relative ? "0.00" : "G4", CultureInfo.InvariantCulture)
            : "rejected";
    }
}
