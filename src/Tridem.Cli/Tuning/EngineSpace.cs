using System.Globalization;
using System.Text.Json;
using Tridem.Search.Annealing;
using Tridem.Search.Ils;
using Tridem.Tuning.Irace;

namespace Tridem.Cli.Tuning;

/// <summary>What is tuned in each engine, unless the user says otherwise.</summary>
internal static class EngineSpace
{
    /// <summary>A count and not a time, so that a tuning can be repeated on any machine.</summary>
    public const long AutoIterations = 50_000;

    /// <summary>The paper stops its runs sooner while it tunes.</summary>
    public const string IlsAlpha = "250";

    /// <summary>The paper's Table I.</summary>
    private const string Ils = """
        delta    "" i (1, 250)
        eta0     "" r (0.01, 0.80)
        etaHeavy "" r (0, 1)
        etaIncr  "" r (0, 0.5)
        beta     "" r (0, 0.5)
        [global]
        digits = 2
        """;

    private const string Auto = """
        leastRemoved  "" r     (2, 8)
        mostRemoved   "" r     (8, 30)
        longestString "" i     (2, 30)
        splitString   "" r     (0, 1)
        blink         "" r     (0, 0.2)
        startHeat     "" r,log (0.05, 3)
        childHeat     "" r,log (0.01, 1)
        endHeat       "" r,log (0.001, 0.05)
        legalShare    "" r     (0.1, 0.9)
        population    "" i,log (1, 32)
        anneals       "" i,log (4, 300)
        [global]
        digits = 3
        """;

    public static List<SourceLine> Of(Algorithm algorithm) =>
        SourceLine.Split("the built-in space", algorithm == Algorithm.Ils ? Ils : Auto);

    /// <summary>Asked of the engine's settings, whose properties bear the names of the parameters.</summary>
    public static Dictionary<string, string> Defaults(Algorithm algorithm)
    {
        var none = new Dictionary<string, string>();
        object settings = algorithm == Algorithm.Ils ? new IlsSettings(none) : new AnnealingSettings(none);
        return settings.GetType().GetProperties().ToDictionary(
            property => JsonNamingPolicy.CamelCase.ConvertName(property.Name),
            property => Convert.ToString(property.GetValue(settings), CultureInfo.InvariantCulture)!.ToLowerInvariant());
    }
}
