using Tridem.Tuning.Statistics;

namespace Tridem.Tuning.Tests.Statistics;

public class PairedTestsTests
{
    [Fact]
    public void Wilcoxon_counts_the_sign_patterns_that_are_as_extreme()
    {
        // Of 2^7 patterns, the negative ranks add up to at most 2 in three: none, {1} and {2}.
        Assert.Equal(2 * 3 / 128.0, PairedTests.Wilcoxon([1, -2, 3, 4, 5, 6, 7, 0]), 12);

        // With ranks 1.5, 1.5, 3, 4, 5 they add up to at most 1.5 in three of 2^5.
        Assert.Equal(2 * 3 / 32.0, PairedTests.Wilcoxon([1, -1, 2, 3, 4]), 12);
    }

    // The negative ranks add up to 630 of 1830, so z = (630.5 - 915) / 135.84.
    [Fact]
    public void Wilcoxon_is_normal_for_many_pairs() =>
        Assert.Equal(0.0362, PairedTests.Wilcoxon(Enumerable.Range(1, 60).Select(size => size <= 35 ? -size : (double)size)), 4);

    [Fact]
    public void Student_gives_the_known_value() => Assert.Equal(0.01324, PairedTests.Student([1, 2, 3, 4, 5]), 5);
}
