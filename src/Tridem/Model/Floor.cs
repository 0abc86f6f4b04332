namespace Tridem;

/// <summary>A truck's loading floor, filled from the headboard, left to right and row by row.</summary>
public sealed record Floor
{
    /// <summary>From the headboard to the doors; <see langword="null"/> for no limit.</summary>
    public double? LengthCm { get; init; }

    /// <summary>Pallets in a row.</summary>
    public int Across { get; init; } = 2;

    /// <summary>The length of floor that a row takes.</summary>
    public double RowDepthCm { get; init; } = 80;

    /// <summary>The pallets that fit with no front gap; <see cref="int.MaxValue"/> for no limit.</summary>
    internal int Slots => LengthCm is { } length
        ? (int)Math.Min(int.MaxValue, Math.Floor((length + Tolerance.Cm) / RowDepthCm) * Across)
        : int.MaxValue;
}
