using System.Runtime.CompilerServices;
using Tridem.Search;

namespace Tridem.Exact.Cuts;

/// <summary>
/// Finds subset-row cuts that a mixture breaks, by a tabu search over the orders' weights. Each order is served once, so
/// the violation times the divisor is the remainder of all weights, less each route's remainder times its share.
/// </summary>
internal sealed class SubsetRowCuts
{
    private const double LeastViolation = 0.02;

    /// <summary>The searches from each order, and the steps for which a weight stays as it was set.</summary>
    private const int Attempts = 2, Tenure = 6;

    private readonly Mixture _mixture;
    private readonly int _divisor;
    private readonly Dice _dice;
    private readonly int[] _weights, _remainders, _freeAt;

    /// <summary>By place and then amount: what adding that to the place's weight does to the routes' remainders.</summary>
    private readonly double[] _losses;

    /// <summary>The places that share a route with one that has had a weight.</summary>
    private readonly List<int> _near = [];
    private double _loss;
    private int _remainder, _size;

    private SubsetRowCuts(Mixture mixture, int divisor, Dice dice)
    {
        var places = mixture.RoutesOf.Length;
        (_mixture, _divisor, _dice) = (mixture, divisor, dice);
        (_weights, _remainders, _freeAt) = (new int[places], new int[mixture.Routes.Length], new int[places]);
        _losses = new double[places * divisor];
    }

    /// <summary>Small cuts cost the solver least, and last longest.</summary>
    public static double Merit(double violation, int size) => violation / Math.Sqrt(size);

    public static List<BrokenCut> Find(Mixture mixture, int mostDivisor, int steps, Dice dice)
    {
        var found = new List<BrokenCut>();
        for (var divisor = 2; divisor <= mostDivisor; divisor++)
        {
            var search = new SubsetRowCuts(mixture, divisor, dice);
            for (var seed = 1; seed < mixture.RoutesOf.Length; seed++)
            {
                for (var attempt = 0; attempt < Attempts && mixture.RoutesOf[seed].Length > 1; attempt++)
                {
                    if (search.From(seed, steps) is { } cut)
                    {
                        found.Add(cut);
                    }
                }
            }
        }

        return found;
    }

    private BrokenCut? From(int seed, int steps)
    {
        var (best, bestMerit) = (default(BrokenCut?), 0.0);
        var (place, amount) = (seed, _dice.Between(1, _divisor - 1));
        Meet(seed);
        for (var step = 1; step <= steps && place > 0; step++)
        {
            Raise(place, amount);
            _freeAt[place] = step + Tenure;
            var violation = (_remainder - _loss) / _divisor;
            if (violation > LeastViolation && Merit(violation, _size) > bestMerit + 1e-9)
            {
                int[] places = [.. _near.Where(other => _weights[other] > 0)];
                best = new(Cut.SubsetRow(places, Array.ConvertAll(places, other => _weights[other]), _divisor), violation);
                bestMerit = Merit(violation, _size);
            }

            (place, amount) = BestMove(step + 1);
        }

        _near.ForEach(other => _weights[other] = _freeAt[other] = 0);
        _near.Clear();
        Array.Clear(_remainders);
        (_loss, _remainder, _size) = (0, 0, 0);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Place, int Amount) BestMove(int step)
    {
        var (best, bestGain) = ((0, 0), double.NegativeInfinity);
        foreach (var place in _near)
        {
            if (_freeAt[place] <= step)
            {
                var luck = 0.15 * _dice.Fraction();
                for (var amount = 1; amount < _divisor; amount++)
                {
                    var gain = luck + Wrap(_remainder + amount) - _losses[(place * _divisor) + amount];
                    (best, bestGain) = gain > bestGain ? ((place, amount), gain) : (best, bestGain);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Raise(int place, int amount)
    {
        _loss += _losses[(place * _divisor) + amount];
        _size -= Math.Sign(_weights[place]);
        (_weights[place], _remainder) = (Wrap(_weights[place] + amount), Wrap(_remainder + amount));
        _size += Math.Sign(_weights[place]);
        foreach (var route in _mixture.RoutesOf[place])
        {
            var (places, share) = _mixture.Routes[route];
            var (before, after) = (_remainders[route], Wrap(_remainders[route] + amount));
            _remainders[route] = after;
            foreach (var other in places)
            {
                Meet(other);
                for (var more = 1; more < _divisor; more++)
                {
                    _losses[(other * _divisor) + more] += share * (Wrap(after + more) - after - Wrap(before + more) + before);
                }
            }
        }
    }

    /// <summary>Until now the place's routes have had no remainder, and their shares add up to one.</summary>
    private void Meet(int place)
    {
        if (_freeAt[place] == 0)
        {
            _freeAt[place] = 1;
            _near.Add(place);
            for (var amount = 1; amount < _divisor; amount++)
            {
                _losses[(place * _divisor) + amount] = amount;
            }
        }
    }

    private int Wrap(int sum) => sum >= _divisor ? sum - _divisor : sum;
}
