namespace Tridem.Formats;

/// <summary>What to add to a problem file, or use in place of its own.</summary>
public sealed record ReadOptions
{
    /// <summary>Replaces the file's fleet, which may then be absent.</summary>
    public IReadOnlyList<VehicleType>? Fleet { get; init; }
}
