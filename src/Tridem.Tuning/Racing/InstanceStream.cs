using Tridem.Tuning.Statistics;

namespace Tridem.Tuning.Racing;

/// <summary>The instances, round after round, each time with a new seed. Every candidate sees the same stream.</summary>
internal sealed class InstanceStream(RaceSettings settings, RandomStream random)
{
    private readonly List<(int Index, int Seed)> _drawn = [];

    /// <summary>The last position; a deterministic target has one round only.</summary>
    public int Length => settings.Deterministic ? settings.InstanceCount : int.MaxValue;

    /// <summary>The instance and the seed at a position, from 1.</summary>
    public (int Index, int Seed) this[int id]
    {
        get
        {
            while (_drawn.Count < id)
            {
                var round = Enumerable.Range(0, settings.InstanceCount);
                foreach (var index in settings.SampleInstances ? random.Shuffled(round) : round)
                {
                    _drawn.Add((index, 1 + random.Below(int.MaxValue)));
                }
            }

            return _drawn[id - 1];
        }
    }
}
