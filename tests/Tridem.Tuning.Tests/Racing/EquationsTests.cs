using Tridem.Tuning.Racing;

namespace Tridem.Tuning.Tests.Racing;

public class EquationsTests
{
    [Theory]
    [InlineData(1, 2)]
    [InlineData(5, 4)]
    [InlineData(8, 5)]
    public void Iterations_grow_with_the_logarithm_of_the_parameters(int parameters, int expected) =>
        Assert.Equal(expected, Equations.Iterations(parameters));

    [Theory]
    [InlineData(0, 1, 1250)]
    [InlineData(1100, 2, 1300)]
    [InlineData(4000, 4, 1000)]
    [InlineData(4900, 5, 100)]
    public void Equation_1_shares_what_is_left_among_the_races_left(int used, int j, int expected) =>
        Assert.Equal(expected, Equations.RaceBudget(5000, used, 4, j));

    [Fact]
    public void Equation_2_favours_the_better_elites() =>
        Assert.Equal([0.4, 0.3, 0.2, 0.1], Enumerable.Range(1, 4).Select(rank => Equations.ParentChance(rank, 4)));

    [Fact]
    public void Equation_3_halves_sigma_for_32_candidates_of_5_parameters() =>
        Assert.Equal(0.25, Equations.NextSigma(Equations.FirstSigma, 32, 5), 12);

    [Theory]
    [InlineData(1, 208)]
    [InlineData(5, 125)]
    [InlineData(9, 125)]
    public void Equation_4_stops_shrinking_after_five_races(int j, int expected) =>
        Assert.Equal(expected, Equations.Candidates(1250, 5, j));
}
