using Tridem.Tuning.Statistics;

namespace Tridem.Tuning.Racing;

/// <summary>Decides who is significantly worse than the best.</summary>
internal static class Elimination
{
    /// <summary>The losers' columns, from a row for each of two or more instances and a column for each candidate.</summary>
    public static int[] Losers(IReadOnlyList<double[]> costs, RaceTest test, double confidence) =>
        test != RaceTest.Friedman ? ByMeans(costs, test, 1 - confidence)
        : costs[0].Length == 2 ? BySignedRanks([.. costs.Select(row => row[0] - row[1])], 1 - confidence)
        : ByRankSums(new(costs), confidence);

    private static int[] ByRankSums(Friedman test, double confidence)
    {
        if (test.PValue >= 1 - confidence)
        {
            return [];
        }

        var limit = test.RankSums.Min() + test.ConoverThreshold(confidence);
        return [.. Enumerable.Range(0, test.RankSums.Length).Where(column => test.RankSums[column] > limit)];
    }

    private static int[] BySignedRanks(double[] differences, double alpha)
    {
        differences = Array.FindAll(differences, difference => difference != 0);
        var ranks = Ranks.Of(Array.ConvertAll(differences, Math.Abs));
        var lean = ranks.Select((rank, row) => rank * Math.Sign(differences[row])).Sum();
        return PairedTests.Wilcoxon(differences) < alpha ? [lean > 0 ? 0 : 1] : [];
    }

    private static int[] ByMeans(IReadOnlyList<double[]> costs, RaceTest test, double alpha)
    {
        var columns = Enumerable.Range(0, costs[0].Length).ToList();
        var best = columns.MinBy(column => costs.Sum(row => row[column]));
        columns.Remove(best);
        return
        [
            .. columns
                .Select(column => (Column: column, P: PairedTests.Student([.. costs.Select(row => row[column] - row[best])])))
                .OrderBy(rival => rival.P)
                .TakeWhile((rival, earlier) => rival.P * Comparisons(earlier) < alpha)
                .Select(rival => rival.Column),
        ];

        int Comparisons(int earlier) => test switch
        {
            RaceTest.TBonferroni => columns.Count,
            RaceTest.THolm => columns.Count - earlier,
            _ => 1,
        };
    }
}
