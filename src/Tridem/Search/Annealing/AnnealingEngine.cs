using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>The default engine: a population of anneals on a small problem, and one anneal by regions on a large one.</summary>
internal sealed class AnnealingEngine(SolveOptions options) : IEngine
{
    private const int MostOrdersForAPopulation = 200;

    private readonly AnnealingSettings _settings = new(options.Parameters);

    public Effort Run(Instance instance, Deadline deadline, Incumbent incumbent)
    {
        var iterations = options.Iterations ?? (options.TimeLimit is null ? WorthTheWait(instance.OrderCount) : null);
        var budget = new Budget(deadline, iterations, options.Threads);
        var dice = new Dice(options.Seed);
        if (instance.OrderCount <= Math.Min(MostOrdersForAPopulation, _settings.RegionOrders))
        {
            new Population(instance, _settings, budget, incumbent, dice).Run();
        }
        else
        {
            new RegionalSearch(instance, _settings, budget, incumbent, dice).Run();
        }

        return new(budget.Done);
    }

    /// <summary>The iterations when no limit is given: the need grows with the size squared, and patience does not.</summary>
    private static long WorthTheWait(long orders) =>
        (long)Math.Min(20_000 + (150 * orders * orders), 120_000 * Math.Sqrt(orders));
}
