using Tridem.Cli;
using Tridem.Cli.Display;
using Tridem.Tuning.Runs;

namespace Tridem.Benchmarks.Clusters;

/// <summary>The steps of a finished tuning, whose widths limit what more cores can do for it.</summary>
internal static class RaceSteps
{
    private const int InstanceIdColumn = 1, SeedColumn = 3;

    private static readonly int[] Cores = [10, 100, 1000];

    /// <summary>A step runs one instance with one seed, and ends before the next begins: so its lines stand together.</summary>
    public static List<int> Widths(string runsFile)
    {
        using var log = File.OpenRead(runsFile);
        var widths = new List<int>();
        var last = ("", "");
        foreach (var step in Csv.Decode(log).Skip(1).Select(row => (row.Cells[InstanceIdColumn], row.Cells[SeedColumn])))
        {
            if (step != last)
            {
                widths.Add(0);
            }

            widths[^1]++;
            last = step;
        }

        return widths;
    }

    public static void Print(List<int> widths, Terminal terminal)
    {
        terminal.Print($"{widths.Sum()} runs in {widths.Count} steps, of these widths: {string.Join(' ', widths)}");
        var table = new TextTable(new("Cores", true), new("Waves of runs", true));
        foreach (var cores in Cores)
        {
            table.Add([$"{cores}", $"{widths.Sum(width => (width + cores - 1) / cores)}"]);
        }

        table.Print(terminal);
    }
}
