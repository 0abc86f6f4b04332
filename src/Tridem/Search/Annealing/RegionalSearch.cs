using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// The search on a large problem: one long anneal, in rounds. A round cuts the plan into regions and anneals them
/// side by side, so an iteration costs the same at any size, and no table covers more than a region.
/// </summary>
internal sealed class RegionalSearch(Instance instance, AnnealingSettings settings, Budget budget, Incumbent incumbent, Dice dice)
{
    /// <summary>A round's iterations for each order: enough to pay for compiling the regions, yet borders move often.</summary>
    private const int ShortestRound = 15, LongestRound = 60;

    /// <summary>A region with fewer routes has too little to exchange.</summary>
    private const int LeastRoutes = 8;

    private readonly Partition _partition = new(instance, dice);
    private Draft _plan = incumbent.Best;
    private Scale _scale = Scale.Of(instance, incumbent.Best);

    public void Run()
    {
        Round(0, settings.StartHeat, settings.StartHeat);
        _scale = Scale.Of(instance, _plan);

        // With few iterations for each order there is no time to recover from much heat.
        var heat = settings.StartHeat * Math.Clamp(budget.Left() / (2000.0 * instance.OrderCount), 0.1, 1);
        while (!budget.IsSpent)
        {
            var left = Math.Max(1, budget.Left());
            var perOrder = Math.Clamp(left / (30L * instance.OrderCount), ShortestRound, LongestRound);
            var length = Math.Min(left, instance.OrderCount * perOrder);
            var nextHeat = heat * Math.Pow(settings.EndHeat / heat, (double)length / left);
            Round(length, heat, nextHeat, isLast: length == left);
            heat = nextHeat;
        }
    }

    private void Round(long iterations, double fromHeat, double toHeat, bool isLast = false)
    {
        var regions = _partition.Cut(_plan, RegionCount());
        var seeds = regions.ConvertAll(_ => dice.NextSeed());
        var lengths = Shares(iterations, regions);
        var results = new DraftRoute[regions.Count][];
        var (scale, legalOnly) = (_scale, regions.ConvertAll(region => region.WaitingPallets > 0 && dice.Chance(0.5)));
        budget.Spend(regions.Count, job =>
        {
            if (job > 0 && budget.Deadline.HasPassed)
            {
                results[job] = [.. regions[job].Routes];
                return 0;
            }

            var (part, routes) = regions[job].Compile();
            var annealer = new Annealer(new(part, settings, budget.Deadline), scale, seeds[job], legalOnly[job]);
            annealer.Start(routes);

            // The next round must go on from a recent plan. The best of the whole round would undo the annealing.
            var (early, lateHeat) = (lengths[job] * 4 / 5, fromHeat * Math.Pow(toHeat / fromHeat, 0.8));
            var made = annealer.Run(early, fromHeat, lateHeat);
            if (!isLast)
            {
                annealer.Best.ForgetCost();
            }

            made += annealer.Run(lengths[job] - early, lateHeat, toHeat);
            results[job] = regions[job].ToWhole(annealer.Best.ToDraft());
            if (job == 0)
            {
                _scale = annealer.Scale;
            }

            return made;
        });

        _plan = new(instance, [.. results.SelectMany(routes => routes)]);
        incumbent.Offer(_plan);
    }

    /// <summary>A multiple of the threads where routes allow, so that none stands idle.</summary>
    private int RegionCount()
    {
        var perThread = (int)Math.Ceiling((double)instance.OrderCount / settings.RegionOrders / budget.Threads);
        var waitingOrders = Math.Max(0, instance.OrderCount - _plan.Routes.Sum(route => route.Visits.Length));
        var most = (_plan.Routes.Length / LeastRoutes) + (int)Math.Ceiling((double)waitingOrders / settings.RegionOrders);
        return Math.Clamp(perThread * budget.Threads, 1, Math.Max(1, most));
    }

    private static long[] Shares(long iterations, List<Region> regions)
    {
        var sizeLeft = regions.Sum(region => (long)region.Size);
        var shares = new long[regions.Count];
        for (var i = 0; i < shares.Length; i++)
        {
            shares[i] = iterations * regions[i].Size / sizeLeft;
            (iterations, sizeLeft) = (iterations - shares[i], sizeLeft - regions[i].Size);
        }

        return shares;
    }
}
