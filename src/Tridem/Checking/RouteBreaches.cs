namespace Tridem.Checking;

/// <summary>Collects one route's breaches, and puts the route and the leg before each message.</summary>
internal sealed class RouteBreaches(int index, Route route, List<Breach> all)
{
    public void Add(Breach breach)
    {
        var leg = breach.Leg switch
        {
            null => "",
            int i when i < route.Stops.Count => $", leg {i + 1} to {route.Stops[i].Id}",
            _ => ", on the way home",
        };
        all.Add(breach with { Route = index, Message = $"route {index + 1} ({route.VehicleType}){leg}: {breach.Message}" });
    }
}
