using MathNet.Numerics.LinearAlgebra;
using Tridem.Tuning.Model;

namespace Tridem.Tuning.Tests.Model;

public class GaussianProcessTests
{
    private readonly Kernel _kernel = new(new([Parameter.Real("matters", 0, 1), Parameter.Real("idle", 0, 1)]));
    private readonly List<Observation> _seen;

    public GaussianProcessTests()
    {
        var random = new Random(1);
        _seen =
        [
            .. Enumerable.Range(0, 30)
                .Select(_ => new[] { random.NextDouble(), random.NextDouble() })
                .Select(at => new Observation(at, Math.Sin(6 * at[0]), 1 + random.Next(5))),
        ];
    }

    [Fact]
    public void The_forecast_is_that_of_plain_matrix_algebra()
    {
        double[] at = [0.3, 0.6];
        var inverse = Matrix<double>.Build.Dense(_seen.Count, _seen.Count, (i, j) =>
            _kernel.Covariance(_seen[i].Positions, _seen[j].Positions)
            + (i == j ? _kernel.Roughness + (_kernel.Noise / _seen[i].Runs) : 0)).Inverse();
        var shared = Vector<double>.Build.Dense(_seen.Count, i => _kernel.Covariance(at, _seen[i].Positions));
        var model = new GaussianProcess(_kernel, _seen);
        Assert.Equal(shared * inverse * Vector<double>.Build.Dense(_seen.Count, i => _seen[i].Score), model.Mean(at), 1e-9);
        Assert.Equal(shared * inverse * shared, model.Explained(at).Sum(part => part * part), 1e-9);
    }

    [Fact]
    public void Fitting_finds_the_parameter_that_matters()
    {
        _kernel.Climb(() => new GaussianProcess(_kernel, _seen).LikelihoodSlopes(), 15);
        var lost = (double[] moved) => _kernel.Signal - _kernel.Covariance([0.5, 0.5], moved);
        Assert.True(lost([0.6, 0.5]) > 10 * lost([0.5, 0.6]));
    }
}
