using Tridem.Evaluation;

namespace Tridem.Search.Ils.Neighbourhoods;

/// <summary>Swaps a stretch i..j of one route with a stretch k..l of another. Both keep their direction.</summary>
internal sealed class CrossExchange(Roads roads, BestMove best, Deadline deadline) : Neighbourhood
{
    /// <summary>The moves grow with the fourth power of the length, so beyond this the clock is read along the way.</summary>
    private const int LongRoute = 20;

    public override void Between(Tour a, Tour b)
    {
        for (var i = 1; i <= a.Count; i++)
        {
            for (var k = 1; k <= b.Count; k++)
            {
                if (a.Count + b.Count > 2 * LongRoute && deadline.HasPassed)
                {
                    return;
                }

                From(a, i, b, k);
            }
        }
    }

    private void From(Tour a, int i, Tour b, int k)
    {
        var (atA, atB) = (a.At, b.At);
        var (rateA, rateB) = (a.Truck.CostPerKm, b.Truck.CostPerKm);

        // Each route's distance up to the stretch that it gets, less what lies before that stretch in the other route.
        var headA = atA[i - 1].Km + roads.Km(atA[i - 1].Place, atB[k].Place) - atB[k].Km;
        var headB = atB[k - 1].Km + roads.Km(atB[k - 1].Place, atA[i].Place) - atA[i].Km;
        var (headPallets, headKg) = (atA[i - 1].Pallets - atB[k - 1].Pallets, atA[i - 1].Kg - atB[k - 1].Kg);
        var shortest = k;
        for (var j = i; j <= a.Count; j++)
        {
            for (var l = shortest; l <= b.Count; l++)
            {
                // What a gains, and b loses. It grows with l and shrinks with j.
                var (pallets, kg) = (headPallets + atB[l].Pallets - atA[j].Pallets, headKg + atB[l].Kg - atA[j].Kg);
                if (!a.HasRoom(pallets, kg))
                {
                    break;
                }

                if (!b.HasRoom(-pallets, -kg))
                {
                    shortest = l + 1;
                    continue;
                }

                var change = (rateA * (headA + atB[l].Km + roads.Km(atB[l].Place, atA[j + 1].Place) - atA[j + 1].Km))
                    + (rateB * (headB + atA[j].Km + roads.Km(atA[j].Place, atB[l + 1].Place) - atB[l + 1].Km));
                if (change < best.Bar)
                {
                    best.First.Of(a.Before(i)).Then(b.Stretch(k, l)).Then(a.After(j));
                    best.Second.Of(b.Before(k)).Then(a.Stretch(i, j)).Then(b.After(l));
                    best.Offer(change, a, b);
                }
            }
        }
    }
}
