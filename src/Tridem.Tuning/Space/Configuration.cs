using System.Globalization;

namespace Tridem.Tuning;

/// <summary>A value for each active parameter, as text in the invariant culture. Inactive parameters are absent.</summary>
public sealed class Configuration : IEquatable<Configuration>
{
    private readonly Dictionary<string, string> _values;
    private string? _key;

    /// <summary>Copies values by parameter name.</summary>
    public Configuration(IEnumerable<KeyValuePair<string, string>> values) => _values = new(values, StringComparer.Ordinal);

    /// <summary>The values by parameter name.</summary>
    public IReadOnlyDictionary<string, string> Values => _values.AsReadOnly();

    /// <summary>One text for equal configurations, and for no other: <c>name=value</c>, by name, with spaces between.</summary>
    public string Key => _key ??= string.Join(
        ' ',
        _values.OrderBy(pair => pair.Key, StringComparer.Ordinal).Select(pair => $"{Escape(pair.Key)}={Escape(pair.Value)}"));

    /// <summary>The value of an active parameter.</summary>
    /// <exception cref="TuningException">The parameter is inactive or unknown.</exception>
    public string this[string name] => Find(name) ?? throw new InactiveParameterException(name, Key);

    /// <summary>Whether the parameter has a value.</summary>
    public bool IsActive(string name) => _values.ContainsKey(name);

    /// <summary>The value of a parameter as a number.</summary>
    public double GetDouble(string name) =>
        double.TryParse(this[name], NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw IsNot(name, "a number");

    /// <summary>The value of a parameter as a whole number.</summary>
    public int GetInt32(string name) =>
        int.TryParse(this[name], CultureInfo.InvariantCulture, out var value) ? value : throw IsNot(name, "a 32-bit integer");

    /// <summary>The value of a parameter that is <c>true</c> or <c>false</c>.</summary>
    public bool GetBoolean(string name) => bool.TryParse(this[name], out var value) ? value : throw IsNot(name, "true or false");

    /// <inheritdoc/>
    public bool Equals(Configuration? other) => Key == other?.Key;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Configuration);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    /// <inheritdoc/>
    public override string ToString() => Key;

    /// <summary>The value of a parameter, or null if it is inactive.</summary>
    internal string? Find(string name) => _values.GetValueOrDefault(name);

    /// <summary>Whether a predicate holds. As in irace, one that needs an inactive parameter does not.</summary>
    internal bool Satisfies(Func<Configuration, bool> predicate)
    {
        try
        {
            return predicate(this);
        }
        catch (InactiveParameterException)
        {
            return false;
        }
    }

    private static string Escape(string text) => text.Replace("%", "%25").Replace(" ", "%20").Replace("=", "%3D");

    private TuningException IsNot(string name, string kind) =>
        new($"parameter {name}", $"'{this[name]}' is not {kind}", "Read it as the type that it was declared with.");

    private sealed class InactiveParameterException(string name, string key) : TuningException(
        $"parameter {name}", $"it has no value in '{key}'", "Check the name, and ask whether the parameter is active first.");
}
