using Tridem.Evaluation;
using Tridem.Search;

namespace Tridem.Exact.Pricing;

/// <summary>Looks through all legal routes, of every truck, for those with a low reduced cost.</summary>
internal sealed class Pricer
{
    /// <summary>
    /// Limits on the completion bounds of all trucks together: 16 bytes a cell, and about a second to fill them.
    /// </summary>
    private const double MostCells = 1e7, MostCellsTimesOrders = 5e9;

    private const int LeastBuckets = 8, MostBuckets = 256;
    private const int FewStops = 8;

    /// <summary>For each last stop, in a first look that only has to find something.</summary>
    private const int StepsOfAGlance = 300;

    private readonly Goal _goal;
    private readonly Turns _turns;
    private readonly RouteWalk[] _walks;
    private readonly int _mostBuckets;
    private int _buckets;

    public Pricer(Goal goal, Turns turns)
    {
        var instance = goal.Instance;
        var leastMinutesTo = instance.IsTimed
            ? ShortestPaths.FromDepot(instance.Orders.Length, instance.Roads.Minutes)
            : new double[instance.Orders.Length];
        (_goal, _turns, _mostBuckets) = (goal, turns, AffordableBuckets(instance));
        _walks = Array.ConvertAll(instance.Trucks, truck => new RouteWalk(goal, truck, leastMinutesTo, turns));
        _buckets = Math.Min(2 * LeastBuckets, _mostBuckets);
    }

    private long Steps => _walks.Sum(walk => walk.Steps);

    private double Error => Math.Max(1e-8 * _goal.Unit, _walks.Max(walk => walk.Error));

    /// <summary>Whether the average order's route is short enough for pricing to be quick and exact.</summary>
    public static bool SuitsRoutesOf(Draft plan) =>
        plan.Routes.Sum(route => (long)route.Visits.Length * (route.Visits.Length - FewStops)) <= 0;

    public static bool IsAffordable(Instance instance) => AffordableBuckets(instance) >= 1;

    /// <summary>
    /// Adds routes with a negative reduced cost to the book. If there are none, returns the least reduced cost that a
    /// route can have, which is zero but for rounding; and <see langword="null"/> if there are, or if it ran out of steps.
    /// </summary>
    public double? Price(Prices prices, RouteBook found, long mostSteps)
    {
        var (tableSeconds, stepsBefore) = (Prepare(prices), Steps);
        var isComplete = FindCheapest(found, StepsOfAGlance, long.MaxValue)
            || (found.Count == 0 && FindCheapest(found, mostSteps, mostSteps));

        // Finer buckets cost time in the table and save it in the walk.
        var walkSeconds = (Steps - stepsBefore) * _walks[0].SecondsPerStep;
        _buckets = walkSeconds > 2 * tableSeconds ? Math.Min(2 * _buckets, _mostBuckets) : _buckets;
        return isComplete && found.Count == 0 ? -2 * Error : null;
    }

    /// <summary>Lists the routes up to a reduced cost, or up to a lower one if they are too many.</summary>
    /// <returns>The routes, and the reduced cost up to which none is missing; −∞ if it ran out of steps.</returns>
    public (RouteBook Routes, double Window) List(Prices prices, double window, int mostRoutes, long mostSteps)
    {
        _buckets = Math.Min(Math.Max(_buckets, mostRoutes > 100_000 ? MostBuckets : 4 * LeastBuckets), _mostBuckets);
        Prepare(prices);
        var sink = new WindowSink(prices, window + (2 * Error), mostRoutes);
        var end = Steps + mostSteps;
        foreach (var (walk, last) in Starts())
        {
            if (!walk.Walk(last, sink, end - Steps))
            {
                return (sink.Routes, double.NegativeInfinity);
            }
        }

        return (sink.Routes, sink.Limit - Error);
    }

    private static int AffordableBuckets(Instance instance)
    {
        var cells = instance.Trucks.Sum(truck => (RouteWalk.MostPallets(instance, truck) + 1.0) * instance.Orders.Length);
        var legs = (double)instance.Trucks.Length * instance.Orders.Length * instance.Orders.Length;
        var mostCells = Math.Min(MostCells - legs, MostCellsTimesOrders / instance.OrderCount);
        return (int)Math.Min(MostBuckets, mostCells / cells);
    }

    private double Prepare(Prices prices)
    {
        var total = 0.0;
        foreach (var walk in _walks)
        {
            var seconds = walk.Prepare(prices, _buckets);
            _turns.Spend(seconds);
            total += seconds;
        }

        return total;
    }

    /// <summary>Begins a pass over all routes.</summary>
    private IEnumerable<(RouteWalk Walk, int Last)> Starts()
    {
        Array.ForEach(_walks, walk => walk.Restart());
        return _walks.SelectMany(walk => Enumerable.Range(1, _goal.Instance.OrderCount).Select(last => (walk, last)));
    }

    /// <summary>Looks for the best route that ends at each order. Returns whether nothing was passed over.</summary>
    private bool FindCheapest(RouteBook found, long stepsForEach, long stepsForAll)
    {
        var (isComplete, start, limit) = (true, Steps, -Error);
        foreach (var (walk, last) in Starts())
        {
            var left = stepsForAll - (Steps - start);
            var steps = found.Count > 0 ? Math.Min(stepsForEach, 30 * StepsOfAGlance) : stepsForEach;
            isComplete &= walk.Walk(last, new RecordSink(found, limit), Math.Min(steps, left));
        }

        return isComplete;
    }

    /// <summary>Wants only routes that beat the best so far.</summary>
    private sealed class RecordSink(RouteBook found, double limit) : IRouteSink
    {
        public double Limit { get; private set; } = limit;

        public void Take(BookedRoute route, double reducedCost)
        {
            found.Add(route);
            Limit = reducedCost * 1.05;
        }
    }
}
