using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Takes strings of visits out of the trips near one order (Christiaens and Vanden Berghe 2020).</summary>
internal sealed class Ruin(Instance instance, Neighbours neighbours, Solution solution, AnnealingSettings settings, Dice dice)
{
    /// <summary>How often the ruin centres on an order that waits, or on an illegal trip, while there is one.</summary>
    private const double TroubleChance = 0.3;

    /// <summary>The most orders that were waiting already and get another try.</summary>
    private const int MostRetried = 6;

    private readonly List<int> _cutSlots = [];

    /// <summary>Ruins the solution, and lists the places to insert.</summary>
    public void Apply(int centre, List<int> places)
    {
        var perTrip = (double)solution.VisitCount / Math.Max(1, solution.TripCount);
        var removed = Math.Min(settings.MostRemoved, Math.Max(settings.LeastRemoved, perTrip));
        var longest = Math.Min(settings.LongestString, Math.Max(3, 0.75 * perTrip));
        var strings = 1 + (int)(dice.Fraction() * ((4 * removed / (1 + longest)) - 1));
        var retries = solution.WaitingPlaces.IsEmpty ? 0 : MostRetried;
        _cutSlots.Clear();
        foreach (var place in neighbours.Of(centre))
        {
            if (retries > 0 && solution.Waiting(place) > 0 && !places.Contains(place))
            {
                places.Add(place);
                retries--;
            }

            var slot = solution.SlotOf(place, dice);
            if (slot >= 0 && !(solution.Trips[slot].IsNew && _cutSlots.Contains(slot)))
            {
                _cutSlots.Add(slot);
                Cut(slot, place, longest, places);
                if (--strings <= 0)
                {
                    break;
                }
            }
        }

        var waiting = solution.WaitingPlaces;
        if (!waiting.IsEmpty && waiting[dice.Below(waiting.Length)] is var distant && !places.Contains(distant))
        {
            places.Add(distant);
        }
    }

    public int Centre()
    {
        var waiting = solution.WaitingPlaces;
        if (!waiting.IsEmpty && dice.Chance(TroubleChance))
        {
            return waiting[dice.Below(waiting.Length)];
        }

        if (!solution.IsLegal && dice.Chance(TroubleChance))
        {
            var trips = solution.Trips;
            var slot = dice.Below(trips.Length);
            while (trips[slot].Excess.IsNone)
            {
                slot = slot + 1 == trips.Length ? 0 : slot + 1;
            }

            return trips[slot].Visits[dice.Below(trips[slot].Count)].Place;
        }

        return dice.Between(1, instance.OrderCount);
    }

    private void Cut(int slot, int place, double longest, List<int> places)
    {
        var trip = solution.Trips[slot];
        var visits = trip.Visits;
        var length = Math.Min(visits.Length, 1 + (int)(dice.Fraction() * Math.Min(visits.Length, longest)));
        var spared = length > 1 && length < visits.Length && dice.Chance(settings.SplitString)
            ? dice.Between(1, visits.Length - length)
            : 0;
        var (index, span) = (trip.IndexOf(place), length + spared);
        var start = dice.Between(Math.Max(0, index - span + 1), Math.Min(index, visits.Length - span));
        var sparedStart = spared == 0 ? start : start + dice.Between(1, length - 1);

        for (var i = start; i < start + span; i++)
        {
            var isSpared = (uint)(i - sparedStart) < (uint)spared;
            if (!isSpared && (!instance.MaySplit[visits[i].Place] || !places.Contains(visits[i].Place)))
            {
                places.Add(visits[i].Place);
            }
        }

        solution.Remove(slot, start, start + span, sparedStart, sparedStart + spared);
    }
}
