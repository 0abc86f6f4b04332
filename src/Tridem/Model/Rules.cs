namespace Tridem;

/// <summary>The settings, beyond the orders and the trucks, that bear on legality or cost.</summary>
public sealed record Rules
{
    /// <summary>The value of <see cref="MaxFrontGapCm"/> that leaves only the floor to limit the gap.</summary>
    public const int AnyFrontGap = int.MaxValue;

    /// <summary>When axle loads are checked.</summary>
    public AxleCheck AxleCheck { get; init; } = AxleCheck.Leg;

    /// <summary>Replaces every truck's own <see cref="VehicleType.MaxFrontGapCm"/>, unless <see langword="null"/>.</summary>
    public int? MaxFrontGapCm { get; init; }

    /// <summary>How distances between <see cref="PlanePoint"/>s are rounded.</summary>
    public Rounding Rounding { get; init; } = Rounding.None;

    internal int MaxFrontGapOf(VehicleType type) => MaxFrontGapCm ?? type.MaxFrontGapCm;
}

/// <summary>When axle loads are checked. The empty way home never is.</summary>
public enum AxleCheck
{
    /// <summary>On every leg driven with cargo.</summary>
    Leg,

    /// <summary>Also after each single pallet.</summary>
    Pallet,

    /// <summary>Never: only the floor and the payload limit the load.</summary>
    Off,
}

/// <summary>How a straight line between two points in a plane becomes a distance and a time.</summary>
public enum Rounding
{
    /// <summary>As it is.</summary>
    None,

    /// <summary>To the nearest whole number, a half upwards.</summary>
    Nearest,

    /// <summary>Cut to one decimal.</summary>
    Dimacs,
}
