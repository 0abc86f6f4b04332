using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>Gives each column its meaning: first those that the user chose, then plain headings, then fallbacks.</summary>
internal static class ColumnMap
{
    /// <summary>The meaning that keeps a column from being read.</summary>
    public const string Ignore = "ignore";

    public static bool Names(string name, string heading) =>
        heading.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);

    public static void Apply(Table table, Glossary glossary, IReadOnlyDictionary<string, string> chosen)
    {
        var columns = table.Columns;
        var open = columns.ToHashSet();
        foreach (var (name, meaning) in chosen)
        {
            var named = columns.Where(column => Names(name, column.Heading)).ToList();
            named = named.Count > 0 ? named : [.. columns.Where(column => Names(name, column.Letter))];
            if (named is not [var column])
            {
                table.Faults.Add(table.Heading, null,
                    $"{(named.Count == 0 ? "no" : "more than one")} column is headed {FaultList.Quote(name)}",
                    "Give --column a heading as it stands in this row, or the column's letter.");
            }
            else if (open.Remove(column) && !Names(meaning, Ignore))
            {
                Choose(table, glossary, column, meaning);
            }
        }

        foreach (var fallbacks in (bool[])[false, true])
        {
            var taken = columns.Select(column => column.Meaning).ToHashSet();
            foreach (var column in open.OrderBy(column => column.Index).ToList())
            {
                if (glossary.Senses(column.Heading).FirstOrDefault(s => s.IsFallback == fallbacks && !taken.Contains(s.Meaning))
                    is { } sense)
                {
                    open.Remove(column);
                    Assign(table, column, sense);
                }
            }
        }
    }

    private static void Choose(Table table, Glossary glossary, Column column, string meaning)
    {
        if (glossary.Senses(meaning).FirstOrDefault() is { } sense)
        {
            Assign(table, column, sense with { Unit = sense.Unit ?? Glossary.UnitIn(column.Heading, sense.Meaning.Quantity) });
        }
        else
        {
            table.Faults.Add(table.Heading, column, $"a column cannot mean {FaultList.Quote(meaning)}",
                $"Use one of: {string.Join(", ", glossary.Meanings.Select(known => known.Name))}, {Ignore}.");
        }
    }

    private static void Assign(Table table, Column column, Sense sense)
    {
        if (table[sense.Meaning] is not { } first)
        {
            table.Columns[column.Index] = column with { Meaning = sense.Meaning, Unit = sense.Unit };
        }
        else if (sense.Meaning.Name is not "name")
        {
            // Any name will do, as it bears on nothing in the plan.
            table.Faults.Add(table.Heading, column, $"both this and {first.Label} could be {sense.Meaning.Description}",
                $"Rename one, or for orders pick one, as in --column {sense.Meaning.Name}={first.Letter}.");
        }
    }
}
