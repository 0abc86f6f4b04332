namespace Tridem;

/// <summary>
/// Distances and times between all places: the depot is place 0 and the orders follow as listed.
/// A row is an origin. Positive infinity, in either table, means that there is no road.
/// </summary>
public sealed class TravelMatrix
{
    /// <summary>Takes over tables that are stored row after row; do not change them afterwards.</summary>
    /// <param name="size">The number of places.</param>
    /// <param name="km">The distances.</param>
    /// <param name="minutes">The driving times; without them <see cref="TravelEstimate.KmPerHour"/> gives them.</param>
    public TravelMatrix(int size, double[] km, double[]? minutes = null)
    {
        ArgumentNullException.ThrowIfNull(km);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfNotEqual(km.LongLength, (long)size * size, nameof(km));
        ArgumentOutOfRangeException.ThrowIfNotEqual((minutes ?? km).Length, km.Length, nameof(minutes));
        Size = size;
        KmCells = km;
        MinuteCells = minutes;
    }

    /// <summary>The number of places, the depot included.</summary>
    public int Size { get; }

    internal double[] KmCells { get; }

    internal double[]? MinuteCells { get; }

    /// <summary>The distance from one place to another.</summary>
    public double Km(int from, int to) => KmCells[(from * Size) + to];

    /// <summary>The driving time from one place to another, or <see langword="null"/> if the matrix has no times.</summary>
    public double? Minutes(int from, int to) => MinuteCells?[(from * Size) + to];
}
