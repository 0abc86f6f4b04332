using System.Runtime.InteropServices;
using Tridem.Evaluation;

namespace Tridem.Search.Ils;

/// <summary>A legal plan: the paper's s. Tours never change, so a copy shares them.</summary>
internal sealed class TourSet
{
    private readonly Instance _instance;
    private readonly List<Tour> _tours;
    private readonly int[] _spareTrucks;

    public TourSet(Instance instance, Draft draft)
        : this(instance, [.. draft.Routes.Select(route => new Tour(instance.Roads, route.Truck, route.Visits))])
    {
    }

    private TourSet(Instance instance, List<Tour> tours)
    {
        (_instance, _tours, _spareTrucks) = (instance, tours, [.. instance.TruckCounts]);
        tours.ForEach(tour => _spareTrucks[tour.Truck.Index]--);
    }

    public ReadOnlySpan<Tour> Tours => CollectionsMarshal.AsSpan(_tours);

    public double Cost => _tours.Sum(tour => tour.Cost);

    /// <summary>The same for the same tours, in whatever order.</summary>
    public ulong Fingerprint => _tours.Aggregate(0UL, (sum, tour) => sum + tour.Fingerprint);

    public bool HasSpare(Truck truck) => _spareTrucks[truck.Index] > 0;

    public TourSet Copy() => new(_instance, [.. _tours]);

    /// <summary>Gives a tour other visits. An empty tour stands for a spare truck, before the change or after it.</summary>
    public void Replace(Tour old, ReadOnlySpan<Visit> visits)
    {
        if (old.Count == 0)
        {
            _spareTrucks[old.Truck.Index]--;
            _tours.Add(new(_instance.Roads, old.Truck, visits));
        }
        else if (!visits.IsEmpty)
        {
            _tours[IndexOf(old)] = new(_instance.Roads, old.Truck, visits);
        }
        else
        {
            _tours.RemoveAt(IndexOf(old));
            if (_spareTrucks[old.Truck.Index]++ == 0)
            {
                // A truck has come free, which gives every tour new moves.
                _tours.ForEach(tour => tour.Settled = 0);
            }
        }
    }

    public Draft ToDraft() => new(_instance, [.. _tours.Select(tour => tour.ToRoute())]);

    private int IndexOf(Tour tour)
    {
        var index = 0;
        while (_tours[index] != tour)
        {
            index++;
        }

        return index;
    }
}
