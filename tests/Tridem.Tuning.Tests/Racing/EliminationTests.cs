using Tridem.Tuning.Racing;
using Tridem.Tuning.Statistics;

namespace Tridem.Tuning.Tests.Racing;

public class EliminationTests
{
    private static readonly double[][] Known =
        [[10, 11, 13, 15], [20, 19, 24, 23], [30, 30, 33, 35], [40, 42, 41, 47], [50, 51, 55, 54]];

    [Fact]
    public void Friedman_and_Conover_give_the_known_values()
    {
        var test = new Friedman(Known);
        Assert.Equal([6.5, 9.5, 16, 18], test.RankSums);
        Assert.Equal(10.71429, test.Statistic, 5);
        Assert.Equal(0.0134, test.PValue, 4);
        Assert.Equal(5.262333, test.ConoverThreshold(0.95), 6);
        Assert.Equal([2, 3], Elimination.Losers(Known, RaceTest.Friedman, 0.95));
        Assert.Empty(Elimination.Losers(Known, RaceTest.Friedman, 0.99));
    }

    [Fact]
    public void Ties_drop_nobody() => Assert.All(Enum.GetValues<RaceTest>(), test =>
    {
        Assert.Empty(Elimination.Losers([[1, 1, 1], [2, 2, 2], [3, 3, 3]], test, 0.95));
        Assert.Empty(Elimination.Losers([[1, 1], [2, 2], [3, 3]], test, 0.95));
    });

    [Fact]
    public void Of_two_candidates_one_must_lose_six_times_in_a_row()
    {
        double[][] costs = [[2, 1], [4, 2], [6, 3], [8, 4], [10, 5], [12, 6]];
        Assert.Empty(Elimination.Losers(costs[..5], RaceTest.Friedman, 0.95));
        Assert.Equal([0], Elimination.Losers(costs, RaceTest.Friedman, 0.95));
    }

    // Against the first column, the others have p = 0.374, 0.0093 and 0.0027.
    [Fact]
    public void Corrections_make_the_t_test_more_careful()
    {
        Assert.Equal([3, 2], Elimination.Losers(Known, RaceTest.T, 0.99));
        Assert.Equal([3], Elimination.Losers(Known, RaceTest.TBonferroni, 0.98));
        Assert.Equal([3, 2], Elimination.Losers(Known, RaceTest.THolm, 0.98));
    }
}
