using Tridem.Checking;

namespace Tridem.Diagnosis;

/// <summary>Tries orders alone on one kind of truck.</summary>
/// <param name="type">The kind of truck.</param>
/// <param name="rules">The rules to load by.</param>
/// <param name="used">How many routes of the plan have such a truck.</param>
internal sealed class TruckTrial(VehicleType type, Rules rules, int used)
{
    private readonly TrialLoad _empty = new(type, rules);
    private readonly Dictionary<Cargo, LoneLoad> _loads = [];
    private readonly string? _shortage = used >= type.Count ? Shortage(type.Id, type.Count.Value) : null;

    public Verdict Judge(Cargo cargo, LoneTrip trip)
    {
        if (!_loads.TryGetValue(cargo, out var load))
        {
            _loads[cargo] = load = new LoneLoad(type, _empty, rules, cargo);
        }

        var shift = load.Fits ? trip.ShiftObstacle(type) : null;
        if (load.Obstacle is null && shift is null)
        {
            var what = load.LegalPallets < cargo.Pallets ? $"{Wording.Number(load.LegalPallets)} of these pallets" : "it";
            return _shortage is null
                ? new(type, VerdictKind.Free, $"a free {type.Id} can take {what} alone; give the search more time or iterations")
                : type.Count == 0 ? new(type, VerdictKind.NoneInFleet, $"{_shortage}; one could take {what}")
                : new(type, VerdictKind.InUse, $"{_shortage}; one more could take {what}");
        }

        var kind = type.Count == 0 ? VerdictKind.Useless : load.Fits ? VerdictKind.Blocked : VerdictKind.TooSmall;
        string?[] obstacles = [load.Obstacle, shift, kind == VerdictKind.TooSmall ? null : _shortage];
        return new(type, kind, string.Join("; also, ", obstacles.OfType<string>()));
    }

    private static string Shortage(string id, int count) => count switch
    {
        0 => $"the fleet has no {id} (its count is 0)",
        1 => $"the only {id} is in use",
        _ when id.All(char.IsAsciiLetter) && !"hsxyz".Contains(char.ToLowerInvariant(id[^1])) =>
            $"all {Wording.Count(count, id)} are in use",
        _ => $"all {Wording.Number(count)} trucks of type {id} are in use",
    };
}
