using Tridem.Tuning.Racing;

namespace Tridem.Tuning;

/// <summary>What a tuning found.</summary>
public sealed record TuningResult
{
    internal TuningResult(IReadOnlyList<EliteConfiguration> elites, RaceResult races) => (Elites, Races) = (elites, races);

    /// <summary>The winner.</summary>
    public Configuration Best => Elites[0].Configuration;

    /// <summary>The survivors of the last race, best first.</summary>
    public IReadOnlyList<EliteConfiguration> Elites { get; }

    /// <summary>The runs that the races asked for.</summary>
    public int BudgetUsed => Races.BudgetUsed;

    /// <summary>The winner on the test instances, if there were any.</summary>
    public TestResult? Test { get; internal init; }

    /// <summary>How the elites were found.</summary>
    internal RaceResult Races { get; }
}

/// <summary>A survivor of the last race.</summary>
/// <param name="Candidate">Its number in <c>runs.csv</c>.</param>
/// <param name="Configuration">Its values.</param>
/// <param name="MeanCost">Over the instances of that race.</param>
/// <param name="Runs">The runs in that mean.</param>
public sealed record EliteConfiguration(int Candidate, Configuration Configuration, double MeanCost, int Runs);

/// <summary>The winner and the defaults on the same unseen instances and seeds.</summary>
/// <param name="Instances">How many instances.</param>
/// <param name="Runs">The runs of each of the two.</param>
/// <param name="WinnerMean">The winner's mean cost.</param>
/// <param name="DefaultsMean">The defaults' mean cost, if there are defaults.</param>
/// <param name="Difference">
/// The 95% confidence interval of the winner's cost less the defaults'. There is none without two finite pairs.
/// </param>
public sealed record TestResult(
    int Instances, int Runs, double WinnerMean, double? DefaultsMean, (double Lower, double Upper)? Difference);
