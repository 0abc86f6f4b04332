namespace Tridem.Evaluation;

/// <summary>A problem, or a part of one, compiled for searching; and the one place where a route is judged.</summary>
internal sealed class Instance
{
    public Instance(Problem problem)
    {
        var ruler = new Ruler(problem);
        var missing = MissingRoad.Of(problem, ruler);
        var day = missing?.Day ?? problem.Depot.Window ?? TimeWindow.Always;
        var places = problem.Orders.Count + 1;
        (Orders, MaySplit, Service) = (new Visit[places], new bool[places], new TimeSegment[places]);
        Service[0] = TimeSegment.Of(day, 0);
        for (var place = 1; place < places; place++)
        {
            var order = problem.Orders[place - 1];
            Orders[place] = new(place, order.Pallets, order.KgPerPallet);
            MaySplit[place] = problem.MaySplit(order);
            Service[place] = TimeSegment.Of(order.Window ?? TimeWindow.Always, order.ServiceMinutes);
            Pallets += order.Pallets;
        }

        VehicleType[] fleet = [.. problem.Fleet.Where(type => type.Count != 0)];
        Trucks = [.. fleet.Select((type, index) => new Truck(index, type, problem.Rules))];
        TruckCounts = Array.ConvertAll(fleet, type => type.Count ?? Unlimited);
        Roads = new Roads(ruler, missing, [.. Enumerable.Range(0, places)]);
        IsTimed = Array.Exists(Service, service => double.IsFinite(service.Latest))
            || Array.Exists(Trucks, truck => double.IsFinite(truck.MaxShiftMinutes));
    }

    /// <summary>A part of a larger instance, with its places numbered afresh.</summary>
    /// <param name="whole">The larger instance.</param>
    /// <param name="orders">The depot, and then the pallets that belong to the part, by their places in the whole.</param>
    /// <param name="truckCounts">The trucks that the part may use.</param>
    public Instance(Instance whole, Visit[] orders, int[] truckCounts)
    {
        var places = Array.ConvertAll(orders, order => order.Place);
        Orders = [.. orders.Select((order, place) => order with { Place = place })];
        MaySplit = Array.ConvertAll(places, place => whole.MaySplit[place]);
        Service = Array.ConvertAll(places, place => whole.Service[place]);
        Pallets = orders.Sum(order => (long)order.Pallets);
        (Trucks, TruckCounts, IsTimed) = (whole.Trucks, truckCounts, whole.IsTimed);
        Roads = whole.Roads.Between(places, whole.NeedsATable ? Roads.MostTabledPlaces : Roads.MostCachedPlaces);
    }

    /// <summary>The count of a truck type that has none: more than any plan can use.</summary>
    public static int Unlimited => int.MaxValue;

    /// <summary>Each whole order, by place. The depot has no pallets.</summary>
    public Visit[] Orders { get; }

    public int OrderCount => Orders.Length - 1;

    /// <summary>The pallets of all orders.</summary>
    public long Pallets { get; }

    /// <summary>By place.</summary>
    public bool[] MaySplit { get; }

    /// <summary>Each place's window and service time.</summary>
    public TimeSegment[] Service { get; }

    /// <summary>The types of which the fleet has at least one.</summary>
    public Truck[] Trucks { get; }

    public int[] TruckCounts { get; }

    public Roads Roads { get; }

    /// <summary>Whether any route can be too late or too long.</summary>
    public bool IsTimed { get; }

    /// <summary>Whether even a large part is searched quicker with a table. Windows call for many more distances.</summary>
    public bool NeedsATable => IsTimed || !Roads.IsGeometric;

    /// <summary>Whether driving a route the other way round changes nothing but its load.</summary>
    public bool IsReversible => Roads.IsSymmetric && !IsTimed;

    /// <summary>The length of the round trip.</summary>
    public double Km(ReadOnlySpan<Visit> visits)
    {
        var (km, at) = (0.0, 0);
        foreach (ref readonly var visit in visits)
        {
            km += Roads.Km(at, visit.Place);
            at = visit.Place;
        }

        return km + Roads.Km(at, 0);
    }

    /// <summary>How far the route is from legal on this truck, at its best front gap.</summary>
    public Excess Judge(Truck truck, ReadOnlySpan<Visit> visits)
    {
        var (pallets, kg) = Totals(visits);
        var minutes = ExcessMinutes(truck, visits);
        return new(truck.FloorExcess(pallets), truck.PayloadExcessKg(kg), truck.AxleExcessKg(visits), minutes);
    }

    /// <summary>Whether <see cref="Judge"/> would find nothing; stops at the first fault.</summary>
    public bool IsLegal(Truck truck, ReadOnlySpan<Visit> visits)
    {
        var (pallets, kg) = Totals(visits);
        return truck.Holds(pallets, kg) && truck.AxleExcessKg(visits) == 0 && ExcessMinutes(truck, visits) == 0;
    }

    private static (int Pallets, double Kg) Totals(ReadOnlySpan<Visit> visits)
    {
        var (pallets, kg) = (0, 0.0);
        foreach (ref readonly var visit in visits)
        {
            pallets += visit.Pallets;
            kg += visit.Kg;
        }

        return (pallets, kg);
    }

    private double ExcessMinutes(Truck truck, ReadOnlySpan<Visit> visits)
    {
        if (!IsTimed)
        {
            return 0;
        }

        var (day, at) = (Service[0], 0);
        foreach (ref readonly var visit in visits)
        {
            day = day.Then(Roads.Minutes(at, visit.Place), Service[visit.Place]);
            at = visit.Place;
        }

        return truck.ExcessMinutes(day.Then(Roads.Minutes(at, 0), Service[0]));
    }
}
