using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Inserts waiting orders one by one, in an order drawn anew each time, and picks the parts of split orders.</summary>
internal sealed class Recreate(Instance instance, Solution solution, Insertion insertion, Scale scale, double blink, Dice dice)
{
    /// <summary>How often the first order gets a truck of its own. No single order would pay for one.</summary>
    private const double OpenChance = 0.02;

    /// <summary>How often, while pallets wait, some orders go in at any price. A later one may make their trip legal.</summary>
    private const double ForceChance = 0.2;

    /// <summary>A wild iteration blinks often and scatters some orders. With few orders, greed only repeats itself.</summary>
    private const double WildBlink = 0.3, ScatterChance = 0.3;

    private readonly double _wildChance = Math.Min(0.3, 1.5 / instance.OrderCount);

    /// <summary>Whether all orders go whole, and no change of truck or direction can make up for a dear insertion.</summary>
    private readonly bool _pricesOnlyRise =
        instance.Trucks.Length == 1 && instance.Roads.IsGeometric && !instance.MaySplit.Contains(true);
    private readonly double[] _keys = new double[instance.Orders.Length];

    private enum Priority
    {
        Random,
        Large,
        Far,
        Near,
        Urgent,
    }

    /// <summary>Inserts each order where that is legal, or leaves it waiting, until the deadline.</summary>
    public void Construct(List<int> places, Deadline deadline)
    {
        Sort(CollectionsMarshal.AsSpan(places), Priority.Far);
        (insertion.LegalOnly, insertion.Blink) = (true, 0);
        for (var i = 0; i < places.Count && (i % 256 != 255 || !deadline.HasPassed); i++)
        {
            Insert(places[i], double.PositiveInfinity, varyParts: false);
            solution.Keep();
        }
    }

    /// <summary>
    /// Inserts each order that is worth its price. Gives up, and returns false, once the change is sure to be too dear.
    /// </summary>
    public bool Apply(List<int> places, bool legalOnly, double mostChange)
    {
        var isWild = dice.Chance(_wildChance);
        insertion.Blink = isWild ? WildBlink : blink;
        var order = CollectionsMarshal.AsSpan(places);
        Sort(order, dice.Below(instance.IsTimed ? 13 : 11) switch
        {
            < 4 => Priority.Random,
            < 8 => Priority.Large,
            < 10 => Priority.Far,
            10 => Priority.Near,
            _ => Priority.Urgent,
        });
        if (!order.IsEmpty && dice.Chance(OpenChance))
        {
            insertion.Open(NextPart(order[0], vary: true));
        }

        var mayForce = !solution.WaitingPlaces.IsEmpty && dice.Chance(ForceChance);
        if (_pricesOnlyRise && !isWild && solution.WaitingPlaces.IsEmpty)
        {
            insertion.LegalOnly = legalOnly;
            foreach (var place in order)
            {
                var mostPrice = mostChange - solution.PriceChange + Relief();
                if (solution.Waiting(place) > 0 && !insertion.Try(instance.Orders[place], mostPrice))
                {
                    return false;
                }
            }

            return true;
        }

        foreach (var place in order)
        {
            if (isWild && solution.Waiting(place) > 0 && dice.Chance(ScatterChance))
            {
                insertion.Scatter(NextPart(place, vary: true));
            }

            var forced = mayForce && dice.Chance(0.5);
            insertion.LegalOnly = legalOnly && !forced;
            Insert(place, forced ? double.PositiveInfinity : scale.PalletPrize, varyParts: true);
        }

        return true;
    }

    /// <summary>The penalties that a further stop may yet lift from the changed trips.</summary>
    private double Relief()
    {
        var relief = 0.0;
        foreach (var (slot, _) in solution.IsLegal ? [] : solution.Touched)
        {
            var trip = solution.Trips[slot];
            relief += trip.Excess.AxleKg + trip.Excess.Minutes > 0 ? trip.Price - trip.Cost : 0;
        }

        return relief;
    }

    private void Insert(int place, double palletPrize, bool varyParts)
    {
        while (solution.Waiting(place) > 0)
        {
            var visit = NextPart(place, varyParts);
            while (!insertion.Try(visit, visit.Pallets * palletPrize))
            {
                if (!instance.MaySplit[place] || visit.Pallets == 1)
                {
                    return;
                }

                visit = visit with { Pallets = visit.Pallets * 3 / 4 };
            }
        }
    }

    /// <summary>The whole order, or of a split one: a truckload that is legal alone, what fills a trip up, or any part.</summary>
    private Visit NextPart(int place, bool vary)
    {
        if (!instance.MaySplit[place])
        {
            return instance.Orders[place];
        }

        var rest = instance.Orders[place] with { Pallets = solution.Waiting(place) };
        var truck = instance.Trucks[dice.Below(instance.Trucks.Length)];
        var part = rest with { Pallets = Math.Max(1, truck.Room(rest)) };
        switch (vary ? dice.Below(5) : 0)
        {
            case 0 or 1:
                while (part.Pallets > 1 && truck.AxleExcessKg(new(in part)) > 0)
                {
                    part = part with { Pallets = part.Pallets - 1 };
                }

                return part;
            case 2 when solution.Touched is { IsEmpty: false } touched:
                var trip = solution.Trips[touched[dice.Below(touched.Length)].Slot];
                return rest with { Pallets = Math.Max(1, trip.Truck.Room(rest, trip.Pallets, trip.Kg)) };
            case 3:
                return rest with { Pallets = dice.Between(1, part.Pallets) };
            default:
                return part;
        }
    }

    private void Sort(Span<int> places, Priority priority)
    {
        dice.Shuffle(places);
        if (priority == Priority.Random)
        {
            return;
        }

        var keys = _keys.AsSpan(0, places.Length);
        for (var i = 0; i < places.Length; i++)
        {
            var order = instance.Orders[places[i]];
            keys[i] = priority switch
            {
                Priority.Large => -((order.Pallets * scale.Order.PayloadKg) + (order.Kg * scale.Order.FloorPallets)),
                Priority.Far => -instance.Roads.Km(0, order.Place),
                Priority.Near => instance.Roads.Km(0, order.Place),
                _ => instance.Service[order.Place].Latest - instance.Service[order.Place].Earliest,
            };
        }

        keys.Sort(places);
    }
}
