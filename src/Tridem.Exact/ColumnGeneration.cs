using Tridem.Exact.Pricing;
using Tridem.Exact.Solvers;
using Tridem.Search;

namespace Tridem.Exact;

/// <summary>
/// Raises the bound over all legal routes. It prices between the linear program's prices and the best that are known
/// to leave no route a negative reduced cost (Ben-Ameur and Neto 2007). That either finds routes or gives better safe
/// prices, so there is a true bound at every moment, however long the routes are.
/// </summary>
internal sealed class ColumnGeneration(Goal goal, Relaxation relaxation, Pricer pricer)
{
    private const long MostSteps = 3_000_000;

    /// <summary>How near is near, as a share of the gap that is left.</summary>
    private const double Nearness = 0.02;

    private double _stride = 0.5;

    /// <summary>The prices behind <see cref="Bound"/>.</summary>
    public Prices Prices { get; private set; } = Prices.Zero(goal);

    public double Bound { get; private set; }

    /// <summary>Returns whether the bound has come near the linear program's value.</summary>
    public bool Converge()
    {
        relaxation.Solve();
        for (var (stalls, target) = (0, relaxation.Prices); !goal.IsSettled && stalls < 6; target = relaxation.Prices)
        {
            if (target.Floor - Prices.Floor <= (Nearness * (goal.Value - target.Floor)) + (1e-7 * goal.Value))
            {
                return true;
            }

            var isNear = target.Floor - Prices.Floor < 0.002 * goal.Value;
            var stride = isNear && stalls == 0 ? 1 : _stride;
            var (trial, found) = (Prices.Towards(target, stride), new RouteBook());
            if (pricer.Price(trial, found, MostSteps) is { } least)
            {
                (Prices, Bound, _stride) = (trial, trial.Bound(least), Math.Min(1, 1.2 * _stride));
                goal.Bound(Bound);
            }
            else if (Add(found))
            {
                _stride = Math.Max(Math.Min(_stride, 0.5), 0.9 * _stride);
                relaxation.Solve();
            }
            else
            {
                (_stride, stalls) = (stride / 2, stalls + 1);
            }
        }

        return false;
    }

    private bool Add(RouteBook found)
    {
        relaxation.Tidy();
        var anyNew = false;
        for (var route = 0; route < found.Count; route++)
        {
            anyNew |= relaxation.Add(found[route]);
        }

        return anyNew;
    }
}
