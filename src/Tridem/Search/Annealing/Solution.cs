using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// The plan under repair. A change sets the trips that it touches aside and works on copies, so that
/// <see cref="Keep"/> and <see cref="Undo"/> cost only what was touched.
/// </summary>
internal sealed class Solution
{
    private readonly Instance _instance;
    private readonly Penalties _penalties;
    private readonly List<Trip> _trips = [];
    private readonly Stack<Trip> _unusedTrips = [];
    private readonly int[] _spareTrucks;
    private readonly int[] _slotOf;
    private readonly int[] _waiting;
    private readonly List<int> _waitingPlaces = [];
    private readonly List<(int Slot, Trip Old)> _touched = [];
    private readonly List<(int Place, int Pallets, int OldSlot)> _moved = [];
    private double _keptCost;

    /// <summary>Starts with every order waiting.</summary>
    public Solution(Instance instance, Penalties penalties)
    {
        (_instance, _penalties) = (instance, penalties);
        _spareTrucks = [.. instance.TruckCounts];
        _slotOf = new int[instance.Orders.Length];
        _waiting = Array.ConvertAll(instance.Orders, order => order.Pallets);
        _waitingPlaces.AddRange(Enumerable.Range(1, instance.OrderCount));
        PalletsLeft = instance.Pallets;
    }

    /// <summary>The trips by slot. Some are empty.</summary>
    public ReadOnlySpan<Trip> Trips => CollectionsMarshal.AsSpan(_trips);

    /// <summary>The slots that the change in hand has touched, with what they held before.</summary>
    public ReadOnlySpan<(int Slot, Trip Old)> Touched => CollectionsMarshal.AsSpan(_touched);

    /// <summary>The places with pallets on no trip, before the change in hand.</summary>
    public ReadOnlySpan<int> WaitingPlaces => CollectionsMarshal.AsSpan(_waitingPlaces);

    /// <summary>The room on the trips that the change in hand has not touched.</summary>
    public Vacancies Vacancies { get; } = new();

    public double Cost { get; private set; }

    public long PalletsLeft { get; private set; }

    public int TripCount { get; private set; }

    public int VisitCount { get; private set; }

    public bool IsLegal => _penalties.AllLegal;

    /// <summary>What the change in hand has added to the price of the trips.</summary>
    public double PriceChange { get; private set; }

    /// <summary>By place, the slot of a trip that visits it or did so last.</summary>
    public ReadOnlySpan<int> LastSlots => _slotOf;

    public int Waiting(int place) => _waiting[place];

    public bool HasSpare(Truck truck) => _spareTrucks[truck.Index] > 0;

    /// <summary>The slot of a trip that visits the place, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int SlotOf(int place, Dice dice) =>
        _instance.MaySplit[place] ? SlotOfPart(place, dice) : _waiting[place] > 0 ? -1 : _slotOf[place];

    private int SlotOfPart(int place, Dice dice)
    {
        for (int i = 0, first = dice.Below(_trips.Count); i < _trips.Count; i++)
        {
            if (_trips[(first + i) % _trips.Count].IndexOf(place) >= 0)
            {
                return (first + i) % _trips.Count;
            }
        }

        return -1;
    }

    public int EmptySlot()
    {
        for (var slot = 0; slot < _trips.Count; slot++)
        {
            if (_trips[slot].Count == 0)
            {
                return slot;
            }
        }

        _trips.Add(new Trip(_instance));
        Vacancies.Open(_trips.Count - 1, _trips[^1]);
        return _trips.Count - 1;
    }

    /// <summary>Gives a slot other visits or a truck. <see cref="Assign"/> does the books for visits that were waiting.</summary>
    public void Write(int slot, Truck truck, ReadOnlySpan<Visit> visits)
    {
        var trip = Edit(slot);
        trip.Set(truck, visits);
        Commit(trip);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int slot, int leg, in Visit visit)
    {
        var trip = Edit(slot);
        trip.Insert(leg, visit);
        Commit(trip);
        Assign(visit, slot);
    }

