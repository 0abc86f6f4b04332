using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>The best legal state of a solution, copied into lists that are reused.</summary>
internal sealed class Snapshot(Instance instance)
{
    private readonly List<Visit> _visits = [];
    private readonly List<(Truck Truck, int Count, double Cost)> _trips = [];
    private double _cost;

    public long PalletsLeft { get; private set; } = instance.Pallets;

    public void TakeIfBetter(Solution solution)
    {
        if (!solution.IsLegal || !Draft.IsBetter(solution.PalletsLeft, solution.Cost, PalletsLeft, _cost))
        {
            return;
        }

        (PalletsLeft, _cost) = (solution.PalletsLeft, solution.Cost);
        _visits.Clear();
        _trips.Clear();
        foreach (var trip in solution.Trips)
        {
            if (trip.Count > 0)
            {
                _visits.AddRange(trip.Visits);
                _trips.Add((trip.Truck, trip.Count, trip.Cost));
            }
        }
    }

    /// <summary>Lets the next legal state that delivers as much replace this one, whatever it costs.</summary>
    public void ForgetCost() => _cost = double.PositiveInfinity;

    public Draft ToDraft()
    {
        var routes = new DraftRoute[_trips.Count];
        var visits = CollectionsMarshal.AsSpan(_visits);
        for (var i = 0; i < routes.Length; i++)
        {
            var (truck, count, cost) = _trips[i];
            routes[i] = new(truck, visits[..count].ToArray(), cost);
            visits = visits[count..];
        }

        return new(instance, routes);
    }
}
