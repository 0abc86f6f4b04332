using System.Numerics;
using System.Runtime.CompilerServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// Puts one visit where it adds least to the price. The tests go from cheap to dear, and each is made only
/// while the position could still win: the cargo's totals, the detour, the time, and last the axles.
/// </summary>
internal sealed class Insertion(Instance instance, Neighbours neighbours, Solution solution, Penalties penalties, Dice dice)
{
    private const int NewTrip = -1;
    private const int NearOrders = 16;

    /// <summary>So that at equal cost no further truck goes out.</summary>
    private const double NewTripHandicap = 1e-9;

    private readonly Visit[] _route = new Visit[instance.Orders.Length];
    private readonly Shortlist _shortlist = new();
    private readonly Roads _roads = instance.Roads;
    private readonly bool _isReversible = instance.IsReversible;
    private readonly Truck[] _otherTrucks = instance.Trucks.Length > 1 ? instance.Trucks : [];
    private readonly double _leastCostPerKm = instance.Trucks.Min(truck => truck.CostPerKm);
    private Visit _visit;
    private Position _best;
    private bool _reversed;

    /// <summary>The chance to overlook a position, which varies the outcome.</summary>
    public double Blink { get; set; }

    /// <summary>Whether only legal trips may come of it.</summary>
    public bool LegalOnly { get; set; }

    /// <summary>Inserts the visit, unless that adds <paramref name="mostPrice"/> or more everywhere.</summary>
    public bool Try(in Visit visit, double mostPrice)
    {
        (_visit, _best) = (visit, new(NewTrip, 0, 0, mostPrice));
        if (_roads.MirroredRow(visit.Place) is { IsEmpty: false } row)
        {
            Search(new TabledSpokes(row));
        }
        else if (_roads.IsMeasuredOnAMap)
        {
            Search(new MappedSpokes(_roads, visit.Place));
        }
        else
        {
            Search(new AnySpokes(_roads, visit.Place));
        }

        if (_best.Price >= mostPrice)
        {
            return false;
        }

        Apply();
        return true;
    }

    /// <summary>Sends out any spare truck for the visit alone, whatever that costs.</summary>
    public void Open(in Visit visit)
    {
        var truck = instance.Trucks[dice.Below(instance.Trucks.Length)];
        if (solution.HasSpare(truck))
        {
            (_visit, _best, _reversed) = (visit, new(NewTrip, 0, truck.Index, 0), false);
            Apply();
        }
    }

    /// <summary>Puts the visit anywhere on any trip, or on a new one, whatever that costs.</summary>
    public void Scatter(in Visit visit)
    {
        var slot = dice.Below(solution.Trips.Length + 1);
        if (slot == solution.Trips.Length || solution.Trips[slot] is not { Count: > 0 } trip)
        {
            Open(visit);
        }
        else if (trip.IndexOf(visit.Place) < 0)
        {
            (_visit, _best, _reversed) = (visit, new(slot, dice.Between(0, trip.Count), trip.Truck.Index, 0), false);
            Apply();
        }
    }

    private void Search<TSpokes>(TSpokes spokes)
        where TSpokes : ISpokes, allows ref struct
    {
        var trips = solution.Trips;

        // The ruined trips are near and have room, so they set a bar that few others pass.
        foreach (var (slot, _) in solution.Touched)
        {
            var trip = trips[slot];
            Consider(slot, trip, trip.Truck, spokes);
            foreach (var truck in _otherTrucks)
            {
                if (truck != trip.Truck && solution.HasSpare(truck))
                {
                    Consider(slot, trip, truck, spokes);
                }
            }
        }

        Weigh();
        ConsiderNewTrips(spokes.In(0) + spokes.Out(0));
        var near = NearSlots(spokes);
        for (var first = 0; first < trips.Length; first += Vacancies.Lanes)
        {
            var bits = solution.Vacancies.Worthwhile(first, _visit, penalties, _best.Price) & (uint)(near >> first);
            for (; bits != 0; bits &= bits - 1)
            {
                var slot = first + BitOperations.TrailingZeroCount(bits);
                Consider(slot, trips[slot], trips[slot].Truck, spokes);
            }
        }

        Weigh();
    }

