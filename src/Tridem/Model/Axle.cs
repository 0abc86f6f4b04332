namespace Tridem;

/// <summary>An axle, or a group of them taken at its centre. A limit that is <see langword="null"/> is absent.</summary>
public sealed record Axle
{
    /// <summary>Unique on its truck, such as "steer" or "drive".</summary>
    public required string Name { get; init; }

    /// <summary>Behind the inside of the headboard; negative when ahead of it.</summary>
    public required double PositionCm { get; init; }

    /// <summary>What it carries when the truck is empty.</summary>
    public double EmptyKg { get; init; }

    /// <summary>The most that it may carry.</summary>
    public double? MaxKg { get; init; }

    /// <summary>The least that it must carry.</summary>
    public double? MinKg { get; init; }

    /// <summary>The least part, from 0 to 1, that it must carry of the weight on all axles together.</summary>
    public double? MinShare { get; init; }
}
