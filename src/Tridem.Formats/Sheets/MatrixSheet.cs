using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>
/// Road distances or times: ids along the top and down the side, in any order, and a row for each origin.
/// Places that the day does not have are passed over, so one table can serve every day.
/// </summary>
internal sealed class MatrixSheet
{
    private static readonly HashSet<string> NoRoad =
        new(["", "-", "x", "null", "none", "na", "n/a", "inf", "infinity"], StringComparer.OrdinalIgnoreCase);

    private readonly Sheet _sheet;
    private readonly IdIndex _index;
    private readonly Unit _unit;
    private readonly SheetFaults _faults;
    private readonly HashSet<char?> _marks = [];
    private readonly List<(int Cell, char? Mark)> _inDoubt = [];
    private (SheetRow Row, Column Column)? _firstInDoubt;
    private bool _hasPlainFigures;
    private int _missingRoads;

    private MatrixSheet(Sheet sheet, IdIndex index, Unit unit) =>
        (_sheet, _index, _unit, _faults) = (sheet, index, unit, new(sheet));

    private int Size => _index.Ids.Length;

    /// <summary>The problem with the tables that the options name, if any.</summary>
    public static Problem Apply(Problem problem, ReadOptions options) => (options.Distances ?? options.Durations) is null
        ? problem
        : Apply(
            problem,
            options.Distances is { } km ? Source.Open(km) : null,
            options.Durations is { } minutes ? Source.Open(minutes) : null,
            options.OnNote);

    /// <summary>The problem with these tables in place of its own.</summary>
    public static Problem Apply(Problem problem, Source? distances, Source? durations, Action<string>? onNote = null)
    {
        if (distances is null && problem.Matrix is null)
        {
            throw new InputException("--durations", "there are times but no distances", "Give --distances too.");
        }

        var index = new IdIndex(problem);
        var km = distances is null ? problem.Matrix!.KmCells : Read(distances, index, Unit.Km, "Distances", onNote);
        var minutes = durations is null ? problem.Matrix?.MinuteCells : Read(durations, index, Unit.Minute, "Durations", onNote);
        return problem with { Matrix = new(index.Ids.Length, km, minutes) };
    }

    private static double[] Read(Source source, IdIndex index, Unit unit, string tab, Action<string>? onNote)
    {
        if (index.Ids.Length > InputLimits.MatrixPlaces)
        {
            throw new InputException(source.Name, $"a table may have at most {Wording.Count(InputLimits.MatrixPlaces, "place")}",
                "Plan the day in parts, or by its coordinates.");
        }

        var tabs = Sheet.AllIn(source).Where(sheet => !sheet.IsHidden && sheet.Rows.Any()).Select(sheet => sheet.Name).ToList();
        foreach (var sheet in Sheet.AllIn(source).Where(sheet => tabs is [var only] ? sheet.Name == only : sheet.IsNamed(tab)))
        {
            return new MatrixSheet(sheet, index, unit).Read(onNote);
        }

        throw new InputException(source.Name, tabs.Count == 0 ? "the file is empty" : "the workbook has several sheets",
            $"Give a file with one table, or name its sheet '{tab}'.");
    }

