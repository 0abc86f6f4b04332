using System.CommandLine;
using System.Globalization;

namespace Tridem.Cli.Flags;

/// <summary>The flags that make <see cref="SolveOptions"/>.</summary>
internal sealed class SearchFlags
{
    private const double MostSeconds = 1e6;
    private const int MostThreads = 1024;

    private readonly Option<TimeSpan?> _timeLimit = Flag.Of(
        "--time-limit",
        "SECONDS",
        "Wall time for everything, from start-up to the last file. With no limit, the search stops by itself.",
        "seconds above 0 and up to a million, such as 10 or 2.5",
        ParseSeconds);

    private readonly Option<long?> _iterations =
        Flag.Whole("--iterations", "Stop after this many iterations, on all threads together.", 0, long.MaxValue);

    private readonly Option<int?> _seed =
        Flag.Whole("--seed", "The seed of all random choices. [default: 1]", int.MinValue, int.MaxValue);

    private readonly Option<int?> _threads = Flag.Whole("--threads", "The most cores to use. [default: all]", 1, MostThreads);
    private readonly Option<Algorithm?> _algorithm = Flag.Choice<Algorithm>("--algorithm", "The engine. [default: auto]");
    private readonly Option<string[]> _parameters =
        Flag.Repeated("--param", "NAME=VALUE", "A parameter of the engine. Repeatable.");

    public SearchFlags(Command command) => Array.ForEach(All, command.Options.Add);

    private Option[] All => [_timeLimit, _iterations, _seed, _threads, _algorithm, _parameters];

    public SolveOptions Read(ParseResult parsed)
    {
        var usual = new SolveOptions();
        return new()
        {
            TimeLimit = parsed.GetValue(_timeLimit),
            Iterations = parsed.GetValue(_iterations),
            Seed = parsed.GetValue(_seed) ?? usual.Seed,
            Threads = parsed.GetValue(_threads) ?? usual.Threads,
            Algorithm = parsed.GetValue(_algorithm) ?? usual.Algorithm,
            Parameters = ParseParameters(parsed.GetValue(_parameters) ?? []),
        };
    }

    /// <summary>These flags as they were typed, to hand on to another process.</summary>
    public IEnumerable<string> Typed(ParseResult parsed) =>
        All.SelectMany(flag => (parsed.GetResult(flag)?.Tokens ?? []).SelectMany(token => new[] { flag.Name, token.Value }));

    private static TimeSpan? ParseSeconds(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
        && seconds is > 0 and <= MostSeconds
            ? TimeSpan.FromSeconds(seconds)
            : null;

    private static Dictionary<string, string> ParseParameters(string[] settings)
    {
        var parameters = new Dictionary<string, string>();
        foreach (var setting in settings)
        {
            if (setting.Split('=', 2) is not [{ Length: > 0 } name, { Length: > 0 } value])
            {
                throw new InputException("--param", $"'{setting}' lacks a name or a value", "Write it as NAME=VALUE.");
            }

            if (!parameters.TryAdd(name, value))
            {
                throw new InputException("--param", $"'{name}' is given twice", "Keep one of them.");
            }
        }

        return parameters;
    }
}
