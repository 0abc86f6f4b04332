namespace Tridem.Tuning.Irace;

/// <summary>
/// The <c>name = value</c> lines of a scenario. It notes which are asked for, so that none is dropped in silence.
/// </summary>
internal sealed class ScenarioOptions
{
    private readonly OrderedDictionary<string, SourceLine> _given = [];
    private readonly HashSet<string> _asked = [];
    private readonly HashSet<string> _evaluating = [];

    public ScenarioOptions(IReadOnlyList<SourceLine> lines)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            var scanner = new Scanner(lines[i]);
            if (scanner.Name() is not { } name || !(scanner.Take("=") || scanner.Take("<-")))
            {
                throw lines[i].Fault(
                    $"'{lines[i].Text}' does not set an option", "Write it as name = value. Other R code is not run.");
            }

            var value = lines[i] with { Text = scanner.Rest };
            while (IsOpen(value.Text))
            {
                value = ++i < lines.Count
                    ? value with { Text = $"{value.Text} {lines[i].Text}" }
                    : throw value.Fault("a bracket is never closed", "Close it.");
            }

            // As in R, the last of two assignments holds.
            _given[name] = value with { Text = value.Text.TrimEnd(';') };
        }
    }

    /// <summary>A warning for each option that nobody has asked for.</summary>
    public IEnumerable<string> Ignored => _given.Where(option => !_asked.Contains(option.Key))
        .Select(option => $"{option.Value.Place}: the option {option.Key} is not supported, and has no effect.");

    public bool Has(string name) => _given.ContainsKey(name);

    /// <summary><see langword="null"/> if it is left out or empty.</summary>
    public string? Text(string name) => RValues.Text(Value(name));

    public double? Number(string name, double least, double most) => Value(name) is not { } value ? null
        : RValues.Number(value) is { } number && number >= least && number <= most ? number
        : throw Invalid(name, FormattableString.Invariant($"Give a number from {least} to {most}."));

    public int? Whole(string name, int least = 0) => Number(name, least, int.MaxValue) is not { } number ? null
        : double.IsInteger(number) ? (int)number
        : throw Invalid(name, "Give a whole number.");

    /// <summary>A count for which 0 means "work it out".</summary>
    public int? Count(string name) => Whole(name) is > 0 and var count ? count : null;

    public bool? Switch(string name) => Value(name) switch
    {
        null => null,
        "0" or "1" => Text(name) == "1",
        var value => RValues.Truth(value) ?? throw Invalid(name, "Give 1 or 0."),
    };

    public TuningException Invalid(string name, string remedy) =>
        _given[name].Fault($"{name} cannot be {_given[name].Text}", remedy);

    private static bool IsOpen(string text)
    {
        var depth = 0;
        for (var i = 0; i < text.Length; i++)
        {
            depth += text[i] is '(' or '{' ? 1 : text[i] is ')' or '}' ? -1 : 0;
            i = text[i] is '"' or '\'' ? Math.Max(i, Scanner.ClosingQuote(text, i)) : i;
        }

        return depth > 0;
    }

    private object? Value(string name)
    {
        _asked.Add(name);
        if (!_given.TryGetValue(name, out var line))
        {
            return null;
        }

        if (!_evaluating.Add(name))
        {
            throw Invalid(name, "Do not define it by itself.");
        }

        var values = RExpression.ToEnd(new(line)).Evaluate(other =>
            _given.ContainsKey(other)
                ? Value(other)
                : other is "T" or "F" ? other == "T" : throw Invalid(name, "Put text in quotes."));
        _evaluating.Remove(name);
        return values switch
        {
            [] or [""] => null,
            [var value] => value,
            _ => throw Invalid(name, "Give one value."),
        };
    }
}
