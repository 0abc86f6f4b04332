using Tridem.Evaluation;
using Tridem.Search.Annealing;

namespace Tridem.Search.Ils;

/// <summary>
/// The paper leaves this open. Orders go in from the farthest to the nearest, each at its cheapest legal position. That can
/// strand one that is legal only behind others, so ruin and recreate then runs until the first whole plan, and no longer.
/// </summary>
internal static class InitialSolution
{
    private const int RepairsForEachOrder = 300, LeastRepairs = 5000, MostRepairs = 100_000;

    public static Draft Generate(Instance instance, Dice dice, Deadline deadline)
    {
        var settings = new AnnealingSettings(new Dictionary<string, string>());
        var best = new Draft(instance, []);
        var landscape = new Landscape(instance, settings, deadline);
        var repairs = Math.Clamp(RepairsForEachOrder * instance.OrderCount, LeastRepairs, MostRepairs);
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
