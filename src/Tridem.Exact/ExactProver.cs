using Google.OrTools.LinearSolver;
using Tridem.Evaluation;
using Tridem.Exact.Pricing;
using Tridem.Exact.Solvers;
using Tridem.Search;

namespace Tridem.Exact;

/// <summary>
/// Proves plans optimal, bounds them where it cannot, and recombines the search's routes. Give one to
/// <see cref="SolveOptions.Prover"/>. It keeps nothing between runs, so runs may share it.
/// </summary>
public sealed class ExactProver : Prover
{
    /// <summary>A problem is likely to be proven if its routes are short, or if it is this small.</summary>
    private const int FewOrders = 50;

    /// <summary>Past these sizes, the linear program takes too long for half of the cores, and for any share of them.</summary>
    private const int MostOrdersForHope = 700, MostOrders = 1200;

    /// <summary>The share of the time for a bound that is not expected to become a proof.</summary>
    private const double SmallShare = 0.04;

    private readonly Action _loadSolvers;

    /// <summary>Makes a prover.</summary>
    public ExactProver()
        : this(() => Solver.CreateSolver("CLP").Dispose())
    {
    }

    internal ExactProver(Action loadSolvers) => _loadSolvers = loadSolvers;

    /// <summary>Hears, once in a run, why there is no proof: OR-Tools' native library does not load on this platform.</summary>
    public Action<string>? Warn { get; init; }

    internal override void Run(Turns turns)
    {
        var (incumbent, instance) = (turns.Incumbent, turns.Incumbent.Instance);
        try
        {
            var isHopeful = CanPrice(instance) && instance.OrderCount <= MostOrdersForHope
                && (instance.OrderCount <= FewOrders || Pricer.SuitsRoutesOf(incumbent.Best));
            var share = isHopeful ? Turns.Hopeful : SmallShare;
            turns.Share(share);
            incumbent.BoundCost(RadialBound.Of(instance, incumbent.Best.PalletsLeft));
            if (HasSolvers())
            {
                turns.AwaitFirstRound();
                if (CanPrice(instance))
                {
                    Prove(turns, share);
                }
                else
                {
                    new Recombination(turns).Run(share, afterTurn: () => true);
                }
            }
        }
        catch (Exception end) when (end is OperationCanceledException or SolverFailedException)
        {
            // All that was established has been published.
        }
    }

    /// <summary>Pricing knows whole orders only, so its bounds would not hold over all ways of splitting.</summary>
    private static bool CanPrice(Instance instance) => instance.OrderCount <= MostOrders
        && !instance.Orders.Any(order => order.Pallets > 1 && instance.MaySplit[order.Place]) && Pricer.IsAffordable(instance);

    /// <summary>First the pallets and then the cost, and both again whenever a plan delivers more.</summary>
    private static void Prove(Turns turns, double share)
    {
        var incumbent = turns.Incumbent;
        for (var left = long.MaxValue; incumbent.Best.PalletsLeft < left;)
        {
            turns.Share(share);
            if (!incumbent.IsFullest)
            {
                using var ofPallets = new Proof(Goal.MostPallets(incumbent), turns);
                ofPallets.Run(turns.Met.Copy());
            }

            var goal = Goal.LeastCost(incumbent);
            using var ofCost = new Proof(goal, turns);
            ofCost.Run(turns.Met.Copy());
            left = goal.MostLeft;
            if (incumbent.Best.PalletsLeft == left)
            {
                new Recombination(turns).Run(share, afterTurn: () =>
                {
                    turns.Share(ofCost.CanAdvance ? share : SmallShare);
                    ofCost.Advance();
                    return incumbent.Best.PalletsLeft == left;
                });
            }
        }
    }

    private bool HasSolvers()
    {
        try
        {
            _loadSolvers();
            return true;
        }
        catch (Exception failure) when (failure.GetBaseException() is DllNotFoundException or BadImageFormatException)
        {
            Warn?.Invoke("OR-Tools' native library does not load on this platform, so the plan comes without a proof.");
            return false;
        }
    }
}
