using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// Links an order to a near one by exchanging the tails of their trips, or by turning round the stretch between them in
/// one trip. Ruin and recreate cannot move so many stops at once. Only distance and cargo choose the link; the ruin that
/// follows mends what else it breaks.
/// </summary>
internal sealed class Relink(Instance instance, Neighbours neighbours, Solution solution, Penalties penalties, Dice dice)
{
    private const int Candidates = 8;

    /// <summary>The share of its penalty that too much cargo counts for, as the ruin may mend it.</summary>
    private const double CargoWeight = 0.3;

    private readonly Roads _roads = instance.Roads;
    private readonly bool _isReversible = instance.IsReversible;
    private readonly bool _anySplit = instance.MaySplit.Contains(true);
    private readonly Visit[] _one = new Visit[instance.Orders.Length], _other = new Visit[instance.Orders.Length];
    private Link _best;

    /// <summary>Makes the cheapest new link from the place, unless that adds too much to the price.</summary>
    public bool Apply(int place, double mostPrice)
    {
        if (_anySplit || solution.SlotOf(place, dice) is not (>= 0 and var slot))
        {
            return false;
        }

        var (trip, near, isAfter) = (solution.Trips[slot], neighbours.Of(place), dice.Below(2));
        var cut = Cut.Of(slot, trip, trip.IndexOf(place) + isAfter);
        _best = new(default, false, mostPrice);
        foreach (var neighbour in near.AsSpan(1, Math.Min(Candidates, near.Length - 1)))
        {
            if (solution.SlotOf(neighbour, dice) is >= 0 and var otherSlot)
            {
                var index = solution.Trips[otherSlot].IndexOf(neighbour);
                if (otherSlot != slot)
                {
                    Consider(cut, otherSlot, index + 1 - isAfter, turns: false);
                }

                if (_isReversible)
                {
                    Consider(cut, otherSlot, index + isAfter, turns: true);
                }
            }
        }

        if (_best.Price < mostPrice)
        {
            Make(cut, _best.Other, _best.Turns);
        }

        return _best.Price < mostPrice;
    }

    /// <summary>
    /// With <paramref name="turns"/>, head joins head and tail joins tail. Otherwise each head gets the other's tail.
    /// </summary>
    private void Consider(in Cut cut, int slot, int leg, bool turns)
    {
        var (trip, other) = (solution.Trips[cut.Slot], solution.Trips[slot]);
        var (from, to) = (trip.Before(cut.Leg), trip.LegEnds[cut.Leg].Place);
        var (otherFrom, otherTo) = (other.Before(leg), other.LegEnds[leg].Place);
        var newKm = turns
            ? _roads.Km(from, otherFrom) + _roads.Km(to, otherTo)
            : _roads.Km(from, otherTo) + _roads.Km(otherFrom, to);
        var price = trip.Truck.CostPerKm * (newKm - trip.LegKm[cut.Leg] - other.LegKm[leg]);
        if (price >= _best.Price || (slot == cut.Slot && Math.Abs(leg - cut.Leg) < 2))
        {
            return;
        }

        var second = Cut.Of(slot, other, leg);
        if (slot != cut.Slot)
        {
            var (pallets, kg) = turns ? (second.Pallets, second.Kg) : (other.Pallets - second.Pallets, other.Kg - second.Kg);
            (pallets, kg) = (pallets + cut.Pallets, kg + cut.Kg);
            price += CargoWeight * (penalties.OfCargo(trip.Truck, pallets, kg)
                + penalties.OfCargo(other.Truck, trip.Pallets + other.Pallets - pallets, trip.Kg + other.Kg - kg));
        }

        _best = price < _best.Price ? new(second, turns, price) : _best;
    }

    private void Make(in Cut cut, in Cut second, bool turns)
    {
        var (trip, other) = (solution.Trips[cut.Slot], solution.Trips[second.Slot]);
        if (cut.Slot == second.Slot)
        {
            var route = Join(_one, trip.Visits, []);
            route[Math.Min(cut.Leg, second.Leg)..Math.Max(cut.Leg, second.Leg)].Reverse();
            solution.Write(cut.Slot, trip.Truck, route);
            return;
        }

        var given = trip.Visits[cut.Leg..];
        var taken = turns ? other.Visits[..second.Leg] : other.Visits[second.Leg..];
        var one = Join(_one, trip.Visits[..cut.Leg], taken);
        var two = turns ? Join(_other, given, other.Visits[second.Leg..]) : Join(_other, other.Visits[..second.Leg], given);
        if (turns)
        {
            one[cut.Leg..].Reverse();
            two[..given.Length].Reverse();
        }

        Transfer(given, second.Slot);
        Transfer(taken, cut.Slot);
        solution.Write(cut.Slot, trip.Truck, one);
        solution.Write(second.Slot, other.Truck, two);
    }

    private void Transfer(ReadOnlySpan<Visit> visits, int slot)
    {
        foreach (ref readonly var visit in visits)
        {
            solution.Transfer(visit.Place, slot);
        }
    }

    private static Span<Visit> Join(Visit[] buffer, ReadOnlySpan<Visit> head, ReadOnlySpan<Visit> tail)
    {
        head.CopyTo(buffer);
        tail.CopyTo(buffer.AsSpan(head.Length));
        return buffer.AsSpan(0, head.Length + tail.Length);
    }

    /// <summary>A leg of a trip, with the cargo that is delivered before it.</summary>
    private readonly record struct Cut(int Slot, int Leg, int Pallets, double Kg)
    {
        public static Cut Of(int slot, Trip trip, int leg)
        {
            var (pallets, kg) = (0, 0.0);
            foreach (ref readonly var visit in trip.Visits[..leg])
            {
                (pallets, kg) = (pallets + visit.Pallets, kg + visit.Kg);
            }

            return new(slot, leg, pallets, kg);
        }
    }

    private readonly record struct Link(Cut Other, bool Turns, double Price);
}
