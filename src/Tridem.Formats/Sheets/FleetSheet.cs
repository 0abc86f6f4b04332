using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>
/// A fleet as a sheet: a row for each type of truck. Its columns are the fields of the JSON form, and those of an axle start
/// with the axle's name. Unlike in an order sheet, an unknown column is a fault, since it may be a misspelt limit.
/// </summary>
internal static class FleetSheet
{
    private static readonly VehicleType Defaults = new() { Id = "" };

    private static readonly Meaning Id = new("id", "the truck's id", "type,truck,truck type,vehicle,vehicle type");
    private static readonly Meaning Payload = new("payloadKg", "the payload", "payload") { Quantity = Quantity.Mass };
    private static readonly Meaning Count = new("count", "the number of trucks", "number,trucks");
    private static readonly Meaning FixedCost = new("fixedCost", "the fixed cost", "");
    private static readonly Meaning CostPerKm = new("costPerKm", "the cost of a kilometre", "cost km");
    private static readonly Meaning Shift = new("maxShiftMinutes", "the longest shift", "max shift") { Quantity = Quantity.Time };
    private static readonly Meaning Length = Measure("lengthCm", "the floor's length", "floor length,floor");
    private static readonly Meaning Across = new("across", "the pallets in a row", "pallets across");
    private static readonly Meaning RowDepth = Measure("rowDepthCm", "the depth of a row", "row depth");
    private static readonly Meaning Gap = Measure("maxFrontGapCm", "the widest front gap", "max front gap");
    private static readonly Meaning Kingpin = Measure("kingpinCm", "the kingpin's place", "kingpin");
    private static readonly Meaning Remarks = new("name", "a remark", "remarks,remark,notes,note,comment,comments,description");

    private static readonly Meaning[] OfTruck =
        [Id, Payload, Count, FixedCost, CostPerKm, Shift, Length, Across, RowDepth, Gap, Kingpin, Remarks];

    private static readonly Glossary Truck = new("Fleet", OfTruck);

    public static bool IsTab(string name) =>
        Glossary.Words(name) is ["fleet" or "trucks" or "vloot" or "wagenpark" or "flotte" or "fuhrpark"];

    public static IReadOnlyList<VehicleType> Read(Source source) => Read(source, null);

    public static IReadOnlyList<VehicleType> Read(Source source, string? tab)
    {
        var options = new ReadOptions { Sheet = tab };
        var table = TableSearch.Find(source, Truck, options);
        List<AxleColumns> axles = [.. table.Columns.Select(column => AxleName(column.Heading)).OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase).Select(name => new AxleColumns(name))];
        ColumnMap.Apply(table, new("Fleet", [.. OfTruck, .. axles.SelectMany(axle => axle.All)]), options.Columns);
        foreach (var column in table.Columns.Where(column => column is { Meaning: null, Sample.Count: > 0 }))
        {
            if (!Truck.Senses(column.Heading).Any())
            {
                table.Faults.Add(table.Heading, column, "a fleet has no such column",
                    "Head it as in the workbook of 'tridem template', or as Remarks.");
            }
        }

        if (table[Id] is null)
        {
            table.Faults.Add(table.Heading, null, "no column holds the truck's id", "Head one 'id'.");
            table.Faults.ThrowIfAny();
        }

        foreach (var row in table.Rows.Where(row => IsNoTruck(table, row)))
        {
            table.Faults.Add(row, table[Id], $"{row[table[Id]].Quoted} looks like a total or a note, not a truck",
                "Delete the row, or give the truck a name and figures of its own.");
        }

        var fleet = table.Rows.ConvertAll(row => Read(table, row, axles));
        foreach (var fault in ProblemValidation.Faults(fleet))
        {
            // A place is a path such as fleet[2].axles[0].maxKg.
            var path = fault.Place.Split('[', ']', '.');
            var row = path.Length > 1 && int.TryParse(path[1], out var at) ? table.Rows[at] : null;
            var column = Array.Find(table.Columns, column => column.Meaning?.Name == path[^1]);
            table.Faults.Add(row, column, fault.Cause, fault.Remedy);
        }

