namespace Tridem.Evaluation;

/// <summary>A legal route of a <see cref="Draft"/>, with at least one visit. Nobody changes the array.</summary>
internal sealed record DraftRoute(Truck Truck, Visit[] Visits, double Cost);

/// <summary>A legal plan as the engines hand it around, before the checker has seen it.</summary>
internal sealed class Draft
{
    public Draft(Instance instance, DraftRoute[] routes)
    {
        (Routes, PalletsLeft) = (routes, instance.Pallets);
        foreach (var route in routes)
        {
            Cost += route.Cost;
            foreach (var visit in route.Visits)
            {
                PalletsLeft -= visit.Pallets;
            }
        }
    }

    public DraftRoute[] Routes { get; }

    public double Cost { get; }

    public long PalletsLeft { get; }

    /// <summary>Whether a cost is lower than another by more than rounding error.</summary>
    public static bool IsCheaper(double cost, double otherCost) => cost < otherCost * (1 - 1e-11);

    /// <summary>The objective: more pallets, and then a lower cost.</summary>
    public static bool IsBetter(long palletsLeft, double cost, long otherPalletsLeft, double otherCost) =>
        palletsLeft < otherPalletsLeft || (palletsLeft == otherPalletsLeft && IsCheaper(cost, otherCost));

    public bool IsBetterThan(Draft other) => IsBetter(PalletsLeft, Cost, other.PalletsLeft, other.Cost);

    /// <summary>The routes by their ids, sorted, each with its smallest legal front gap.</summary>
    public Route[] ToRoutes(Problem problem) =>
    [
        .. Routes.OrderBy(route => route.Truck.Index).ThenBy(route => route.Visits[0].Place).Select(route => new Route(
            route.Truck.Id,
            Array.ConvertAll(route.Visits, visit => new Stop(problem.Orders[visit.Place - 1].Id, visit.Pallets)),
            route.Truck.Envelope?.GapCm(route.Visits) ?? 0)),
    ];
}
