using System.CommandLine;
using System.Text.RegularExpressions;
using Tridem.Benchmarks.Solving;
using Tridem.Cli;
using Tridem.Cli.Commands;
using Tridem.Cli.Flags;
using Tridem.Formats;

namespace Tridem.Benchmarks.Optima;

/// <summary>How near the planner comes to known optima.</summary>
internal sealed class OptimaBenchmark : Subcommand
{
    private readonly Argument<string> _folder = Flag.Path("FOLDER", "The instances, each named as in the table.");
    private readonly Option<string> _optima = new("--optima") { HelpName = "TSV", Description = "The optima.", Required = true };
    private readonly Option<string> _column =
        new("--column") { Description = "The rules, and so the column of optima.", DefaultValueFactory = _ => "leg" };

    private readonly Option<int?> _minOrders = Flag.Whole("--min-orders", "Leave out smaller instances.", 0, int.MaxValue);
    private readonly Option<int?> _maxOrders = Flag.Whole("--max-orders", "Leave out larger instances.", 0, int.MaxValue);
    private readonly Option<string> _match = new("--match") { HelpName = "REGEX", Description = "Only names that match." };
    private readonly Option<bool> _each = new("--each") { Description = "Print a line for each instance as it ends." };
    private readonly Option<string> _command =
        new("--command") { HelpName = "PATH", Description = "Run this tridem executable, not the library in this process." };

    private readonly SearchFlags _search;

    public OptimaBenchmark()
        : base("optima", "Solve instances with known optima, and print the gaps by size and class.")
    {
        Arguments.Add(_folder);
        _column.AcceptOnlyFromAmong([.. OptimaTable.Columns.Keys]);
        Array.ForEach<Option>([_optima, _column, _minOrders, _maxOrders, _match, _each, _command], Options.Add);
        _search = new(this);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("The large instances", "optima pollaris --optima optima.tsv --min-orders 50 --time-limit 3 --threads 2"),
        new("The small ones, as whole commands", "optima pollaris --optima optima.tsv --max-orders 25 --command ./tridem"),
    ];

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var options = _search.Read(parsed, terminal);
        ISolver solver = parsed.GetValue(_command) is { Length: > 0 } executable
            ? new CommandSolver(executable, [.. _search.Typed(parsed)])
            : new LibrarySolver(options);
        var trials = new List<Trial>();
        foreach (var (name, optimum, path, problem) in Instances(parsed).ToList())
        {
            var attempt = solver.Solve(path, problem);
            trials.Add(new(name, optimum, Checker.Check(problem, attempt.Routes), attempt));
            if (parsed.GetValue(_each))
            {
                terminal.Print(GapReport.Line(trials[^1]));
            }
        }

        if (trials.Count == 0)
        {
            throw new InputException(Name, "no instance is left to solve", "Widen --match or the sizes, or change --column.");
        }

        GapReport.Print(trials, options.TimeLimit, terminal);
        return trials.Exists(trial => trial.Failure is not null) ? ExitCode.FallsShort : ExitCode.Done;
    }

    private IEnumerable<(string Name, double? Optimum, string Path, Problem Problem)> Instances(ParseResult parsed)
    {
        var column = parsed.GetRequiredValue(_column);
        var match = Pattern(parsed.GetValue(_match) ?? "");
        return
            from row in OptimaTable.Read(parsed.GetRequiredValue(_optima), column)
            where match.IsMatch(row.Instance)
            let path = Path.Join(parsed.GetRequiredValue(_folder), row.Instance + ".txt")
            let problem = ProblemFile.Read(path)
            where !(problem.Orders.Count < parsed.GetValue(_minOrders) || problem.Orders.Count > parsed.GetValue(_maxOrders))
            select (row.Instance, row.Cost, path, problem with { Rules = OptimaTable.Columns[column] });
    }

    private Regex Pattern(string text)
    {
        try
        {
            return new(text);
        }
        catch (RegexParseException bad)
        {
            throw new InputException(_match.Name, bad.Message.TrimEnd('.'), "Give a regular expression.");
        }
    }
}
