namespace Tridem.Checking;

/// <summary>Finds a problem's orders and trucks by id.</summary>
internal sealed class ProblemIndex(Problem problem)
{
    /// <summary>A route with more is refused, since each of its pallets would be given a place in memory.</summary>
    private const int MostPalletsOnARoute = 1_000_000;

    private readonly Dictionary<string, VehicleType> _types = problem.Fleet.ToDictionary(type => type.Id);
    private readonly Dictionary<string, int> _places =
        problem.Orders.Index().ToDictionary(order => order.Item.Id, order => order.Index + 1);

    public Problem Problem => problem;

    public VehicleType Type(string id) => _types[id];

    /// <summary>The order's row in the matrix.</summary>
    public int Place(string id) => _places[id];

    public Order Order(string id) => problem.Orders[_places[id] - 1];

    /// <summary>What makes the routes impossible to judge, as opposed to illegal.</summary>
    public List<InputFault> Faults(IReadOnlyList<Route> routes)
    {
        var faults = new List<InputFault>();
        foreach (var (r, route) in routes.Index())
        {
            if (!_types.ContainsKey(route.VehicleType))
            {
                faults.Add(new($"routes[{r}].vehicleType", $"the fleet has no '{route.VehicleType}'",
                    $"Use one of: {string.Join(", ", _types.Keys)}."));
            }

            foreach (var (s, stop) in route.Stops.Index())
            {
                if (!_places.ContainsKey(stop.Id))
                {
                    faults.Add(new($"routes[{r}].stops[{s}].id", $"the problem has no order '{stop.Id}'",
                        "Check that the plan belongs to this problem."));
                }

                if (stop.Pallets < 1)
                {
                    faults.Add(new($"routes[{r}].stops[{s}].pallets", $"a stop of {Wording.Count(stop.Pallets, "pallet")}",
                        "Deliver at least one pallet, or take the stop out."));
                }
            }

            if (route.Stops.Sum(stop => (long)stop.Pallets) > MostPalletsOnARoute)
            {
                faults.Add(new($"routes[{r}].stops", $"more than {Wording.Count(MostPalletsOnARoute, "pallet")} on one truck",
                    "Correct the numbers of pallets."));
            }
        }

        return faults;
    }
}
