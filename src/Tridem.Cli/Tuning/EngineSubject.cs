using System.Globalization;
using Tridem.Cli.Flags;
using Tridem.Tuning;
using Tridem.Tuning.Irace;
using Tridem.Tuning.Runs;
using Tridem.Tuning.Sessions;
using Tridem.Tuning.Targets;

namespace Tridem.Cli.Tuning;

/// <summary>One of our engines as a target: each run plans a day on one thread of this process.</summary>
internal static class EngineSubject
{
    /// <summary>Added for each pallet left behind, so that a partial plan ranks behind every plan that delivers more.</summary>
    public const double PalletPenalty = 1e12;

    /// <param name="asked">The engine, the limits of a run, and the parameters that the user has fixed.</param>
    /// <param name="file">The space.</param>
    /// <param name="problems">By the name of the instance.</param>
    /// <param name="timeout">Of one run.</param>
    public static Subject Of(SolveOptions asked, ParameterFile file, Dictionary<string, Problem> problems, TimeSpan? timeout)
    {
        var options = ForTuning(asked);
        Probe(options, file.Space, problems.Values.MinBy(problem => problem.Orders.Count)!);
        var defaults = new Configuration(
            Over(options.Parameters, EngineSpace.Defaults(options.Algorithm)).Where(pair => file.Declares(pair.Key)));
        var target = new FunctionTarget(
            (run, stop) => Measure(Planner.Solve(
                problems[run.Instance.Name],
                options with { Seed = run.Seed, Parameters = Over(run.Configuration.Values, options.Parameters) },
                cancellation: stop)),
            timeout);
        KeyValuePair<string, string>[] settings =
        [
            new("target", Flag.Word(options.Algorithm)),
            new("--iterations", options.Iterations?.ToString(CultureInfo.InvariantCulture) ?? ""),
            new("--time-limit", options.TimeLimit is { } limit ? Csv.Number(limit.TotalSeconds) : ""),
            new("--param", new Configuration(options.Parameters).Key),
        ];
        return new(file.Space, target, settings)
        {
            Defaults = defaults,
            InitialConfigurations = IfInside(file.Space, defaults),
            Algorithm = Flag.Word(options.Algorithm),
            FixedValues = asked.Parameters,
        };
    }

    private static SolveOptions ForTuning(SolveOptions asked) => asked.Algorithm == Algorithm.Ils
        ? asked with { Threads = 1, Parameters = Over(asked.Parameters, [new("alpha", EngineSpace.IlsAlpha)]) }
        : asked with
        {
            Threads = 1,
            Iterations = asked.Iterations ?? (asked.TimeLimit is null ? EngineSpace.AutoIterations : null),
        };

    private static Dictionary<string, string> Over(
        IEnumerable<KeyValuePair<string, string>> first, IEnumerable<KeyValuePair<string, string>> others) =>
        first.UnionBy(others, pair => pair.Key).ToDictionary();

    private static Measurement Measure(Plan plan)
    {
        var left = plan.Unassigned.Sum(order => (double)order.Pallets);

        // One plan with its routes in another order sums to other last bits, and the races must see a tie.
        return new(Math.Round(plan.Cost, 6) + (PalletPenalty * left))
        {
            Counters = new Dictionary<string, double>
            {
                ["iterations"] = plan.Run!.Iterations,
                ["trucks"] = plan.Routes.Count,
                ["palletsLeft"] = left,
            },
        };
    }

    /// <summary>Shows the engine every name, bound and listed value, so that it refuses a bad one before the first run.</summary>
    private static void Probe(SolveOptions options, ParameterSpace space, Problem problem)
    {
        var known = EngineSpace.Defaults(options.Algorithm);
        var extremes = space.Parameters.ToDictionary(
            parameter => parameter.Name,
            parameter => parameter.Bounds is var (lower, upper) ? [Csv.Number(lower), Csv.Number(upper)]
                : parameter.Values.Count > 0 ? parameter.Values
                : [known.GetValueOrDefault(parameter.Name, "")]);
        for (var i = 0; i < extremes.Values.Max(values => values.Count); i++)
        {
            var values = extremes.ToDictionary(each => each.Key, each => each.Value[Math.Min(i, each.Value.Count - 1)]);
            Planner.Solve(
                problem, options with { Parameters = Over(values, options.Parameters) }, cancellation: new(canceled: true));
        }
    }

    private static Configuration[] IfInside(ParameterSpace space, Configuration defaults)
    {
        try
        {
            return [space.Validate(defaults)];
        }
        catch (TuningException)
        {
            // The user's space leaves the defaults out. They still meet the winner in the test.
            return [];
        }
    }
}
