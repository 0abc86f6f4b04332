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

    private readonly Incumbent _incumbent = turns.Incumbent;
    private readonly Partition _partition = new(turns.Incumbent.Instance, new(1));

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
        part.Roads.Release();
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
