using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Routes and waiting orders that lie together, to be searched as a problem of their own.</summary>
internal sealed class Region(Instance whole, Region.Piece[] pieces)
{
    private Visit[] _orders = [];

    public int Size { get; } = pieces.Sum(piece => piece.Size);

    public long WaitingPallets { get; } = pieces.Sum(piece => piece.Route is null ? (long)piece.Anchor.Pallets : 0);

    /// <summary>Its share of the trucks that no route uses.</summary>
    public int[] SpareTrucks { get; } = new int[whole.Trucks.Length];

    public IEnumerable<DraftRoute> Routes => pieces.Select(piece => piece.Route).OfType<DraftRoute>();

    /// <summary>The region without the routes and the waiting pallets of orders that may be split.</summary>
    public Region WithoutSplitOrders()
    {
        var rest = new Region(whole, Array.FindAll(pieces, piece => !piece.Visits.Any(visit => whole.MaySplit[visit.Place])));
        SpareTrucks.CopyTo(rest.SpareTrucks, 0);
        return rest;
    }

    /// <summary>The region with its places numbered from 1, and its routes in those numbers.</summary>
    public (Instance Instance, DraftRoute[] Routes) Compile()
    {
        var orders = new List<Visit> { default };
        var localPlaces = new Dictionary<int, int>();
        foreach (var visit in pieces.SelectMany(piece => piece.Visits))
        {
            if (localPlaces.TryAdd(visit.Place, orders.Count))
            {
                orders.Add(visit);
            }
            else
            {
                var place = localPlaces[visit.Place];
                orders[place] = visit with { Pallets = orders[place].Pallets + visit.Pallets };
            }
        }

        int[] trucks = [.. SpareTrucks];
        foreach (var route in Routes.Where(route => trucks[route.Truck.Index] != Instance.Unlimited))
        {
            trucks[route.Truck.Index]++;
        }

        _orders = [.. orders];
        return (new Instance(whole, _orders, trucks), Renumber(Routes, place => localPlaces[place]));
    }

    /// <summary>A plan for the compiled region, by the places of the whole problem.</summary>
    public DraftRoute[] ToWhole(Draft draft) => Renumber(draft.Routes, place => _orders[place].Place);

    /// <summary>Routes of the compiled region that carry whole orders, by the places of the whole problem.</summary>
    public RouteBook ToWhole(RouteBook routes) =>
        Renumber(routes, place => _orders[place] == whole.Orders[_orders[place].Place] ? _orders[place].Place : 0);

    /// <summary>Those routes of the whole problem that lie inside the compiled region, by its places.</summary>
    public RouteBook ToPart(RouteBook routes)
    {
        var localPlaces = new int[whole.Orders.Length];
        foreach (var (place, order) in _orders.Index())
        {
            localPlaces[order.Place] = order == whole.Orders[order.Place] ? place : 0;
        }

        return Renumber(routes, place => localPlaces[place]);
    }

    /// <summary>Leaves out each route with a place whose number is 0.</summary>
    private static RouteBook Renumber(RouteBook routes, Func<int, int> number)
    {
        var (book, places) = (new RouteBook(), new List<int>());
        for (var i = 0; i < routes.Count; i++)
        {
            var route = routes[i];
            places.Clear();
            while (places.Count < route.Places.Length && number(route.Places[places.Count]) is > 0 and var place)
            {
                places.Add(place);
            }

            if (places.Count == route.Places.Length)
            {
                book.Add(new BookedRoute(route.Truck, CollectionsMarshal.AsSpan(places), route.Cost));
            }
        }

        return book;
    }

    private static DraftRoute[] Renumber(IEnumerable<DraftRoute> routes, Func<int, int> number) =>
    [
        .. routes.Select(route =>
            route with { Visits = Array.ConvertAll(route.Visits, visit => visit with { Place = number(visit.Place) }) }),
    ];

    /// <summary>A route with one of its visits to say where it lies, or else pallets that wait.</summary>
    internal sealed record Piece(Visit Anchor, DraftRoute? Route)
    {
        public Visit[] Visits => Route?.Visits ?? [Anchor];

        public int Size => Route?.Visits.Length ?? 1;
    }
}
