namespace Tridem.Tuning;

/// <summary>What a target reports of one run. A plain number converts to it.</summary>
/// <param name="Cost">Lower is better. Positive infinity rejects the candidate.</param>
public sealed record Measurement(double Cost)
{
    /// <summary>Other figures worth keeping in <c>runs.csv</c>, by name. They play no part in the race.</summary>
    public IReadOnlyDictionary<string, double> Counters { get; init; } = new Dictionary<string, double>();

    /// <summary>A cost with no counters.</summary>
    public static implicit operator Measurement(double cost) => new(cost);
}
