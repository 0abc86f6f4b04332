namespace Tridem.Checking;

/// <summary>Each truck drives one route.</summary>
internal static class FleetRule
{
    public static void Check(Problem problem, List<PlannedRoute> routes, List<Breach> breaches)
    {
        foreach (var type in problem.Fleet)
        {
            var used = routes.Count(route => route.VehicleType.Id == type.Id);
            if (used > type.Count)
            {
                var message = $"the plan has {Wording.Count(used, "route")} for {type.Id}, and the fleet has {type.Count}";
                breaches.Add(new(BreachKind.FleetSize, message) { Actual = used, Limit = type.Count });
            }
        }
    }
}
