using System.Runtime.CompilerServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>A route under repair, legal or not, with all that pricing an insertion needs. Its arrays are reused.</summary>
internal sealed class Trip(Instance instance)
{
    /// <summary>The visits, and then the depot.</summary>
    private Visit[] _visits = new Visit[8];
    private double[] _legKm = new double[8];

    /// <summary>For each leg, the day up to its start and the day from its end.</summary>
    private (TimeSegment Before, TimeSegment After)[] _times = instance.IsTimed ? new (TimeSegment, TimeSegment)[8] : [];

    public Truck Truck { get; private set; } = instance.Trucks[0];

    public int Count { get; private set; }

    public int Pallets { get; private set; }

    public double Kg { get; private set; }

    public double Km { get; private set; }

    /// <summary>Zero without visits: the truck stays at home.</summary>
    public double Cost { get; private set; }

    public Excess Excess { get; private set; }

    /// <summary>The cost with the penalties.</summary>
    public double Price { get; private set; }

    /// <summary>Whether the change in hand has made this trip.</summary>
    public bool IsNew { get; set; }

    public ReadOnlySpan<Visit> Visits => _visits.AsSpan(0, Count);

    /// <summary>Where each leg ends: the visits, and then the depot.</summary>
    public ReadOnlySpan<Visit> LegEnds => _visits.AsSpan(0, Count + 1);

    public ReadOnlySpan<double> LegKm => _legKm.AsSpan(0, Count + 1);

    public int IndexOf(int place)
    {
        var visits = Visits;
        for (var i = 0; i < visits.Length; i++)
        {
            if (visits[i].Place == place)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The whole day, were the place visited on this leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment DayWith(int place, int leg)
    {
        ref readonly var times = ref _times[leg];
        return times.Before
            .Then(instance.Roads.Minutes(leg == 0 ? 0 : _visits[leg - 1].Place, place), instance.Service[place])
            .Then(instance.Roads.Minutes(place, _visits[leg].Place), times.After);
    }

    public void Set(Truck truck, ReadOnlySpan<Visit> visits, Penalties penalties)
    {
        if (visits.Length >= _visits.Length)
        {
            (_visits, _legKm) = (new Visit[2 * visits.Length], new double[2 * visits.Length]);
            _times = instance.IsTimed ? new (TimeSegment, TimeSegment)[2 * visits.Length] : [];
        }

        var roads = instance.Roads;
        var (pallets, kg, km, at) = (0, 0.0, 0.0, 0);
        for (var i = 0; i < visits.Length; i++)
        {
            var visit = _visits[i] = visits[i];
            km += _legKm[i] = roads.Km(at, visit.Place);
            pallets += visit.Pallets;
            kg += visit.Kg;
            at = visit.Place;
        }

        _visits[visits.Length] = default;
        km += _legKm[visits.Length] = roads.Km(at, 0);
        (Truck, Count, Pallets, Kg, Km) = (truck, visits.Length, pallets, kg, km);
        Cost = Count == 0 ? 0 : truck.Cost(km);
        var minutes = instance.IsTimed ? truck.ExcessMinutes(Schedule()) : 0;
        Excess = new(truck.FloorExcess(pallets), truck.PayloadExcessKg(kg), truck.AxleExcessKg(visits), minutes);
        Reprice(penalties);
    }

    public void Reprice(Penalties penalties) => Price = Cost + penalties.Of(Excess);

    private TimeSegment Schedule()
    {
        var (roads, service) = (instance.Roads, instance.Service);
        _times[0].Before = _times[Count].After = service[0];
        for (int i = 0, j = Count - 1; i < Count; i++, j--)
        {
            var (forth, back) = (_visits[i].Place, _visits[j].Place);
            _times[i + 1].Before = _times[i].Before.Then(roads.Minutes(i == 0 ? 0 : _visits[i - 1].Place, forth), service[forth]);
            _times[j].After = service[back].Then(roads.Minutes(back, _visits[j + 1].Place), _times[j + 1].After);
        }

        return service[0].Then(roads.Minutes(0, _visits[0].Place), _times[0].After);
    }
}
