namespace Tridem.Tuning.Model;

/// <summary>
/// How alike the scores of two configurations are: a Matérn 5/2 covariance with a weight for each parameter,
/// plus a roughness that belongs to one configuration and a noise that shrinks with its runs.
/// </summary>
internal sealed class Kernel
{
    private readonly bool[] _categorical;

    /// <summary>The logarithms of the parameters' weights, then of the signal, the noise and the roughness.</summary>
    private readonly double[] _logs;
    private readonly double[] _priors;
    private double[] _values;

    public Kernel(ParameterSpace space)
    {
        _categorical = [.. space.Parameters.Select(parameter => parameter.Kind == ParameterKind.Categorical)];

        // Before any run: likeness fades over the whole space, a tenth as much is noise, and little is rough.
        var weight = Math.Log(8.0 / space.Dimensions);
        _priors = [.. _categorical.Select(_ => weight), Math.Log(2), Math.Log(0.2), Math.Log(0.005)];
        _logs = [.. _priors];
        _values = Array.ConvertAll(_logs, Math.Exp);
    }

    public int Size => _logs.Length;

    public double Signal => _values[^3];

    public double Noise => _values[^2];

    public double Roughness => _values[^1];

    public double Covariance(double[] a, double[] b)
    {
        var distance = Distance(a, b);
        return Signal * (1 + distance + (distance * distance / 3)) * Math.Exp(-distance);
    }

    /// <summary>Adds <paramref name="factor"/> times the derivative of a covariance by each logarithm.</summary>
    public void AddSlopes(double[] slopes, double factor, double[] a, double[] b)
    {
        var distance = Distance(a, b);
        var decay = factor * Signal * Math.Exp(-distance);
        slopes[^3] += decay * (1 + distance + (distance * distance / 3));
        var bySquare = -decay * (1 + distance) * 5 / 6;
        for (var d = 0; d < a.Length; d++)
        {
            slopes[d] += bySquare * _values[d] * SquaredGap(d, a[d], b[d]);
        }
    }

    /// <summary>The same for the part of a point's variance that it shares with no other.</summary>
    public void AddOwnSlopes(double[] slopes, double factor, int runs)
    {
        slopes[^2] += factor * Noise / runs;
        slopes[^1] += factor * Roughness;
    }

    /// <summary>Climbs the likelihood times a log-normal prior, by steps that grow while their slope keeps its sign.</summary>
    public void Climb(Func<double[]> likelihoodSlopes, int steps)
    {
        var strides = new double[Size];
        for (var step = 0; step < steps; step++)
        {
            var slopes = likelihoodSlopes();
            for (var i = 0; i < Size; i++)
            {
                var sign = slopes[i] > _logs[i] - _priors[i] ? 1 : -1;
                var length = step == 0 ? 0.3 : Math.Abs(strides[i]) * (sign * strides[i] > 0 ? 1.2 : 0.5);
                strides[i] = sign * length;
                _logs[i] += strides[i];
            }

            _values = Array.ConvertAll(_logs, Math.Exp);
        }
    }

    private double Distance(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var d = 0; d < a.Length; d++)
        {
            sum += _values[d] * SquaredGap(d, a[d], b[d]);
        }

        return Math.Sqrt(5 * sum);
    }

    /// <summary>An inactive number counts as the middle of its range, and an inactive category as one more category.</summary>
    private double SquaredGap(int d, double a, double b)
    {
        if (_categorical[d])
        {
            return a.Equals(b) ? 0 : 0.25;
        }

        var gap = (double.IsNaN(a) ? 0.5 : a) - (double.IsNaN(b) ? 0.5 : b);
        return gap * gap;
    }
}
