namespace Tridem.Cli.Display;

/// <summary>Rows of text under headings: fitted to the width of a screen, or a line a row for a file or a pipe.</summary>
internal sealed class TextTable(params Column[] columns)
{
    private readonly List<Cell[]> _rows = [];

    public void Add(params Cell[] row) => _rows.Add(Array.ConvertAll(row, cell => cell with { Text = PlainText.Of(cell.Text) }));

    public void Print(Terminal terminal)
    {
        if (terminal.OutColumns is { } width)
        {
            ScreenTable.Draw(columns, _rows, terminal, width);
            return;
        }

        List<Cell[]> lines = [Array.ConvertAll(columns, column => new Cell(column.Heading)), .. _rows];
        int[] widths = [.. columns.Select((_, c) => lines.Max(line => line[c].Text.Length))];
        foreach (var line in lines)
        {
            var cells = line.Select((cell, c) =>
                columns[c].Figures ? cell.Text.PadLeft(widths[c]) : cell.Text.PadRight(widths[c]));
            terminal.Print(string.Join("  ", cells).TrimEnd());
        }
    }
}

/// <summary>A column of a <see cref="TextTable"/>.</summary>
/// <param name="Heading">Its title.</param>
/// <param name="Figures">Whether it holds numbers, which line up on the right.</param>
internal sealed record Column(string Heading, bool Figures = false);

/// <summary>A cell of a <see cref="TextTable"/>.</summary>
/// <param name="Text">What it says.</param>
/// <param name="Alarming">Whether it is red, where there is colour.</param>
internal sealed record Cell(string Text, bool Alarming = false)
{
    public static implicit operator Cell(string text) => new(text);
}
