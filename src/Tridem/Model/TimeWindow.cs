namespace Tridem;

/// <summary>A span of time, in minutes from the midnight that starts the day. Both ends are inside.</summary>
/// <param name="From">The earliest minute.</param>
/// <param name="To">The latest minute; infinite for an open end.</param>
public readonly record struct TimeWindow(double From, double To)
{
    internal static TimeWindow Always => new(0, double.PositiveInfinity);
}
