using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>
/// Reads routes from a sheet: our own after a planner has changed it, or any that has a route and an order's id.
/// </summary>
internal sealed class PlanSheetReader
{
    private static readonly Meaning RouteName = new("route", "the route",
        "route id,route no,route nr,route number,route name,tour,tour nr,tournummer,trip,rit,ritnr,ritnummer,routenummer,tournee")
    {
        Fallbacks = "vehicle,vehicle id,truck,voertuig,wagen,vrachtwagen,vehicule,camion,fahrzeug,lkw",
    };

    private static readonly Meaning Type = new("vehicle type", "the type of truck",
        "truck type,voertuigtype,type vehicule,fahrzeugtyp")
    {
        Fallbacks = "vehicle,truck",
    };

    private static readonly Meaning Sequence = new("stop", "the stop's number",
        "stop no,stop nr,stop number,sequence,seq,stop sequence,position,volgorde,volgnummer,arret,ordre,reihenfolge,stopp");

    private static readonly Meaning Planned = new("planned stop", "the stop's number as planned", "");
    private static readonly Meaning Gap = new("front gap", "the front gap", "gap") { Quantity = Quantity.Length };

    private static readonly Glossary Glossary =
        new("Stops", RouteName, OrderColumns.Id, OrderColumns.Pallets, Type, Sequence, Planned, Gap);

    private readonly Table _table;
    private readonly Problem _problem;
    private readonly IdIndex _ids;

    private PlanSheetReader(Table table, Problem problem) => (_table, _problem, _ids) = (table, problem, new(problem));

    public static StoredPlan Read(Source source, Problem problem)
    {
        var options = new ReadOptions();
        var table = TableSearch.Find(source, Glossary, options);
        ColumnMap.Apply(table, Glossary, options.Columns);
        if (table[RouteName] is null || table[OrderColumns.Id] is null)
        {
            table.Faults.Add(table.Heading, null, "a plan needs a column of routes and one of orders",
                "Head them 'route' and 'id'.");
        }

        table.Faults.ThrowIfAny();
        var reader = new PlanSheetReader(table, problem);
        var drafts = reader.Drafts();
        table.Faults.ThrowIfAny();
        return new(TruckChoice.Complete(problem, drafts, table.Notes)) { Notes = table.Notes };
    }

    private List<RouteDraft> Drafts()
    {
        var (route, id) = (_table[RouteName], _table[OrderColumns.Id]);
        var rows = _table.Rows.FindAll(row => !row[id].IsBlank && _ids.Find(row[id].Text) != 0);
        if (rows.FindAll(row => row[route].IsVoid) is [_, ..] unrouted)
        {
            _table.Notes.Add($"Taken as unplanned, for want of a route: {Table.RowsIn(unrouted)}.");
        }

        return [.. rows.Where(row => !row[route].IsVoid).GroupBy(row => row[route].Text)
            .Select(stops => Draft(stops.Key, [.. stops]))];
    }

    private RouteDraft Draft(string name, List<SheetRow> rows)
    {
        var typeId = Shared(rows, _table[Type], "type of truck") is { } typed ? TypeId(typed) : null;
        var gap =
            Shared(rows, _table[Gap], "front gap") is { } row ? _table.Whole(row, _table[Gap], 0, int.MaxValue, Unit.Cm) : null;
        return new(name, [.. InDeliveryOrder(name, rows).Select(ReadStop)], typeId, gap);
    }

    /// <summary>
    /// Stop numbers give the order. But where they are still those that we wrote, it is the rows that a planner has moved.
    /// </summary>
    private List<SheetRow> InDeliveryOrder(string name, List<SheetRow> rows)
    {
        var (stop, planned) = (_table[Sequence], _table[Planned]);
        if (rows.TrueForAll(row => row[stop].IsVoid))
        {
            return rows;
        }

        var untouched = planned is not null && rows.TrueForAll(row => row[stop].Text == row[planned].Text);
        var numbered = rows.OrderBy(row =>
            untouched || _table.Require(row, stop, "stop's number") ? _table.Number(row, stop) : null).ToList();
        if (!numbered.SequenceEqual(rows))
        {
            _table.Notes.Add($"Route {FaultList.Quote(name)} follows "
                + (untouched ? "the order of its rows, as its stop numbers are unchanged." : "its stop numbers, not its rows."));
        }

        return untouched ? rows : numbered;
    }

    /// <summary>The first row that fills a column on which all of a route's rows must agree.</summary>
    private SheetRow? Shared(List<SheetRow> rows, Column? column, string what)
    {
        var first = rows.Find(row => !row[column].IsVoid);
        if (first is not null && rows.Find(row => !row[column].IsVoid && row[column].Text != first[column].Text) is { } other)
        {
            _table.Faults.Add(other, column,
                $"the {what} differs from {first[column].Quoted} in row {first.Number} of this route",
                "Make them the same, or empty the cell of a stop that you moved here.");
        }

        return first;
    }

    private string? TypeId(SheetRow row)
    {
        var cell = row[_table[Type]];
        var type = _problem.Fleet.FirstOrDefault(type => type.Id == cell.Text)
            ?? _problem.Fleet.FirstOrDefault(type => ColumnMap.Names(type.Id, cell.Text.TrimStart('\'')));
        if (type is null)
        {
            _table.Faults.Add(row, _table[Type], $"the fleet has no {cell.Quoted}",
                $"Empty the column, or use one of: {string.Join(", ", _problem.Fleet.Select(known => known.Id))}.");
        }

        return type?.Id;
    }

    private Stop ReadStop(SheetRow row)
    {
        var id = _table[OrderColumns.Id];
        if (_ids.Find(row[id].Text) is not { } place)
        {
            _table.Faults.Add(row, id, $"the problem has no order {row[id].Quoted}",
                "Check that the plan belongs to this problem.");
            return default;
        }

        var order = _problem.Orders[place - 1];
        return new(order.Id,
            _table.Whole(row, _table[OrderColumns.Pallets], 1, InputLimits.PalletsAnOrder) ?? order.Pallets);
    }
}
