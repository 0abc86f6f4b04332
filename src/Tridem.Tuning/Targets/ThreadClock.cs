using System.Runtime.InteropServices;

namespace Tridem.Tuning.Targets;

/// <summary>The processor time of the calling thread. Unlike wall time, it leaves out the wait for a core.</summary>
internal static class ThreadClock
{
    // CLOCK_THREAD_CPUTIME_ID
    private const int LinuxClock = 3, MacClock = 16;

    /// <summary><see langword="null"/> on a system that does not tell.</summary>
    public static double? Seconds()
    {
        if (OperatingSystem.IsWindows())
        {
            return GetThreadTimes(GetCurrentThread(), out _, out _, out var kernel, out var user)
                ? TimeSpan.FromTicks(kernel + user).TotalSeconds
                : null;
        }

        int? clock = OperatingSystem.IsLinux() ? LinuxClock : OperatingSystem.IsMacOS() ? MacClock : null;
        return clock is { } id && ClockGetTime(id, out var time) == 0 ? time.Seconds + (time.Nanoseconds / 1e9) : null;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int ClockGetTime(int clock, out TimeSpec time);

    [DllImport("kernel32")]
    private static extern nint GetCurrentThread();

    [DllImport("kernel32")]
    private static extern bool GetThreadTimes(nint thread, out long created, out long ended, out long kernel, out long user);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct TimeSpec(nint Seconds, nint Nanoseconds);
}