    /// <summary>
    /// A bit for each slot, counted round and round, whose trip visits a near order. All bits if the best price so far
    /// is so high that a trip further off may beat it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NearSlots<TSpokes>(TSpokes spokes)
        where TSpokes : ISpokes, allows ref struct
    {
        var nearest = neighbours.Of(_visit.Place);
        if (nearest.Length <= 2 * NearOrders || _best.Price > _leastCostPerKm * spokes.Out(nearest[NearOrders]))
        {
            return ulong.MaxValue;
        }

        var slots = solution.LastSlots;
        var bits = 0UL;
        foreach (var place in nearest.AsSpan(1, NearOrders))
        {
            bits |= 1UL << slots[place];
        }

        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ConsiderNewTrips(double km)
    {
        foreach (var truck in instance.Trucks)
        {
            if (truck.Cost(km) < _best.Price && solution.HasSpare(truck) && !dice.Chance(Blink))
            {
                var excess = instance.Judge(truck, new(in _visit));
                var price = truck.Cost(km) + penalties.Of(excess) + NewTripHandicap;
                if (price < _best.Price && (!LegalOnly || excess.IsNone))
                {
                    (_best, _reversed) = (new(NewTrip, 0, truck.Index, price), false);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider<TSpokes>(int slot, Trip trip, Truck truck, TSpokes spokes)
        where TSpokes : ISpokes, allows ref struct
    {
        var cargoPenalty = penalties.OfCargo(truck, trip.Pallets + _visit.Pallets, trip.Kg + _visit.Kg);
        var price = truck.Cost(trip.Km) + cargoPenalty - trip.Price;
        if (price >= _best.Price || trip.Count == 0 || (LegalOnly && cargoPenalty > 0))
        {
            return;
        }

        var (leg, km) = spokes.Shortest(trip);
        var leastPrice = price + (truck.CostPerKm * km);
        if (leastPrice < _best.Price && !(instance.MaySplit[_visit.Place] && trip.IndexOf(_visit.Place) >= 0))
        {
            // Without axles and times the shortest detour is the best, unless it is overlooked.
            var isDecided = truck.Envelope is null && !instance.IsTimed;
            if (isDecided && !dice.Chance(Blink))
            {
                (_best, _reversed) = (new(slot, leg, truck.Index, leastPrice), false);
            }
            else
            {
                Scan(new(slot, isDecided ? leg : -1, truck.Index, price), trip, truck, spokes);
            }
        }
    }

    /// <summary>Goes through the legs, but for that of <paramref name="start"/>, whose price is without a detour.</summary>
    private void Scan<TSpokes>(Position start, Trip trip, Truck truck, TSpokes spokes)
        where TSpokes : ISpokes, allows ref struct
    {
        var ends = trip.LegEnds;
        var legKm = trip.LegKm;
        var inKm = spokes.In(0);
        for (var leg = 0; leg < ends.Length; leg++)
        {
            var outKm = spokes.Out(ends[leg].Place);
            var price = start.Price + (truck.CostPerKm * (inKm + outKm - legKm[leg]));
            if (price < _best.Price && leg != start.Leg)
            {
                Time(trip, truck, start with { Leg = leg, Price = price });
            }

            inKm = TSpokes.IsMirrored ? outKm : spokes.In(ends[leg].Place);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Time(Trip trip, Truck truck, Position position)
    {
        var penalty = instance.IsTimed ? penalties.OfTime(truck.ExcessMinutes(trip.DayWith(_visit.Place, position.Leg))) : 0;
        position = position with { Price = position.Price + penalty };
        if (position.Price >= _best.Price || (LegalOnly && penalty > 0))
        {
            return;
        }

        if (truck.Envelope is not null)
        {
            _shortlist.Add(position);
            if (_shortlist.IsFull)
            {
                Weigh();
            }
        }
        else if (!dice.Chance(Blink))
        {
            (_best, _reversed) = (position, false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Weigh()
    {
        if (!_shortlist.IsEmpty)
        {
            WeighShortlist();
        }
    }

    private void WeighShortlist()
    {
        while (_shortlist.TakeUnder(_best.Price, out var position))
        {
            var envelope = instance.Trucks[position.Truck].Envelope!;
            var route = Splice(solution.Trips[position.Slot].Visits, position.Leg);
            var (forthKg, backKg) = _isReversible
                ? envelope.ExcessBothWaysKg(route)
                : (envelope.ExcessKg(route), double.MaxValue);
            var penalty = penalties.OfAxles(double.MinNative(forthKg, backKg));
            if (position.Price + penalty < _best.Price && !(LegalOnly && penalty > 0) && !dice.Chance(Blink))
            {
                (_best, _reversed) = (position with { Price = position.Price + penalty }, backKg < forthKg);
            }
        }
    }

    private void Apply()
    {
        if (_best.Slot != NewTrip && !_reversed && solution.Trips[_best.Slot].Truck.Index == _best.Truck)
        {
            solution.Insert(_best.Slot, _best.Leg, _visit);
            return;
        }

        var slot = _best.Slot == NewTrip ? solution.EmptySlot() : _best.Slot;
        var route = Splice(solution.Trips[slot].Visits, _best.Leg);
        if (_reversed)
        {
            route.Reverse();
        }

        solution.Write(slot, instance.Trucks[_best.Truck], route);
        solution.Assign(_visit, slot);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Visit> Splice(ReadOnlySpan<Visit> visits, int leg)
    {
        var route = _route.AsSpan(0, visits.Length + 1);
        for (var i = 0; i < visits.Length; i++)
        {
            route[i + ((leg - i - 1) >>> 31)] = visits[i];
        }

        route[leg] = _visit;
        return route;
    }
}