    /// <summary>Lets the visits of a string wait, but for those of a string inside it.</summary>
    public void Remove(int slot, int start, int end, int sparedStart, int sparedEnd)
    {
        var trip = Edit(slot);
        Release(trip, sparedEnd, end);
        if (sparedStart > start)
        {
            Release(trip, start, sparedStart);
        }

        Commit(trip);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(in Visit visit, int slot)
    {
        Move(visit.Place, -visit.Pallets);
        _slotOf[visit.Place] = slot;
    }

    /// <summary>Notes that a visit has gone from one trip to another.</summary>
    public void Transfer(int place, int slot)
    {
        Move(place, 0);
        _slotOf[place] = slot;
    }

    public void Keep()
    {
        foreach (var (slot, old) in Touched)
        {
            _trips[slot].IsNew = false;
            _unusedTrips.Push(old);
            Vacancies.Open(slot, _trips[slot]);
        }

        var stillWaiting = 0;
        for (var i = 0; i < _waitingPlaces.Count; i++)
        {
            _waitingPlaces[stillWaiting] = _waitingPlaces[i];
            stillWaiting += _waiting[_waitingPlaces[i]] > 0 ? 1 : 0;
        }

        CollectionsMarshal.SetCount(_waitingPlaces, stillWaiting);
        foreach (var (place, _, _) in CollectionsMarshal.AsSpan(_moved))
        {
            if (_waiting[place] > 0 && !_waitingPlaces.Contains(place))
            {
                _waitingPlaces.Add(place);
            }
        }

        _keptCost = Cost;
        Forget();
    }

    public void Undo()
    {
        foreach (var (slot, old) in Touched)
        {
            Count(_trips[slot], -1);
            _unusedTrips.Push(_trips[slot]);
            Count(_trips[slot] = old, +1);
            Vacancies.Open(slot, old);
        }

        for (var i = _moved.Count - 1; i >= 0; i--)
        {
            var (place, pallets, oldSlot) = _moved[i];
            _waiting[place] -= pallets;
            PalletsLeft -= pallets;
            _slotOf[place] = oldSlot;
        }

        Cost = _keptCost;
        Forget();
    }

    public void Reprice()
    {
        for (var slot = 0; slot < _trips.Count; slot++)
        {
            _trips[slot].Reprice(_penalties);
            Vacancies.Open(slot, _trips[slot]);
        }
    }

    private void Release(Trip trip, int start, int end)
    {
        foreach (ref readonly var visit in trip.Visits[start..end])
        {
            Move(visit.Place, visit.Pallets);
        }

        trip.Remove(start, end - start);
    }

    /// <summary>Takes the slot's trip off the books, and returns the copy of it that may be changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Trip Edit(int slot)
    {
        var trip = _trips[slot];
        Count(trip, -1);
        return trip.IsNew ? trip : Touch(slot, trip);
    }

    private Trip Touch(int slot, Trip old)
    {
        var trip = _trips[slot] = _unusedTrips.TryPop(out var unused) ? unused : new Trip(_instance);
        _touched.Add((slot, old));
        trip.Copy(old);
        trip.IsNew = true;
        Vacancies.Close(slot);
        return trip;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Commit(Trip trip)
    {
        trip.Assess(_penalties);
        Count(trip, +1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(int place, int pallets)
    {
        _moved.Add((place, pallets, _slotOf[place]));
        _waiting[place] += pallets;
        PalletsLeft += pallets;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Count(Trip trip, int sign)
    {
        if (trip.Count > 0)
        {
            Cost += sign * trip.Cost;
            PriceChange += sign * trip.Price;
            TripCount += sign;
            VisitCount += sign * trip.Count;
            _spareTrucks[trip.Truck.Index] -= sign;
            if (!trip.Excess.IsNone)
            {
                _penalties.Count(trip.Excess, sign);
            }
        }
    }

    private void Forget()
    {
        CollectionsMarshal.SetCount(_touched, 0);
        _moved.Clear();
        PriceChange = 0;
    }
}