    private double[] Read(Action<string>? onNote)
    {
        using var rows =
            _sheet.Rows.SkipWhile(row => !row.Cells.Skip(1).Any(cell => _index.Find(cell.Text) is not null)).GetEnumerator();
        var heading = rows.MoveNext() ? rows.Current : new(1, []);
        var columns = new Column?[Size];
        foreach (var (at, cell) in heading.Cells.Index().Skip(1))
        {
            Claim(columns, _index.Find(cell.Text), new Column(at, cell.Text), heading, "column");
        }

        RequireAll(columns, "column");
        _faults.ThrowIfAny();
        var written = Glossary.UnitIn(heading[0].Text, _unit.Quantity) ?? _unit;
        // A row of ids is a mere claim to a square of that side, so memory is taken row by row.
        var (cells, origins) = (new double[Size][], new string?[Size]);
        while (rows.MoveNext())
        {
            var row = rows.Current;
            if (_index.Find(row[0].Text) is { } from && Claim(origins, from, row[0].Text, row, "row"))
            {
                if (_sheet.Separator is not null && row.Cells.Length != heading.Cells.Length && row.Filled > heading.Cells.Length)
                {
                    _faults.Add(row, null, "the row has more cells than there are ids", "Check the separators in it.");
                }

                cells[from] = new double[Size];
                for (var to = 0; to < Size; to++)
                {
                    cells[from][to] = from == to ? 0 : Read(row, columns[to]!, (from * Size) + to, written);
                }
            }
        }

        RequireAll(origins, "row");
        _faults.ThrowIfAny();
        Settle(cells);
        _faults.ThrowIfAny();
        onNote?.Invoke($"Read {_sheet.Place}: {Wording.Count(Size, "place")}, in {written.Name}"
            + (_missingRoads == 0 ? "." : $"; {Wording.Count(_missingRoads, "cell")} without a figure taken as no road."));
        return Joined(cells);
    }

    private static double[] Joined(double[][] rows)
    {
        var cells = new double[rows.Length * rows.Length];
        foreach (var (from, row) in rows.Index())
        {
            row.CopyTo(cells, from * rows.Length);
        }

        return cells;
    }

    private bool Claim<T>(T?[] found, int? place, T item, SheetRow row, string kind)
        where T : class
    {
        if (place is not { } at)
        {
            return false;
        }

        if (found[at] is not null)
        {
            _faults.Add(row, item as Column, $"{FaultList.Quote(_index.Ids[at])} has a second {kind}", "Keep one.");
            return false;
        }

        found[at] = item;
        return true;
    }

    private void RequireAll(object?[] found, string kind)
    {
        if (_index.Ids.Where((_, place) => found[place] is null).Select(FaultList.Quote).ToList() is [_, ..] missing)
        {
            _faults.Add($"there is no {kind} for {Table.Some(missing)}",
                "Give the id of the depot and of each order along the top and down the first column.");
        }
    }

    private double Read(SheetRow row, Column column, int at, Unit written)
    {
        var cell = row[column];
        if (Figure.Of(cell) is { Value: >= 0 and <= Entry.Largest } figure
            && (figure.Suffix is "" ? written : Unit.Named(figure.Suffix)) is { } unit && unit.Quantity == _unit.Quantity)
        {
            if (figure.InDoubt)
            {
                _inDoubt.Add((at, figure.DecimalMark));
                _firstInDoubt ??= (row, column);
            }
            else
            {
                _marks.Add(figure.DecimalMark);
                _hasPlainFigures = true;
            }

            return unit.To(_unit, figure.Value);
        }

        if (NoRoad.Contains(cell.Text))
        {
            _missingRoads++;
            return double.PositiveInfinity;
        }

        var minutes = _unit == Unit.Minute ? SheetTime.Span(cell.Text) : null;
        if (minutes is null)
        {
            _faults.Add(row, column, $"{cell.Quoted} is not a number of {written.Name}",
                "Give one from 0, or a dash for no road.");
        }

        return minutes ?? 0;
    }

    /// <summary>Decides figures such as 1.200 by the rest of the table.</summary>
    private void Settle(double[][] cells)
    {
        if (_firstInDoubt is not var (row, column))
        {
            return;
        }

        // A table in which every figure has three decimals is not one in which every road is over a thousand long.
        var mark = Figure.Agreed(_marks)
            ?? (!_hasPlainFigures ? _inDoubt[0].Mark : _sheet.Separator switch { ',' => '.', ';' => ',', _ => null });
        if (mark is null)
        {
            _faults.Add(row, column, $"the mark in {row[column].Quoted} could part decimals or thousands",
                "Write the table without thousands marks, and with more or fewer than three decimals.");
        }

        foreach (var (from, to) in _inDoubt.Where(doubt => doubt.Mark != mark).Select(doubt => Math.DivRem(doubt.Cell, Size)))
        {
            cells[from][to] = Math.Round(cells[from][to] * 1000, 6);
        }
    }
}
