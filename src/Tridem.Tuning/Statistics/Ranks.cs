namespace Tridem.Tuning.Statistics;

internal static class Ranks
{
    /// <summary>Ranks from 1 for the least value. Ties share the mean of their ranks.</summary>
    public static double[] Of(double[] values)
    {
        var sorted = (double[])values.Clone();
        var order = Enumerable.Range(0, values.Length).ToArray();
        Array.Sort(sorted, order);
        var ranks = new double[values.Length];
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            do
            {
                end++;
            }
            while (end < sorted.Length && sorted[end] == sorted[first]);

            for (var tied = first; tied < end; tied++)
            {
                ranks[order[tied]] = (first + 1 + end) / 2.0;
            }
        }

        return ranks;
    }
}
