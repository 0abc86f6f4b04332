namespace Tridem.Tuning.Racing;

/// <summary>Every candidate so far and the runs spent on them. A configuration has one id, and no run is made twice.</summary>
internal sealed class Field(ParameterSpace space, InstanceStream stream, Evaluate evaluate)
{
    private readonly Dictionary<Configuration, Contender> _known = [];
    private readonly List<Contender> _all = [];

    public IReadOnlyList<Contender> All => _all;

    public InstanceStream Stream => stream;

    /// <summary>B_used.</summary>
    public int BudgetUsed { get; private set; }

    /// <summary>The furthest position of the stream that has been run.</summary>
    public int InstancesSeen { get; private set; }

    public Contender? Find(Configuration configuration) => _known.GetValueOrDefault(configuration);

    public Contender Enter(Configuration configuration, Contender? parent, int iteration)
    {
        if (!_known.TryGetValue(configuration, out var contender))
        {
            var candidate = new Candidate(_all.Count + 1, configuration, parent?.Candidate.Id, iteration);
            contender = new(candidate, space.PositionsOf(configuration));
            _known.Add(configuration, contender);
            _all.Add(contender);
        }

        return contender;
    }

    public void Run(List<Contender> contenders, int instanceId)
    {
        if (contenders.Count == 0)
        {
            return;
        }

        var (index, seed) = stream[instanceId];
        var costs = evaluate(
            contenders.ConvertAll(each => new Trial(each.Candidate.Id, each.Candidate.Configuration, instanceId, index, seed)));
        BudgetUsed += contenders.Count;
        InstancesSeen = Math.Max(InstancesSeen, instanceId);
        foreach (var (at, contender) in contenders.Index())
        {
            contender.Rejected = double.IsPositiveInfinity(costs[at]);
            contender.Costs[instanceId] = costs[at] > double.NegativeInfinity ? costs[at] : throw new TuningException(
                $"configuration '{contender.Candidate.Configuration}'",
                $"its cost is {(double.IsNaN(costs[at]) ? "not a number" : "minus infinity")}",
                "Return a finite cost, or infinity to reject the configuration.");
        }
    }
}
