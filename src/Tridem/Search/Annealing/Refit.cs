using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>Gives the touched trips their best direction and their best truck. A legal one stays legal.</summary>
internal sealed class Refit(Instance instance, Solution solution, Penalties penalties)
{
    private readonly Visit[] _route = new Visit[instance.Orders.Length];

    public void Apply()
    {
        var touched = solution.Touched;
        for (var i = 0; i < touched.Length; i++)
        {
            var slot = touched[i].Slot;
            var trip = solution.Trips[slot];
            if (trip.Count > 1 && (!instance.Roads.IsSymmetric || trip.Excess.AxleKg + trip.Excess.Minutes > 0))
            {
                TryReversed(slot, trip);
            }

            if (trip.Count > 0 && instance.Trucks.Length > 1)
            {
                TrySpareTrucks(slot, trip);
                for (var j = 0; j < i; j++)
                {
                    TrySwappingTrucks(slot, touched[j].Slot);
                }
            }
        }
    }

    private void TryReversed(int slot, Trip trip)
    {
        var route = Copy(trip);
        route.Reverse();
        var cost = trip.Truck.Cost(instance.Km(route));
        if (cost < trip.Price && cost + Penalty(trip, trip.Truck, route) < trip.Price)
        {
            solution.Write(slot, trip.Truck, route);
        }
    }

    private void TrySpareTrucks(int slot, Trip trip)
    {
        foreach (var truck in instance.Trucks)
        {
            if (truck != trip.Truck && solution.HasSpare(truck)
                && LeastPrice(trip, truck) < trip.Price && Price(trip, truck) < trip.Price)
            {
                solution.Write(slot, truck, Copy(trip));
            }
        }
    }

    private void TrySwappingTrucks(int slot, int otherSlot)
    {
        var (trip, other) = (solution.Trips[slot], solution.Trips[otherSlot]);
        var (truck, otherTruck, price) = (trip.Truck, other.Truck, trip.Price + other.Price);
        if (truck != otherTruck && other.Count > 0
            && LeastPrice(trip, otherTruck) + LeastPrice(other, truck) < price
            && Price(trip, otherTruck) + Price(other, truck) < price)
        {
            solution.Write(slot, otherTruck, Copy(trip));
            solution.Write(otherSlot, truck, Copy(other));
        }
    }

    private double LeastPrice(Trip trip, Truck truck) => truck.Cost(trip.Km) + penalties.OfCargo(truck, trip.Pallets, trip.Kg);

    private double Price(Trip trip, Truck truck) => truck.Cost(trip.Km) + Penalty(trip, truck, trip.Visits);

    private double Penalty(Trip trip, Truck truck, ReadOnlySpan<Visit> visits)
    {
        var excess = instance.Judge(truck, visits);
        return trip.Excess.IsNone && !excess.IsNone ? double.PositiveInfinity : penalties.Of(excess);
    }

    private Span<Visit> Copy(Trip trip)
    {
        trip.Visits.CopyTo(_route);
        return _route.AsSpan(0, trip.Count);
    }
}
