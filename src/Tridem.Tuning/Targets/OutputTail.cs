using System.Text;

namespace Tridem.Tuning.Targets;

/// <summary>
/// Drains a program's stream and keeps its end, so that a talkative program neither blocks nor fills the memory.
/// </summary>
internal sealed class OutputTail
{
    private const int KeptBytes = 4096;

    private readonly Lock _gate = new();
    private readonly List<byte> _bytes = [];

    public OutputTail(Stream stream) => Drained = Drain(stream);

    public Task Drained { get; }

    public override string ToString()
    {
        lock (_gate)
        {
            return Encoding.UTF8.GetString([.. _bytes]).Trim().TrimStart('\uFEFF');
        }
    }

    private async Task Drain(Stream stream)
    {
        var buffer = new byte[KeptBytes];
        try
        {
            while (await stream.ReadAsync(buffer).ConfigureAwait(false) is > 0 and var count)
            {
                lock (_gate)
                {
                    _bytes.AddRange(buffer.AsSpan(0, count));
                    _bytes.RemoveRange(0, Math.Max(0, _bytes.Count - KeptBytes));
                }
            }
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The run is over, and something that it left behind still held the pipe.
        }
    }
}
