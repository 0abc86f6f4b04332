using System.CommandLine;
using Tridem.Cli.Flags;
using Tridem.Formats;

namespace Tridem.Cli.Commands;

/// <summary><c>tridem check</c>.</summary>
internal sealed class CheckCommand : Subcommand
{
    /// <summary>Published costs have one or two decimals.</summary>
    private const double StatedCostRounding = 0.05;

    private readonly Argument<string> _plan = Flag.Path("PLAN", "The plan: JSON, a sheet of routes, or a benchmark solution.");
    private readonly ProblemFlags _problem;
    private readonly OutFlag _out;

    public CheckCommand()
        : base("check", "Judge a plan by the rules given here, and list every breach.")
    {
        _out = new(this);
        _problem = new(this);
        Arguments.Add(_plan);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Check a plan after changing it by hand", "check day.json plan.json"),
        new("See whether it also holds after each single pallet", "check day.json plan.json --axle-check pallet"),
        new("Work out the loads and times of bare routes", "check day.json routes.json --out plan.json"),
    ];

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(_plan);
        var problem = _problem.Read(parsed, terminal);
        var stored = PlanFile.Read(path, problem);
        var files = _out.Read(parsed, problem, [.. _problem.Paths(parsed), path]);
        foreach (var note in stored.Notes)
        {
            terminal.Tell(note);
        }

        foreach (var difference in stored.RuleDifferences(problem))
        {
            terminal.Tell($"warning: {difference}");
        }

        var plan = Judge(problem, stored.Routes, path);
        if (stored.StatedCost is { } stated && Math.Abs(stated - plan.Cost) > StatedCostRounding)
        {
            terminal.Tell($"warning: {path} states a cost of {Wording.Number(stated)}; here it is {Wording.Number(plan.Cost)}, "
                + $"with --rounding {Flag.Word(problem.Rules.Rounding)}.");
        }

        return PlanDelivery.Deliver(plan, files, terminal);
    }

    private static Plan Judge(Problem problem, IReadOnlyList<Route> routes, string path)
    {
        try
        {
            return Checker.Check(problem, routes);
        }
        catch (InputException bad)
        {
            // The checker knows the field, but not the file that it came from.
            throw new InputException([.. bad.Faults.Select(fault => fault with { Place = $"{path}: {fault.Place}" })]);
        }
    }
}
