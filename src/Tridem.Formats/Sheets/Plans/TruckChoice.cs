using Tridem.Checking;
using Tridem.Validation;

namespace Tridem.Formats.Sheets;

/// <summary>A route as a sheet gives it, which may leave its truck and its front gap open.</summary>
internal sealed record RouteDraft(string Name, IReadOnlyList<Stop> Stops, string? TypeId, int? FrontGapCm);

/// <summary>
/// Fills in what a sheet leaves open as a planner would: the cheapest legal truck that is left, and the smallest gap.
/// </summary>
internal static class TruckChoice
{
    private const int MostPalletsTried = 100_000;

    public static List<Route> Complete(Problem problem, List<RouteDraft> drafts, List<string> notes)
    {
        var index = new ProblemIndex(problem);
        var left = problem.Fleet.ToDictionary(type => type.Id, type => type.Count ?? int.MaxValue);
        var routes = new Route[drafts.Count];
        var choices = drafts.ConvertAll(draft => problem.Fleet
            .Where(type => draft.TypeId is null || type.Id == draft.TypeId)
            .Select(type => Try(index, draft, type))
            .OrderBy(trial => (trial.Breaches, trial.Cost))
            .ToList());

        // The routes with the fewest trucks to choose from choose first.
        foreach (var (r, trials) in choices.Index().OrderBy(route => (route.Item.Count, route.Item.Count(t => t.Breaches == 0))))
        {
            routes[r] = trials.Find(trial => left[trial.Route.VehicleType] > 0).Route ?? trials[0].Route;
            left[routes[r].VehicleType]--;
        }

        if (problem.Fleet.Count > 1 && drafts.Exists(draft => draft.TypeId is null))
        {
            notes.Add("A route that names no vehicle type gets the cheapest legal truck that is left.");
        }

        if (drafts.Where((draft, r) => draft.FrontGapCm is null && routes[r].FrontGapCm > 0).Any())
        {
            notes.Add("A route that names no front gap gets the smallest legal one.");
        }

        var renamed = drafts.Index().Where(draft => draft.Item.Name != $"{draft.Index + 1}")
            .Select(draft => $"{draft.Index + 1} is {FaultList.Quote(draft.Item.Name)}").ToList();
        if (renamed.Count > 0)
        {
            notes.Add($"Routes are numbered from the top of the sheet: {Table.Some(renamed)}.");
        }

        return [.. routes];
    }

    private static (Route Route, int Breaches, double Cost) Try(ProblemIndex index, RouteDraft draft, VehicleType type)
    {
        var route = new Route(type.Id, draft.Stops, draft.FrontGapCm ?? 0);
        if (draft.Stops.Sum(stop => (long)stop.Pallets) > MostPalletsTried)
        {
            return (route, int.MaxValue, 0);
        }

        var rules = index.Problem.Rules;
        var load = new TrialLoad(type, rules);
        foreach (var stop in draft.Stops.Reverse())
        {
            load.AddStop(stop.Pallets, index.Order(stop.Id).KgPerPallet);
        }

        if (draft.FrontGapCm is null && load.SmallestGapCm is { } gap && gap <= rules.MaxFrontGapOf(type))
        {
            route = route with { FrontGapCm = gap };
        }

        var breaches = new List<Breach>();
        var cost = RouteCheck.Run(index, route, new RouteBreaches(0, route, breaches)).Cost;
        return (route, breaches.Count, cost);
    }
}
