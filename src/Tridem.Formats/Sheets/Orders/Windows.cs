using System.Globalization;

namespace Tridem.Formats.Sheets;

/// <summary>Reads the windows of a sheet together, since bare numbers and dates are understood only beside each other.</summary>
internal sealed class Windows
{
    private readonly Table _table;
    private readonly Column? _from;
    private readonly Column? _to;
    private readonly Column? _both;
    private readonly bool _bareAreMinutes;
    private readonly bool _bareAreClock;
    private readonly Dictionary<SheetCell, SheetTime?> _times = [];

    private Windows(Table table, List<SheetRow> rows)
    {
        (_table, _from, _to, _both) = (table, table[OrderColumns.From], table[OrderColumns.To], table[OrderColumns.Window]);

        // 0800 can only be a clock's time, and 480 only a count of minutes.
        var bare = rows.SelectMany(row => (string[])[row[_from].Text, row[_to].Text]).Where(IsBare).ToList();
        _bareAreClock = bare.Exists(text => text[0] == '0');
        _bareAreMinutes = !_bareAreClock && bare.Exists(text => text[^2] > '5');
    }

    /// <summary>A window or none for each row.</summary>
    public static List<TimeWindow?> Read(Table table, List<SheetRow> rows)
    {
        var reader = new Windows(table, rows);
        var ends = rows.ConvertAll(reader.Ends);
        var days = Days([.. ends.SelectMany(end => (string?[])[end.From?.Date, end.To?.Date]).OfType<string>().Distinct()]);
        if (reader._bareAreMinutes)
        {
            table.Notes.Add("Times without a colon are taken as minutes from midnight.");
        }

        if (days.ContainsValue(1))
        {
            table.Notes.Add("The times have two dates: those of the second count on from 24:00.");
        }

        return [.. rows.Zip(ends, (row, end) => reader.Window(row, end.From, end.To, days))];
    }

    private static bool IsBare(string text) => text.Length is 3 or 4 && text.All(char.IsAsciiDigit);

    /// <summary>Each date's distance from the first. Day or month goes first, whichever keeps the dates closer.</summary>
    private static Dictionary<string, int?> Days(List<string> dates)
    {
        return ((string[])["d-M", "M-d"])
            .Select(order => dates.ConvertAll(date => Day(date, order)))
            .Select(days => (Days: days, First: days.Min()))
            .Select(read => dates.Zip(read.Days, (date, day) => (date, day - read.First)).ToDictionary())
            .MinBy(days => days.Values.Sum(day => (long)(day ?? int.MaxValue)))!;

        static int? Day(string date, string order) => DateOnly.TryParseExact(date.Replace('/', '-').Replace('.', '-'),
            ["yyyy-M-d", $"{order}-yyyy", $"{order}-yy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day.DayNumber
            : null;
    }

    private (SheetTime? From, SheetTime? To) Ends(SheetRow row)
    {
        if (row[_both].IsVoid)
        {
            return (Time(row, _from), Time(row, _to));
        }

        var window = SheetTime.Window(row[_both].Text);
        if (window is null)
        {
            _table.Faults.Add(row, _both, $"{row[_both].Quoted} is not one clear window", "Write it as 08:00-12:00.");
        }
        else if (!(row[_from].IsVoid && row[_to].IsVoid) && window != (Time(row, _from), Time(row, _to)))
        {
            _table.Faults.Add(row, _both, $"the window differs from that in {(_from ?? _to)!.Label}", "Keep one of them.");
        }

        return window ?? default;
    }

    private SheetTime? Time(SheetRow row, Column? column)
    {
        var cell = row[column];
        if (column is null || cell.IsVoid)
        {
            return null;
        }

        if ((column.Unit == Unit.Minute || _bareAreMinutes)
            && Figure.Of(cell) is { Suffix: "", InDoubt: false, Value: >= 0 } count)
        {
            return new(count.Value);
        }

        if (IsBare(cell.Text) && !_bareAreClock)
        {
            _table.Faults.Add(row, column, $"{cell.Quoted} could be a time of day or a number of minutes",
                "Write times as 08:00, or add (min) to the heading.");
            return null;
        }

        if (!_times.TryGetValue(cell, out var time))
        {
            _times[cell] = time = SheetTime.Of(IsBare(cell.Text) ? new(cell.Text.PadLeft(4, '0')) : cell);
        }

        if (time is null)
        {
            _table.Faults.Add(row, column, $"{cell.Quoted} is not a time", "Write it as 08:00.");
        }

        return time;
    }

    private TimeWindow? Window(SheetRow row, SheetTime? from, SheetTime? to, Dictionary<string, int?> days)
    {
        if ((from ?? to) is null)
        {
            return null;
        }

        var column = row[_both].IsVoid ? row[_to].IsVoid ? _from : _to : _both;
        if (((string?[])[from?.Date, to?.Date]).FirstOrDefault(date => date is not null && days[date] is not (0 or 1)) is { } odd)
        {
            _table.Faults.Add(row, column, $"{odd} is not the sheet's first day or the next", "Plan one day at a time.");
            return null;
        }

        var (opens, closes) = (Minutes(from) ?? 0, Minutes(to) ?? double.PositiveInfinity);

        // A window until 00:00 ends with the day.
        closes = closes == 0 && opens > 0 ? SheetTime.MinutesADay : closes;
        if (opens > closes)
        {
            _table.Faults.Add(row, column,
                $"the window closes at {Wording.Clock(closes)}, before it opens at {Wording.Clock(opens)}",
                "Put the earlier time first; after midnight, count on from 24:00.");
        }

        return new(opens, closes);

        double? Minutes(SheetTime? time) => time?.Minutes + (time?.Date is { } date ? days[date] * SheetTime.MinutesADay : 0);
    }
}
