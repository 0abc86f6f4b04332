namespace Tridem.Tuning.Racing;

/// <summary>The formulas of iterated racing, numbered as in section III of the paper.</summary>
internal static class Equations
{
    /// <summary>σ¹ = (upper − lower)/2, on positions from 0 to 1.</summary>
    public const double FirstSigma = 0.5;

    /// <summary>N^iter, which is also N^min: ⌊2 + log₂ N^param⌋.</summary>
    public static int Iterations(int parameters) => 2 + int.Log2(parameters);

    /// <summary>(1) B_j = (B − B_used)/(N^iter − j + 1). A race beyond N^iter gets all that is left.</summary>
    public static int RaceBudget(int budget, int used, int iterations, int j) =>
        (budget - used) / Math.Max(1, iterations - j + 1);

    /// <summary>(2) p_z = (N^elite − r_z + 1)/(N^elite (N^elite + 1)/2), for ranks from 1.</summary>
    public static double ParentChance(int rank, int elites) => (elites - rank + 1) / (elites * (elites + 1) / 2.0);

    /// <summary>(3) σ^j = σ^(j−1) (1/N^new)^(1/N^param).</summary>
    public static double NextSigma(double sigma, int newCandidates, int parameters) =>
        sigma * Math.Pow(1.0 / newCandidates, 1.0 / parameters);

    /// <summary>(4) N_j = B_j/(μ + min(5, j)).</summary>
    public static int Candidates(int raceBudget, int mu, int j) => raceBudget / (mu + Math.Min(5, j));
}
