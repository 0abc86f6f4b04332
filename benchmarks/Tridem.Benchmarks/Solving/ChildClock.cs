using System.Runtime.InteropServices;

namespace Tridem.Benchmarks.Solving;

/// <summary>The processor time of all programs that this process has started and seen end, and of those that they ran.</summary>
internal static class ChildClock
{
    /// <summary>RUSAGE_CHILDREN.</summary>
    private const int Children = -1;

    /// <summary>User and system time together; <see langword="null"/> on a system that does not tell.</summary>
    public static TimeSpan? Total() =>
        !OperatingSystem.IsWindows() && GetUsage(Children, out var usage) == 0 ? usage.User.Span + usage.System.Span : null;

    [DllImport("libc", EntryPoint = "getrusage")]
    private static extern int GetUsage(int who, out Usage usage);

    /// <summary>The start of C's <c>rusage</c>, and room for the rest.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 256)]
    private readonly record struct Usage(TimeValue User, TimeValue System);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeValue(nint Seconds, int Microseconds)
    {
        public TimeSpan Span => TimeSpan.FromSeconds(Seconds, microseconds: Microseconds);
    }
}
