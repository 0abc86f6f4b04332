using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search;

/// <summary>Routes of whole orders, packed tightly. For each truck and set of orders it keeps the cheapest sequence.</summary>
internal sealed class RouteBook
{
    private readonly List<int> _places = [];
    private readonly List<(int Start, int Length, int Truck, double Cost)> _routes = [];
    private readonly Dictionary<ulong, int> _index = [];

    public int Count => _routes.Count;

    /// <summary>The visits of all routes together: a measure of the book's memory.</summary>
    public int Size => _places.Count;

    public BookedRoute this[int route]
    {
        get
        {
            var (start, length, truck, cost) = _routes[route];
            return new(truck, CollectionsMarshal.AsSpan(_places).Slice(start, length), cost);
        }
    }

    /// <summary>Returns the route's number if it is new or cheaper than its twin, and otherwise −1.</summary>
    public int Add(BookedRoute route)
    {
        for (var key = Key(route); ; key++)
        {
            ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(_index, key, out var isTaken);
            if (!isTaken)
            {
                _routes.Add((_places.Count, route.Places.Length, route.Truck, route.Cost));
                _places.AddRange(route.Places);
                return number = Count - 1;
            }

            if (this[number].IsTwinOf(route))
            {
                return Improve(number, route) ? number : -1;
            }
        }
    }

    /// <summary>Adds the route unless it carries a part of an order.</summary>
    public void Add(Instance instance, Truck truck, ReadOnlySpan<Visit> visits, double cost)
    {
        var places = visits.Length <= 256 ? stackalloc int[visits.Length] : new int[visits.Length];
        for (var i = 0; i < visits.Length; i++)
        {
            if (visits[i].Pallets != instance.Orders[visits[i].Place].Pallets)
            {
                return;
            }

            places[i] = visits[i].Place;
        }

        Add(new BookedRoute(truck.Index, places, cost));
    }

    public void Add(Instance instance, Draft plan)
    {
        foreach (var route in plan.Routes)
        {
            Add(instance, route.Truck, route.Visits, route.Cost);
        }
    }

    public void Add(RouteBook other)
    {
        for (var route = 0; route < other.Count; route++)
        {
            Add(other[route]);
        }
    }

    /// <summary>The number of the route with this truck and these orders, or −1.</summary>
    public int Find(BookedRoute route)
    {
        for (var key = Key(route); _index.TryGetValue(key, out var number); key++)
        {
            if (this[number].IsTwinOf(route))
            {
                return number;
            }
        }

        return -1;
    }

    /// <summary>A new book with the routes of these numbers.</summary>
    public RouteBook Pick(IEnumerable<int> routes)
    {
        var book = new RouteBook();
        foreach (var route in routes)
        {
            book.Add(this[route]);
        }

        return book;
    }

    /// <summary>Drops all other routes and renumbers these, in place: a copy of a long list would be hundreds of MB.</summary>
    public void Retain(Predicate<int> isKept)
    {
        var places = CollectionsMarshal.AsSpan(_places);
        var (count, size) = (0, 0);
        _index.Clear();
        for (var route = 0; route < Count; route++)
        {
            if (isKept(route))
            {
                var (entry, key) = (_routes[route], Key(this[route]));
                while (!_index.TryAdd(key, count))
                {
                    key++;
                }

                places.Slice(entry.Start, entry.Length).CopyTo(places[size..]);
                _routes[count++] = entry with { Start = size };
                size += entry.Length;
            }
        }

        CollectionsMarshal.SetCount(_routes, count);
        CollectionsMarshal.SetCount(_places, size);
    }

    private static ulong Key(BookedRoute route)
    {
        var key = Dice.Mix(~(ulong)route.Truck);
        foreach (var place in route.Places)
        {
            key += Dice.Mix((ulong)place);
        }

        return key;
    }

    private bool Improve(int number, BookedRoute route)
    {
        ref var entry = ref CollectionsMarshal.AsSpan(_routes)[number];
        if (!Draft.IsCheaper(route.Cost, entry.Cost))
        {
            return false;
        }

        entry.Cost = route.Cost;
        route.Places.CopyTo(CollectionsMarshal.AsSpan(_places)[entry.Start..]);
        return true;
    }
}

/// <summary>A route of a <see cref="RouteBook"/>: the truck's index, and the places in delivery order.</summary>
internal readonly ref struct BookedRoute(int truck, ReadOnlySpan<int> places, double cost)
{
    public int Truck { get; } = truck;

    public ReadOnlySpan<int> Places { get; } = places;

    public double Cost { get; } = cost;

    public bool IsTwinOf(BookedRoute other)
    {
        if (Truck != other.Truck || Places.Length != other.Places.Length)
        {
            return false;
        }

        if (!Places.SequenceEqual(other.Places))
        {
            foreach (var place in Places)
            {
                if (!other.Places.Contains(place))
                {
                    return false;
                }
            }
        }

        return true;
    }

    public DraftRoute ToDraft(Instance instance) =>
        new(instance.Trucks[Truck], Array.ConvertAll(Places.ToArray(), place => instance.Orders[place]), Cost);
}
