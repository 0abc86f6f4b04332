using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>Reads what a pallet weighs. A misread weight overloads a truck, so no unit is ever assumed.</summary>
internal sealed class Weights
{
    // The range spans a factor of a thousand, so just one reading of 1.200 can lie in it.
    private const double LightestKg = 5;
    private const double HeaviestKg = 5000;

    private readonly Table _table;
    private readonly Column? _each;
    private readonly Column? _total;
    private readonly HashSet<int> _withoutUnit = [];
    private readonly List<SheetRow> _light = [];
    private readonly List<SheetRow> _heavy = [];

    public Weights(Table table)
    {
        (_table, _each, _total) = (table, table[OrderColumns.PalletWeight], table[OrderColumns.Weight]);
        if ((_each ?? _total) is null)
        {
            table.Faults.Add(table.Heading, null, "no column holds the weight",
                "Head one 'kg per pallet' or 'Total weight (kg)', or name it: --column weight:kg=HEADING, "
                + "or --column pallet-weight:kg=HEADING.");
        }
    }

    public string Reading => _each is null
        ? $"{_total?.Quoted} taken as the order's total"
        : $"{_each.Quoted} taken as the weight of each pallet";

    public double KgPerPallet(SheetRow row, int? pallets)
    {
        if (row[_total].IsVoid && !_table.Require(row, _each ?? _total, "weight"))
        {
            return 0;
        }

        var (each, share) = (Read(row, _each, 1), pallets is { } count ? Read(row, _total, count) : null);

        // Either may have been rounded.
        if (each is { } a && share is { } b && Math.Abs(a - b) > Math.Max(1, 0.01 * a))
        {
            _table.Faults.Add(row, _total, $"{row[_total].Quoted} is not {pallets} times the {Wording.Kg(a)} in {_each!.Label}",
                "Correct one of them, or leave one empty.");
        }

        var kg = each ?? share ?? 0;
        (kg is > 0 and < LightestKg ? _light : kg >= HeaviestKg ? _heavy : null)?.Add(row);
        return kg;
    }

    /// <summary>Remarks on unlikely weights, and refuses a sheet that is full of them.</summary>
    public void Review(int orders, bool isOnEarth)
    {
        if (isOnEarth && _light.Count > orders / 2)
        {
            _table.Faults.Add(_light[0], _each ?? _total, $"most pallets would weigh under {Wording.Kg(LightestKg)}, as here",
                "Check the unit in the heading, and that no thousands mark became a decimal mark.");
        }
        else if (isOnEarth && _light.Count > 0)
        {
            _table.Notes.Add($"warning: a pallet weighs under {Wording.Kg(LightestKg)} in {Table.RowsIn(_light)}.");
        }

        if (_heavy.Count > 0)
        {
            _table.Notes.Add($"warning: a pallet weighs {Wording.Kg(HeaviestKg)} or more in {Table.RowsIn(_heavy)}.");
        }
    }

    private double? Read(SheetRow row, Column? column, int pallets)
    {
        var cell = row[column];
        if (column is null || cell.IsVoid)
        {
            return null;
        }

        if (Figure.Of(cell) is not { Value: >= 0 and <= Entry.Largest / 1000 } figure
            || (figure.Suffix is not "" && Unit.Named(figure.Suffix)?.Quantity != Quantity.Mass))
        {
            _table.Faults.Add(row, column, $"{cell.Quoted} is not a weight", "Give a number from 0, in kg, t or lb.");
            return null;
        }

        if ((Unit.Named(figure.Suffix) ?? column.Unit) is not { } unit)
        {
            if (_withoutUnit.Add(column.Index))
            {
                _table.Faults.Add(row, column, $"neither {cell.Quoted} nor the heading says kg, t or lb",
                    $"Add the unit to the heading, or give it as in --column {column.Meaning!.Name}:kg={column.Letter}.");
            }

            return null;
        }

        if (!figure.InDoubt)
        {
            return Kg(figure.Value);
        }

        // The reading must give a likely pallet, and must not go against the sheet's other figures.
        double[] readings = figure.Under(_table.MarkOf(column)) is { } value ? [value] : [figure.Value, figure.Thousands];
        if (readings.Select(Kg).Where(kg => kg is >= LightestKg and < HeaviestKg).ToList() is [var likely])
        {
            return likely;
        }

        _table.RefuseDoubt(row, column, figure);
        return null;

        double Kg(double amount) => unit.To(Unit.Kg, amount) / pallets;
    }
}
