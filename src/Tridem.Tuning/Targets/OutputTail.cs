using System.Text;

namespace Tridem.Tuning.Targets;

/// <summary>The end of what a program wrote to one stream, so that a talkative program does not fill the memory.</summary>
internal sealed class OutputTail
{
    public const int KeptBytes = 4096;

    private readonly Lock _gate = new();
    private readonly List<byte> _bytes = [];

    public void Add(ReadOnlySpan<byte> bytes)
    {
        lock (_gate)
        {
            _bytes.AddRange(bytes);
            _bytes.RemoveRange(0, Math.Max(0, _bytes.Count - KeptBytes));
        }
    }

    public override string ToString()
    {
        lock (_gate)
        {
            return Encoding.UTF8.GetString([.. _bytes]).Trim().TrimStart('\uFEFF');
        }
    }
}
