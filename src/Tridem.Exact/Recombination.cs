using Tridem.Evaluation;
using Tridem.Exact.Pricing;
using Tridem.Exact.Solvers;
using Tridem.Search;
using Tridem.Search.Annealing;

namespace Tridem.Exact;

/// <summary>
/// Makes a better plan of the routes that the search has met in different plans. A large plan is taken region by
/// region. Where routes are short, pricing adds those that the search has missed. Routes with a part
/// of a split order stay as they are.
/// </summary>
internal sealed class Recombination(Turns turns)
{
    /// <summary>The orders in a region whose routes are priced too, and in any other.</summary>
    private const int PricedOrders = 60, UnpricedOrders = 250;

    /// <summary>Shares of the time: it doubles with each gain, and halves without.</summary>
    private const double LeastShare = 0.02, MostShare = 0.7;

    private readonly Incumbent _incumbent = turns.Incumbent;
    private readonly Partition _partition = new(turns.Incumbent.Instance, new(1));

    /// <summary>Takes turns with the search until that ends.</summary>
    /// <param name="share">Of the time, at first.</param>
    /// <param name="afterTurn">Other work for the same share. It returns whether to go on.</param>
    public void Run(double share, Func<bool> afterTurn)
    {
        for (turns.Share(share); turns.Rest() && afterTurn(); turns.Share(share))
        {
            share = Math.Clamp(Recombine(turns.Met.Copy()) ? 2 * share : share / 2, LeastShare, MostShare);
        }
    }

    /// <summary>Returns whether it found a better plan.</summary>
    public bool Recombine(RouteBook routes)
    {
        var (instance, plan) = (_incumbent.Instance, _incumbent.Best);
        var improved = new List<DraftRoute>();
        var size = Pricer.SuitsRoutesOf(plan) ? PricedOrders : UnpricedOrders;
        foreach (var region in _partition.Cut(plan, (instance.OrderCount + size - 1) / size))
        {
            var free = region.WithoutSplitOrders();
            improved.AddRange(region.Routes.Except(free.Routes));
            improved.AddRange(free.Size > 1 ? Recombine(free, routes) : free.Routes);
        }

        var draft = new Draft(instance, [.. improved]);
        _incumbent.Offer(draft);
        return draft.IsBetterThan(plan);
    }

    private DraftRoute[] Recombine(Region region, RouteBook routes)
    {
        var (part, start) = region.Compile();
        var best = new Incumbent(part, new(TimeProvider.System, null, default), null);
        var known = region.ToPart(routes);
        best.Offer(new(part, start));
        known.Add(part, best.Best);
        if (!best.IsFullest)
        {
            Improve(Goal.MostPallets(best), known);
        }

        Improve(Goal.LeastCost(best), known);
        return region.ToWhole(best.Best);
    }

    private void Improve(Goal goal, RouteBook routes)
    {
        if (Pricer.SuitsRoutesOf(_incumbent.Best) && Pricer.IsAffordable(goal.Instance))
        {
            using var proof = new Proof(goal, turns);
            proof.Glance(routes);
        }
        else
        {
            using var pool = new Pool(goal, new Relaxation(goal, turns), routes, turns);
            pool.Glance();
        }
    }
}
