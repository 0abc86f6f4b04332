using Tridem.Evaluation;

namespace Tridem.Exact.Pricing;

/// <summary>
/// The end of a route: the orders that are loaded first. What is illegal here stays illegal whatever is loaded behind
/// it, which is the one sense in which legality is monotone.
/// </summary>
/// <param name="Cargo">Their pallets.</param>
/// <param name="LeastGapCm">The narrowest front gap that all their legs allow.</param>
/// <param name="MostGapCm">The widest.</param>
/// <param name="Day">From the service of the last order loaded until the truck is home.</param>
internal readonly record struct Ending(Cargo Cargo, double LeastGapCm, double MostGapCm, TimeSegment Day);

/// <summary>Builds the routes of one truck from their end, in loading order, under every rule.</summary>
internal sealed class Stowage(Instance instance, Truck truck, double[] leastMinutesTo)
{
    private readonly Envelope? _envelope = truck.Envelope;
    private readonly HalfPlane[] _limits = [.. truck.Envelope?.Planes ?? []];

    public Ending Empty => new(default, 0, _envelope?.MaxGapCm ?? 0, instance.Service[0]);

    public static Cargo Load(Envelope? envelope, in Cargo cargo, int pallets, double kgPerPallet) =>
        envelope?.Load(cargo, pallets, kgPerPallet) ?? new(cargo.Pallets + pallets, cargo.Kg + (pallets * kgPerPallet), 0, 0);

    /// <summary>Puts a stop before the ending's first, which is <paramref name="next"/>, unless no legal route ends so.</summary>
    public bool TryPrepend(int place, int next, in Ending ending, out Ending longer)
    {
        var order = instance.Orders[place];
        var (cargo, leastCm, mostCm, day) = longer = ending;
        var pallets = cargo.Pallets + order.Pallets;
        if (pallets > truck.Slots || cargo.Kg + order.Kg > truck.PayloadKg + Lenience.Kg)
        {
            return false;
        }

        for (var batch = _envelope is { ChecksEveryPallet: true } ? 1 : order.Pallets; cargo.Pallets < pallets;)
        {
            cargo = Load(_envelope, cargo, batch, order.KgPerPallet);
            foreach (ref readonly var limit in _limits.AsSpan())
            {
                var overKg = (limit.PerKg * cargo.Kg) + (limit.PerKgCm * cargo.KgCm) - limit.RoomKg - Lenience.Kg;
                var kgPerGapCm = limit.PerKgCm * cargo.Kg;
                if (overKg + (kgPerGapCm * (kgPerGapCm < 0 ? mostCm : leastCm)) > 0)
                {
                    return false;
                }

                if (overKg + (kgPerGapCm * (kgPerGapCm < 0 ? leastCm : mostCm)) > 0)
                {
                    var gapCm = -overKg / kgPerGapCm;
                    (leastCm, mostCm) = kgPerGapCm < 0 ? (Math.Ceiling(gapCm), mostCm) : (leastCm, Math.Floor(gapCm));
                }
            }
        }

        mostCm = mostCm > 0 ? Math.Min(mostCm, _envelope!.WidestGapCm(pallets)) : mostCm;
        day = instance.IsTimed ? instance.Service[place].Then(instance.Roads.Minutes(place, next), day) : day;
        longer = new(cargo, leastCm, mostCm, day);
        return leastCm <= mostCm && IsInTime(leastMinutesTo[place], day);
    }

    /// <summary>Whether the ending, which starts at this place, is a legal route as it stands.</summary>
    public bool IsRoute(int first, in Ending ending) => IsInTime(instance.Roads.Minutes(0, first), ending.Day);

    /// <summary>Whether the time and the roads let any route drive from the one place straight to the other.</summary>
    public bool MayDrive(int from, int to)
    {
        var (roads, service) = (instance.Roads, instance.Service);
        return !instance.IsTimed || IsInTime(leastMinutesTo[from], service[from].Then(roads.Minutes(from, to), service[to]));
    }

    private bool IsInTime(double minutesThere, in TimeSegment rest)
    {
        if (!instance.IsTimed)
        {
            return true;
        }

        var day = instance.Service[0].Then(minutesThere, rest);
        return day.WarpMinutes <= Lenience.Minutes && day.Minutes <= truck.MaxShiftMinutes + (2 * Lenience.Minutes);
    }
}
