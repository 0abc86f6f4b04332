using Tridem.Evaluation;
using Tridem.Search.Annealing;

namespace Tridem.Search.Ils;

/// <summary>
/// The paper leaves this open. Orders go in from the farthest to the nearest, each at its cheapest legal position. That can
/// strand one that is legal only behind others, so ruin and recreate then runs until the first whole plan, and no longer.
/// </summary>
internal static class InitialSolution
{
    private const int RepairsForEachOrder = 300, LeastRepairs = 5000, MostRepairs = 100_000, MostAttempts = 5;

    public static Draft Generate(Instance instance, Dice dice, Deadline deadline)
    {
        var landscape = new Landscape(instance, new(new Dictionary<string, string>()), deadline);
        var repairs = Math.Clamp(RepairsForEachOrder * instance.OrderCount, LeastRepairs, MostRepairs);
        var attempts = Math.Min(MostAttempts, MostRepairs / repairs);
        var best = Attempt(landscape, repairs, dice);

        // A repair that is stuck gains more from a new start than from more time.
        for (var made = 1; made < attempts && best.PalletsLeft > 0 && !deadline.HasPassed; made++)
        {
            var next = Attempt(landscape, repairs, dice);
            best = next.IsBetterThan(best) ? next : best;
        }

        return best;
    }

    private static Draft Attempt(Landscape landscape, int repairs, Dice dice)
    {
        var (instance, settings, deadline) = landscape;
        var best = new Draft(instance, []);
        foreach (var legalOnly in (ReadOnlySpan<bool>)[true, false, true])
        {
            var annealer = new Annealer(landscape, Scale.Of(instance, best), dice.NextSeed(), legalOnly);
            annealer.Start(best.Routes);
            var left = repairs / 3;
            while (annealer.Best.PalletsLeft > 0 && left > 0 && annealer.Run(1, settings.StartHeat, settings.StartHeat) > 0)
            {
                left--;
            }

            best = annealer.Best.ToDraft();
            if (best.PalletsLeft == 0 || deadline.HasPassed)
            {
                break;
            }
        }

        return best;
    }
}
