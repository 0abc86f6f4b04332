using Tridem.Checking;

namespace Tridem.Web.Plans;

/// <summary>
/// A stop, or an order left behind, goes to another place by hand: on a truck, on a new one, or with neither given, off the plan.
/// </summary>
/// <param name="Revision">Of the plan that the indexes are meant for.</param>
internal sealed record Move(int Revision)
{
    /// <summary>On a longer route, a stop without a position goes last: each trial checks the whole route.</summary>
    private const int MostPositionsTried = 500;

    public int? FromRoute { get; init; }

    public int? FromStop { get; init; }

    /// <summary>The id of an order that has pallets left behind.</summary>
    public string? Order { get; init; }

    public int? ToRoute { get; init; }

    /// <summary>The type of a truck to send out for it.</summary>
    public string? NewTruck { get; init; }

    /// <summary>Its index after the move. Without one it goes where it breaks the fewest rules, and then costs least.</summary>
    public int? Position { get; init; }

    /// <summary>The routes after the move. Those that it does not touch are the same objects, and emptied ones go.</summary>
    public List<Route> Apply(Edition edition)
    {
        var index = new ProblemIndex(edition.Plan.Problem);
        var routes = edition.Record.Routes.ToList();
        var stop = Take(routes, edition.Plan, index);
        if (NewTruck is not null)
        {
            Require(ToRoute is null && index.Problem.Fleet.Any(type => type.Id == NewTruck), "truck");
            routes.Add(Place(new(NewTruck, []), stop, index));
        }
        else if (ToRoute is { } to)
        {
            Require(to >= 0 && to < routes.Count, "truck");
            routes[to] = Place(routes[to], stop, index);
        }

        return routes.FindAll(route => route.Stops.Count > 0);
    }

    private static void Require(bool exists, string what)
    {
        if (!exists)
        {
            throw new InputException("move", $"the plan has no such {what}", "Reload the page.");
        }
    }

    /// <summary>The route with other stops, at the smallest legal front gap, or with none if no gap is legal.</summary>
    private static Route Reload(Route route, List<Stop> stops, ProblemIndex index) => new(
        route.VehicleType,
        stops,
        TrialLoad.LegalGapCm(index.Type(route.VehicleType), index.Problem.Rules,
            stops.ConvertAll(stop => index.Order(stop.Id) with { Pallets = stop.Pallets })) ?? 0);

    private static (int Breaches, double Cost) Judge(Route route, ProblemIndex index)
    {
        var breaches = new List<Breach>();
        var planned = RouteCheck.Run(index, route, new(0, route, breaches));
        return (breaches.Count, planned.Cost);
    }

    private Stop Take(List<Route> routes, Plan plan, ProblemIndex index)
    {
        if (this is not { FromRoute: { } from, FromStop: { } at })
        {
            var left = plan.Unassigned.FirstOrDefault(left => left.Order.Id == Order);
            Require(left is not null, "order left behind");
            return new(left!.Order.Id, left.Pallets);
        }

        Require(from >= 0 && from < routes.Count && at >= 0 && at < routes[from].Stops.Count, "stop");
        var stop = routes[from].Stops[at];
        routes[from] = Reload(routes[from], [.. routes[from].Stops.Where((_, other) => other != at)], index);
        return stop;
    }

    private Route Place(Route route, Stop stop, ProblemIndex index)
    {
        var count = route.Stops.Count;
        Require(!(Position < 0 || Position > count), "position");
        return Position is null && count <= MostPositionsTried
            ? Enumerable.Range(0, count + 1).Select(At).MinBy(trial => Judge(trial, index))!
            : At(Position ?? count);

        Route At(int position) => Reload(route, [.. route.Stops.Take(position), stop, .. route.Stops.Skip(position)], index);
    }
}
