using Tridem.Evaluation;
using Tridem.Search;
using Tridem.Search.Annealing;
using Tridem.Testing;

namespace Tridem.Tests.Search.Annealing;

public sealed class SolutionTests
{
    [Fact]
    public void After_any_changes_kept_or_undone_the_books_equal_a_fresh_reckoning()
    {
        var relinks = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var instance = new Instance(RandomDay.Large(seed, 45));
            if (instance.Trucks.Length > 0)
            {
                relinks += Stir(instance, new Dice(seed));
            }
        }

        Assert.InRange(relinks, 500, int.MaxValue);
    }

    /// <summary>Returns how many tails it exchanged.</summary>
    private static int Stir(Instance instance, Dice dice)
    {
        var (settings, scale) = (new AnnealingSettings(new Dictionary<string, string>()), Scale.Of(instance, new(instance, [])));
        var (penalties, neighbours) = (new Penalties(scale, settings), new Neighbours(instance));
        var solution = new Solution(instance, penalties);
        var recreate = new Recreate(instance, solution, new(instance, neighbours, solution, penalties, dice), scale, 0.1, dice);
        var ruin = new Ruin(instance, neighbours, solution, settings, dice);
        var relink = new Relink(instance, neighbours, solution, penalties, dice);
        var relinks = 0;
        for (var step = 0; step < 100; step++)
        {
            var (places, centre) = (new List<int>(), ruin.Centre());
            relinks += relink.Apply(centre, double.MaxValue) ? 1 : 0;
            ruin.Apply(centre, places);
            recreate.Apply(places, legalOnly: false, double.PositiveInfinity);
            (dice.Chance(0.5) ? (Action)solution.Keep : solution.Undo)();
            AssertBooks(instance, solution, dice);
        }

        return relinks;
    }

    private static void AssertBooks(Instance instance, Solution solution, Dice dice)
    {
        var trips = solution.Trips.ToArray();
        foreach (var (slot, trip) in trips.Index().Where(trip => trip.Item.Count > 0))
        {
            var excess = instance.Judge(trip.Truck, trip.Visits);
            Assert.Equal(instance.Km(trip.Visits), trip.Km, 1e-6);
            Assert.Equal((excess.FloorPallets, excess.AxleKg), (trip.Excess.FloorPallets, trip.Excess.AxleKg));
            Assert.Equal(excess.PayloadKg + excess.Minutes, trip.Excess.PayloadKg + trip.Excess.Minutes, 1e-6);
            Assert.All(trip.Visits.ToArray().Where(visit => !instance.MaySplit[visit.Place]),
                visit => Assert.Equal(slot, solution.SlotOf(visit.Place, dice)));
        }

        Assert.Equal(trips.Sum(trip => trip.Cost), solution.Cost, 1e-6);
        Assert.Equal(instance.Pallets - trips.Sum(trip => trip.Pallets), solution.PalletsLeft);
        Assert.Equal(Array.TrueForAll(trips, trip => trip.Excess.IsNone), solution.IsLegal);
    }
}
