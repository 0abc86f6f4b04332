namespace Tridem.Tuning.Model;

/// <summary>
/// The scale on which the model sees scores: variance 1, after a logarithm that keeps the worst from hiding
/// the differences among the best.
/// </summary>
internal sealed class Warp
{
    /// <summary>Races keep the good, so the unseen is taken as this many deviations worse than the mean of the seen.</summary>
    private const double Pessimism = 0.5;

    private readonly double _best;
    private readonly double _knee;
    private readonly double _zero;
    private readonly double _deviation;

    public Warp(double[] scores)
    {
        _best = scores.Min();
        _knee = 3 * Math.Max(Scores.Median(scores) - _best, 1e-3);
        var mean = scores.Average(Compress);
        _deviation = Math.Max(Math.Sqrt(scores.Average(score => Math.Pow(Compress(score) - mean, 2))), 1e-9);
        _zero = mean + (Pessimism * _deviation);
    }

    public double Apply(double score) => (Compress(score) - _zero) / _deviation;

    public double Undo(double warped) => _best + (_knee * (Math.Exp(_zero + (warped * _deviation)) - 1));

    private double Compress(double score) => Math.Log(1 + ((score - _best) / _knee));
}
