namespace Tridem.Tests.Search.Ils;

/// <summary>All plans that are one move away, written out the plain way.</summary>
internal static class EveryMove
{
    public static IEnumerable<Route[]> Of(string neighbourhood, Route[] routes, Problem problem) => neighbourhood switch
    {
        "exchange" => Exchanges(routes),
        "twoOpt" => Reversals(routes),
        "crossExchange" => CrossExchanges(routes),
        _ => Relocations([.. routes, .. problem.Fleet.Select(type => new Route(type.Id, []))]),
    };

    private static IEnumerable<Route[]> Exchanges(Route[] routes) =>
        from a in Stretches(routes, longest: 1)
        from b in Stretches(routes, longest: 1)
        select routes.Put(a, routes.Get(b)).Put(b, routes.Get(a));

    private static IEnumerable<Route[]> Reversals(Route[] routes) =>
        from a in Stretches(routes) select routes.Put(a, routes.Get(a).Reverse());

    private static IEnumerable<Route[]> CrossExchanges(Route[] routes) =>
        from a in Stretches(routes)
        from b in Stretches(routes)
        where a.Route < b.Route
        select routes.Put(a, routes.Get(b)).Put(b, routes.Get(a));

    private static IEnumerable<Route[]> Relocations(Route[] routes) =>
        from a in Stretches(routes, longest: 1)
        let without = routes.Put(a, [])
        from route in Enumerable.Range(0, routes.Length)
        from start in Enumerable.Range(0, without[route].Stops.Count + 1)
        select without.Put(new(route, start, 0), routes.Get(a));

    private static IEnumerable<Stretch> Stretches(Route[] routes, int longest = int.MaxValue) =>
        from route in Enumerable.Range(0, routes.Length)
        from start in Enumerable.Range(0, routes[route].Stops.Count)
        from length in Enumerable.Range(1, Math.Min(longest, routes[route].Stops.Count - start))
        select new Stretch(route, start, length);

    private static IEnumerable<Stop> Get(this Route[] routes, Stretch at) =>
        routes[at.Route].Stops.Skip(at.Start).Take(at.Length);

    private static Route[] Put(this Route[] routes, Stretch at, IEnumerable<Stop> stops)
    {
        Route[] changed = [.. routes];
        var old = routes[at.Route].Stops;
        Stop[] joined = [.. old.Take(at.Start), .. stops, .. old.Skip(at.Start + at.Length)];
        changed[at.Route] = routes[at.Route] with { Stops = joined };
        return changed;
    }

    private sealed record Stretch(int Route, int Start, int Length);
}