        table.Faults.ThrowIfAny();
        return fleet;
    }

    /// <summary>The sheet that reads back as this fleet.</summary>
    public static OutSheet Of(IReadOnlyList<VehicleType> fleet)
    {
        var names = fleet.SelectMany(type => type.Axles).Select(axle => axle.Name).Distinct().ToList();
        string[] headings =
        [
            "id", "count", "fixed cost", "cost per km", "max shift (min)", "payload (kg)", "floor length (cm)", "across",
            "row depth (cm)", "max front gap (cm)", "kingpin (cm)",
            .. names.SelectMany(name => AxleColumns.Headings, (name, heading) => $"{name} {heading}"), "remarks",
        ];
        return new("Fleet", headings, fleet.Select(type => (object?[])
        [
            type.Id, type.Count, type.FixedCost, type.CostPerKm, type.MaxShiftMinutes, type.PayloadKg, type.Floor.LengthCm,
            type.Floor.Across, type.Floor.RowDepthCm, type.MaxFrontGapCm, type.KingpinCm,
            .. names.Select(name => type.Axles.FirstOrDefault(axle => axle.Name == name))
                .SelectMany(axle => (object?[])[axle?.PositionCm, axle?.EmptyKg, axle?.MaxKg, axle?.MinKg, axle?.MinShare]),
            FleetPresets.IsTypical(type) ? FleetPresets.Caution : null,
        ]));
    }

    /// <summary>As a truck, a total would carry as much as the whole fleet, and a note would have no limit at all.</summary>
    private static bool IsNoTruck(Table table, SheetRow row) => !row[table[Id]].IsBlank
        && (TotalWords.AreAllOf(row[table[Id]])
            || table.Columns.All(column => column.Meaning == Id || column.Meaning == Remarks || row[column].IsVoid));

    private static Meaning Measure(string name, string description, string headings) =>
        new(name, description, headings) { Quantity = Quantity.Length };

    private static string? AxleName(string heading) =>
        heading.LastIndexOf("position", StringComparison.OrdinalIgnoreCase) is > 0 and var at
            ? heading[..at].Trim(' ', '_', '.')
            : null;

    private static VehicleType Read(Table table, SheetRow row, List<AxleColumns> axles) => new()
    {
        Id = row[table[Id]].Text,
        Count = table.Whole(row, table[Count], 0, int.MaxValue),
        FixedCost = table.Number(row, table[FixedCost]) ?? Defaults.FixedCost,
        CostPerKm = table.Number(row, table[CostPerKm]) ?? Defaults.CostPerKm,
        MaxShiftMinutes = table.Number(row, table[Shift], Unit.Minute),
        PayloadKg = Kg(table, row, Payload),
        Floor = new()
        {
            LengthCm = table.Number(row, table[Length], Unit.Cm),
            Across = table.Whole(row, table[Across], 1, int.MaxValue) ?? Defaults.Floor.Across,
            RowDepthCm = table.Number(row, table[RowDepth], Unit.Cm) ?? Defaults.Floor.RowDepthCm,
        },
        MaxFrontGapCm = ColumnMap.Names("any", row[table[Gap]].Text)
            ? Rules.AnyFrontGap
            : table.Whole(row, table[Gap], 0, int.MaxValue, Unit.Cm) ?? Defaults.MaxFrontGapCm,
        KingpinCm = table.Number(row, table[Kingpin], Unit.Cm),
        Axles = [.. axles.Select(axle => axle.Read(table, row)).OfType<Axle>().OrderBy(axle => axle.PositionCm)],
    };

    private static double? Kg(Table table, SheetRow row, Meaning meaning)
    {
        var column = table[meaning];
        if (column is { Unit: null } && Glossary.UnitIn(column.Heading, Quantity.Mass) is null
            && Figure.Of(row[column]) is { Suffix: "" })
        {
            table.Faults.Add(row, column, "neither the cell nor the heading says kg, t or lb", "Add the unit to the heading.");
        }

        return table.Number(row, column, Unit.Kg);
    }

    private sealed class AxleColumns(string name)
    {
        public static readonly string[] Headings = ["position (cm)", "empty (kg)", "max (kg)", "min (kg)", "min share"];

        public Meaning[] All { get; } =
        [
            Measure($"{name} position", "the axle's place", ""),
            new($"{name} empty", "the axle's load when empty", "") { Quantity = Quantity.Mass },
            new($"{name} max", "the axle's upper limit", "") { Quantity = Quantity.Mass },
            new($"{name} min", "the axle's lower limit", "") { Quantity = Quantity.Mass },
            new($"{name} min share", "the axle's least share", ""),
        ];

        /// <summary>None if this truck has no such axle.</summary>
        public Axle? Read(Table table, SheetRow row) =>
            All.All(meaning => row[table[meaning]].IsVoid) || !table.Require(row, table[All[0]], "axle's position") ? null : new()
            {
                Name = name,
                PositionCm = table.Number(row, table[All[0]], Unit.Cm) ?? 0,
                EmptyKg = Kg(table, row, All[1]) ?? 0,
                MaxKg = Kg(table, row, All[2]),
                MinKg = Kg(table, row, All[3]),
                MinShare = table.Number(row, table[All[4]]),
            };
    }
}
