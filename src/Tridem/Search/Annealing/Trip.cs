using System.Numerics;
using System.Runtime.CompilerServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>A route under repair, legal or not, with all that pricing an insertion needs. Its arrays are reused.</summary>
internal sealed class Trip(Instance instance)
{
    private readonly Roads _roads = instance.Roads;
    private readonly Track? _track = instance.Roads.IsMeasuredOnAMap ? new(instance.Roads) : null;

    /// <summary>The visits, and then the depot.</summary>
    private Visit[] _visits = new Visit[8];
    private double[] _legKm = new double[8 + Track.Overhang];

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

    /// <summary>The place at which a leg starts.</summary>
    public int Before(int leg) => leg == 0 ? 0 : _visits[leg - 1].Place;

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

    /// <summary>Only where <see cref="Roads.IsMeasuredOnAMap"/>.</summary>
    public (int Leg, double Km) ShortestDetour(Vector3 point) => _track!.Shortest(point, _legKm);

    /// <summary>The whole day, were the place visited on this leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimeSegment DayWith(int place, int leg)
    {
        ref readonly var times = ref _times[leg];
        return times.Before
            .Then(_roads.Minutes(Before(leg), place), instance.Service[place])
            .Then(_roads.Minutes(place, _visits[leg].Place), times.After);
    }

    // After any of the next four, the trip is to be assessed.
    public void Set(Truck truck, ReadOnlySpan<Visit> visits)
    {
        Reserve(visits.Length);
        var at = 0;
        for (var i = 0; i < visits.Length; i++)
        {
            (_visits[i], _legKm[i], at) = (visits[i], _roads.Km(at, visits[i].Place), visits[i].Place);
        }

        (_visits[visits.Length], _legKm[visits.Length], Count) = (default, _roads.Km(at, 0), visits.Length);
        _track?.Set(LegEnds);
        AddUp(this);
        Truck = truck;
    }

    public void Copy(Trip other)
    {
        Reserve(other.Count);
        _track?.Copy(other._track!);
        AddUp(other);
        if (Truck != other.Truck)
        {
            Truck = other.Truck;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int leg, in Visit visit)
    {
        Reserve(Count + 1);
        var (visits, legKm) = (_visits, _legKm);
        var inKm = _roads.IsSymmetric ? _roads.Km(visit.Place, Before(leg)) : _roads.Km(Before(leg), visit.Place);
        var outKm = _roads.Km(visit.Place, visits[leg].Place);
        (Km, Kg, Pallets) = (Km + inKm + outKm - legKm[leg], Kg + visit.Kg, Pallets + visit.Pallets);
        Shift(leg, 1);
        _track?.Insert(leg, visit.Place);
        (visits[leg], legKm[leg], legKm[leg + 1]) = (visit, inKm, outKm);
    }

    public void Remove(int start, int count)
    {
        var (visits, legKm) = (_visits, _legKm);
        var (pallets, kg, km) = (Pallets, Kg, Km - legKm[start + count]);
        for (var i = start; i < start + count; i++)
        {
            (pallets, kg, km) = (pallets - visits[i].Pallets, kg - visits[i].Kg, km - legKm[i]);
        }

        Shift(start + count, -count);
        _track?.Remove(start, count);
        legKm[start] = _roads.Km(Before(start), visits[start].Place);
        (Pallets, Kg, Km) = (pallets, kg, km + legKm[start]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assess(Penalties penalties)
    {
        var truck = Truck;
        Cost = Count == 0 ? 0 : truck.Cost(Km);
        var minutes = instance.IsTimed ? truck.ExcessMinutes(Schedule()) : 0;
        var axleKg = truck.Envelope is { } envelope ? envelope.ExcessKg(Visits) : 0;
        Excess = new(truck.FloorExcess(Pallets), truck.PayloadExcessKg(Kg), axleKg, minutes);
        Reprice(penalties);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reprice(Penalties penalties) => Price = Excess.IsNone ? Cost : Cost + penalties.Of(Excess);

    /// <summary>Takes over the legs and adds them up afresh, so that rounding errors do not pile up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddUp(Trip other)
    {
        var ends = other.LegEnds;
        var (theirKm, ownKm, own) = (other._legKm, _legKm, _visits);
        var (pallets, kg, km) = (0, 0.0, 0.0);
        for (var i = 0; i < ends.Length; i++)
        {
            var visit = own[i] = ends[i];
            km += ownKm[i] = theirKm[i];
            pallets += visit.Pallets;
            kg += visit.Kg;
        }

        (Count, Pallets, Kg, Km) = (other.Count, pallets, kg, km);
    }

    /// <summary>Moves the legs from this one on. A loop is quicker than a call for a few of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(int first, int by)
    {
        var (visits, legKm, count) = (_visits, _legKm, Count + 1 - first);
        Count += by;
        if (count > 16)
        {
            visits.AsSpan(first, count).CopyTo(visits.AsSpan(first + by));
            legKm.AsSpan(first, count).CopyTo(legKm.AsSpan(first + by));
            return;
        }

        for (var (i, step) = by > 0 ? (first + count - 1, -1) : (first, 1); count > 0; count--, i += step)
        {
            visits[i + by] = visits[i];
            legKm[i + by] = legKm[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int count)
    {
        if (count >= _visits.Length)
        {
            Grow(2 * count);
        }
    }

    private void Grow(int size)
    {
        Array.Resize(ref _visits, size);
        Array.Resize(ref _legKm, size + Track.Overhang);
        _times = instance.IsTimed ? new (TimeSegment, TimeSegment)[size] : [];
    }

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
