using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Inserts waiting orders one by one, in an order drawn anew each time, and picks the parts of split orders.</summary>
internal sealed class Recreate(Instance instance, Solution solution, Insertion insertion, Scale scale, Dice dice)
{
    /// <summary>How often the first order gets a truck of its own. No single order would pay for one.</summary>
    private const double OpenChance = 0.02;

    /// <summary>How often orders go in at any price. A later one may make their trip legal.</summary>
    private const double ForceChance = 0.1;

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
        insertion.LegalOnly = true;
        for (var i = 0; i < places.Count && (i % 256 != 255 || !deadline.HasPassed); i++)
        {
            Insert(places[i], double.PositiveInfinity);
            solution.Keep();
        }

        insertion.LegalOnly = false;
    }

    /// <summary>Inserts each order that is worth its price, legal or not.</summary>
    public void Apply(List<int> places)
    {
        var order = CollectionsMarshal.AsSpan(places);
        Sort(order, dice.Below(instance.IsTimed ? 13 : 11) switch
        {
            < 4 => Priority.Random,
            < 8 => Priority.Large,
            < 10 => Priority.Far,
            10 => Priority.Near,
            _ => Priority.Urgent,
        });
        if (!order.IsEmpty && dice.Chance(OpenChance) && instance.Trucks[dice.Below(instance.Trucks.Length)] is var truck
            && solution.HasSpare(truck))
        {
            insertion.Open(NextPart(order[0]), truck);
        }

        var palletPrize = dice.Chance(ForceChance) ? double.PositiveInfinity : scale.PalletPrize;
        foreach (var place in order)
        {
            Insert(place, palletPrize);
        }
    }

    private void Insert(int place, double palletPrize)
    {
        while (solution.Waiting(place) > 0)
        {
            var visit = NextPart(place);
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
    private Visit NextPart(int place)
    {
        if (!instance.MaySplit[place])
        {
            return instance.Orders[place];
        }

        var rest = instance.Orders[place] with { Pallets = solution.Waiting(place) };
        var truck = instance.Trucks[dice.Below(instance.Trucks.Length)];
        var part = rest with { Pallets = Math.Max(1, truck.Room(rest)) };
        switch (insertion.LegalOnly ? 0 : dice.Below(5))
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
                Priority.Large => -((order.Pallets / scale.Order.FloorPallets) + (order.Kg / scale.Order.PayloadKg)),
                Priority.Far => -instance.Roads.Km(0, order.Place),
                Priority.Near => instance.Roads.Km(0, order.Place),
                _ => instance.Service[order.Place].Latest - instance.Service[order.Place].Earliest,
            };
        }

        keys.Sort(places);
    }
}
