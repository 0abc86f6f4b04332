using Tridem.Evaluation;

namespace Tridem.Search.Ils;

/// <summary>
/// The best legal move met so far. An operator prices a move; if that beats <see cref="Bar"/>, it writes the new routes
/// to <see cref="First"/> and <see cref="Second"/> and offers them.
/// </summary>
internal sealed class BestMove(Instance instance, int mostVisits)
{
    private readonly bool _anySplit = instance.MaySplit.Contains(true);
    private (Tour? Old, RouteBuffer New) _first = (null, new(mostVisits));
    private (Tour? Old, RouteBuffer New) _second = (null, new(mostVisits));

    /// <summary>The change in cost that a move must stay under.</summary>
    public double Bar { get; private set; }

    public bool Exists => _first.Old is not null;

    public RouteBuffer First { get; private set; } = new(mostVisits);

    public RouteBuffer Second { get; private set; } = new(mostVisits);

    public void Reset(double bar) => (Bar, _first.Old) = (bar, null);

    /// <summary>Keeps the move if it leaves its one or two routes legal.</summary>
    public void Offer(double change, Tour first, Tour? second = null)
    {
        if (IsLegal(first.Truck, First.Visits) && (second is null || IsLegal(second.Truck, Second.Visits)))
        {
            Bar = change;
            (_first, First) = ((first, First), _first.New);
            (_second, Second) = ((second, Second), _second.New);
        }
    }

    /// <summary>Makes the move, if there is one.</summary>
    public bool Apply(TourSet plan)
    {
        if (_first.Old is null)
        {
            return false;
        }

        plan.Replace(_first.Old, _first.New.Visits);
        if (_second.Old is not null)
        {
            plan.Replace(_second.Old, _second.New.Visits);
        }

        return true;
    }

    private bool IsLegal(Truck truck, ReadOnlySpan<Visit> visits) =>
        visits.IsEmpty || (instance.IsLegal(truck, visits) && !(_anySplit && VisitsAPlaceTwice(visits)));

    private static bool VisitsAPlaceTwice(ReadOnlySpan<Visit> visits)
    {
        for (var i = 0; i < visits.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (visits[i].Place == visits[j].Place)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
