using Tridem.Search.Ils.Neighbourhoods;

namespace Tridem.Search.Ils;

/// <summary>Algorithm 2: variable neighbourhood descent.</summary>
/// <param name="neighbourhoods">In the order in which they are searched.</param>
/// <param name="best">Where they offer their moves.</param>
/// <param name="leastGain">A smaller gain is rounding error.</param>
/// <param name="deadline">Ends the descent early.</param>
internal sealed class Descent(IReadOnlyList<Neighbourhood> neighbourhoods, BestMove best, double leastGain, Deadline deadline)
{
    private readonly BarrenPairs _barren = new();

    public void Improve(TourSet s)
    {
        for (var changed = true; changed;)
        {
            changed = false;
            for (var i = 0; i < neighbourhoods.Count; i++)
            {
                while (Step(s, neighbourhoods[i], bit: 1 << i))
                {
                    changed = true;
                }
            }
        }
    }

    /// <summary>
    /// Makes the best move of the first tour that has an improving one. A tour is compared with the settled ones only,
    /// and joins them if it has no such move, so no pair is looked at again until one of the two has changed.
    /// </summary>
    private bool Step(TourSet s, Neighbourhood neighbourhood, int bit)
    {
        foreach (var tour in s.Tours)
        {
            if ((tour.Settled & bit) != 0)
            {
                continue;
            }

            if (deadline.HasPassed)
            {
                return false;
            }

            best.Reset(-leastGain);
            neighbourhood.Within(tour, s);
            foreach (var other in s.Tours)
            {
                if ((other.Settled & bit) != 0 && BarrenPairs.Key(tour, other, bit) is var pair && !_barren.Contains(pair))
                {
                    neighbourhood.Between(tour, other);
                    if (!best.Exists)
                    {
                        _barren.Add(pair);
                    }
                }
            }

            if (best.Apply(s))
            {
                return true;
            }

            tour.Settled |= bit;
        }

        return false;
    }
}
