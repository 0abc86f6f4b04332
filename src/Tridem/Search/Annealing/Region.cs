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

    /// <summary>The region with its places numbered from 1, and its routes in those numbers.</summary>
    public (Instance Instance, DraftRoute[] Routes) Compile()
    {
        var orders = new List<Visit> { default };
        var localPlaces = new Dictionary<int, int>();
        foreach (var visit in pieces.SelectMany(piece => piece.Route?.Visits ?? [piece.Anchor]))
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

    private static DraftRoute[] Renumber(IEnumerable<DraftRoute> routes, Func<int, int> number) =>
    [
        .. routes.Select(route =>
            route with { Visits = Array.ConvertAll(route.Visits, visit => visit with { Place = number(visit.Place) }) }),
    ];

    /// <summary>A route with one of its visits to say where it lies, or else pallets that wait.</summary>
    internal sealed record Piece(Visit Anchor, DraftRoute? Route)
    {
        public int Size => Route?.Visits.Length ?? 1;
    }
}
