namespace Tridem;

/// <summary>Turns great circles into road distances, and distances into times.</summary>
public sealed record TravelEstimate
{
    /// <summary>How much longer the road is than the great circle.</summary>
    public double DetourFactor { get; init; } = 1.3;

    /// <summary>The mean speed, between <see cref="GeoPoint"/>s and on a matrix that has no minutes.</summary>
    public double KmPerHour { get; init; } = 60;
}
