using Tridem.Validation;

namespace Tridem.Formats.Vrplib;

/// <summary>The vehicles of a VRPLIB file. Like ones in a row become one type, so the fleet keeps the file's order.</summary>
internal static class VrpFleet
{
    public const string OnlyId = "vehicle";

    private const string Capacity = "CAPACITY";
    private const string FixedCost = "VEHICLES_FIXED_COST";
    private const string UnitCost = "VEHICLES_UNIT_DISTANCE_COST";
    private const string MaxDistance = "VEHICLES_MAX_DISTANCE";
    private const string MaxDuration = "VEHICLES_MAX_DURATION";

    /// <summary>What is given either once for all vehicles, or in a section with a line for each.</summary>
    public static string[] Figures { get; } = [Capacity, FixedCost, UnitCost, MaxDistance, MaxDuration];

    public static List<VehicleType> Read(VrpFile file, IReadOnlyList<Order> orders)
    {
        int? count = file["VEHICLES"]?.WithAtMost(2).Whole(1, "VEHICLES");

        // Counted by the lines that are there, so that no memory goes to a number that the file merely claims.
        var section = Figures.Select(figure => $"{figure}_SECTION").FirstOrDefault(name => file[name] is not null);
        var listed = section is null ? 1 : file.Rows(section, "VEHICLES", 1).Length;
        var figures = Figures.ToDictionary(figure => figure, figure => file.Each(figure, "VEHICLES", listed));
        var length = RouteLength(file, orders);
        var capacities = figures[Capacity] ?? [file.Required(Capacity).Amount(1, Capacity)];

        var runs = new List<(VehicleType Type, int Count)>();
        for (var i = 0; i < listed; i++)
        {
            var type = new VehicleType
            {
                Id = OnlyId,
                PayloadKg = capacities[i],
                FixedCost = figures[FixedCost]?[i] ?? 0,
                CostPerKm = figures[UnitCost]?[i] ?? 1,
                MaxShiftMinutes = new[] { length, figures[MaxDistance]?[i], figures[MaxDuration]?[i] }.Min(),
            };
            if (runs.Count > 0 && runs[^1].Type == type)
            {
                runs[^1] = (type, runs[^1].Count + 1);
            }
            else
            {
                runs.Add((type, 1));
            }
        }

        return runs is [var only]
            ? [only.Type with { Count = count }]
            : [.. runs.Select((run, i) => run.Type with { Id = $"type-{i + 1}", Count = run.Count })];
    }

    /// <summary>
    /// A unit of distance takes a minute, so a limit on length is a shift: as long as the shift counts nothing that the limit
    /// leaves out. DISTANCE counts service but no waiting, and VEHICLES_MAX_DISTANCE counts neither.
    /// </summary>
    private static double? RouteLength(VrpFile file, IReadOnlyList<Order> orders)
    {
        var driven = file[MaxDistance] ?? file[$"{MaxDistance}_SECTION"];
        var clash = (file["DISTANCE"] ?? driven) is { } limit && file["TIME_WINDOW_SECTION"] is not null ? (limit, "time windows")
            : driven is not null && orders.Any(order => order.ServiceMinutes > 0) ? (driven, "service times")
            : default;
        return clash is ({ } line, var others)
            ? throw line.Fault($"{FaultList.Quote(line.Words[0])} is not supported together with {others}",
                $"Use {MaxDuration}, which limits driving, service and waiting together.")
            : file["DISTANCE"]?.WithAtMost(2).Amount(1, "DISTANCE");
    }
}
