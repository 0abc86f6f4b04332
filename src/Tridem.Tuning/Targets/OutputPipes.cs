using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace Tridem.Tuning.Targets;

/// <summary>
/// Drains both streams of a program, so that it never blocks on either. On Unix the calling thread does that itself:
/// asynchronous reads wake three other threads, which costs as much as a short run.
/// </summary>
internal sealed class OutputPipes : IDisposable
{
    /// <summary>POLLIN.</summary>
    private const short Readable = 1;

    /// <summary>EINTR.</summary>
    private const int Interrupted = 4;

    /// <summary>A descriptor that <c>poll</c> passes over.</summary>
    private const int Closed = -1;

    private readonly Stream[] _streams;
    private readonly OutputTail[] _tails = [new(), new()];
    private readonly Watch[] _watches = [];
    private readonly Task? _drained;

    public OutputPipes(Process process)
    {
        _streams = [process.StandardOutput.BaseStream, process.StandardError.BaseStream];
        if (!OperatingSystem.IsWindows() && _streams is [PipeStream output, PipeStream error])
        {
            _watches = [new(output), new(error)];
        }
        else
        {
            _drained = Task.WhenAll(Drain(_streams[0], Output), Drain(_streams[1], Error));
        }
    }

    public OutputTail Output => _tails[0];

    public OutputTail Error => _tails[1];

    /// <summary>Takes in what comes, waiting for it at most so long, and says whether both streams have ended.</summary>
    public bool Read(int milliseconds)
    {
        if (_drained is not null)
        {
            return _drained.Wait(milliseconds);
        }

        if (!Ended() && Checked(Poll(ref _watches[0], (nuint)_watches.Length, milliseconds)) > 0)
        {
            Take(ref _watches[0], Output);
            Take(ref _watches[1], Error);
        }

        return Ended();

        bool Ended() => _watches is [{ Descriptor: Closed }, { Descriptor: Closed }];
    }

    public void Dispose() => Array.ForEach(_streams, stream => stream.Dispose());

    private static void Take(ref Watch watch, OutputTail tail)
    {
        if (watch.Happened == 0)
        {
            return;
        }

        Span<byte> buffer = stackalloc byte[OutputTail.KeptBytes];
        var count = (int)Checked(Read(watch.Descriptor, ref buffer[0], (nuint)buffer.Length));
        tail.Add(buffer[..Math.Max(0, count)]);
        watch.Descriptor = count == 0 ? Closed : watch.Descriptor;
    }

    /// <summary>A call that a signal interrupted gives -1, and the next <see cref="Read(int)"/> makes it again.</summary>
    private static nint Checked(nint result) => result >= 0 || Marshal.GetLastPInvokeError() == Interrupted
        ? result
        : throw new IOException($"cannot read the target runner's output: {Marshal.GetLastPInvokeErrorMessage()}.");

    private static async Task Drain(Stream stream, OutputTail tail)
    {
        var buffer = new byte[OutputTail.KeptBytes];
        try
        {
            while (await stream.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
            {
                tail.Add(buffer.AsSpan(0, count));
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The run is over, and something that it left behind still held the pipe.
        }
    }

    [DllImport("libc", EntryPoint = "poll", SetLastError = true)]
    private static extern int Poll(ref Watch first, nuint count, int milliseconds);

    [DllImport("libc", EntryPoint = "read", SetLastError = true)]
    private static extern nint Read(int descriptor, ref byte first, nuint count);

    /// <summary>C's <c>pollfd</c>.</summary>
    [StructLayout(LayoutKind.Sequential)]
    private struct Watch(PipeStream pipe)
    {
        public int Descriptor = (int)pipe.SafePipeHandle.DangerousGetHandle();
        public short Awaited = Readable;
        public short Happened;
    }
}
