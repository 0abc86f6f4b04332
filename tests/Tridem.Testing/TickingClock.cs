namespace Tridem.Testing;

/// <summary>A clock that moves on by a millisecond at each reading, so that time limits can be tested by counting.</summary>
public sealed class TickingClock : TimeProvider
{
    private long _readings;

    public long Readings => Interlocked.Read(ref _readings);

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => Interlocked.Increment(ref _readings);
}
