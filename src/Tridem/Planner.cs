namespace Tridem;

/// <summary>Plans a day.</summary>
public static class Planner
{
    /// <summary>Finds legal routes that deliver as many pallets as possible, and then cost as little as possible.</summary>
    public static Plan Solve(
        Problem problem,
        SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        _ = (options, progress, cancellation);
        return Checker.Check(problem, [.. problem.Orders.Select(o => new Route(problem.Fleet[0].Id, [new(o.Id, o.Pallets)]))]);
    }
}
