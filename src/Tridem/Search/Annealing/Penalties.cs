using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>A penalty for each kind of limit. They let the search cross illegal plans on its way to better legal ones.</summary>
internal sealed class Penalties(Scale scale, AnnealingSettings settings)
{
    private const int ObservationsToAdapt = 50;

    private Penalty _floor = new(scale.Order.FloorPallets, scale.LegCost, scale.Severity.FloorPallets);
    private Penalty _payload = new(scale.Order.PayloadKg, scale.LegCost, scale.Severity.PayloadKg);
    private Penalty _axle = new(scale.Order.AxleKg, scale.LegCost, scale.Severity.AxleKg);
    private Penalty _time = new(scale.Order.Minutes, scale.LegCost, scale.Severity.Minutes);
    private int _observations;

    /// <summary>Whether no counted route passes any limit.</summary>
    public bool AllLegal => _floor.Routes + _payload.Routes + _axle.Routes + _time.Routes == 0;

    public Excess Severity => new(_floor.Severity, _payload.Severity, _axle.Severity, _time.Severity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(in Excess excess) =>
        _floor.Of(excess.FloorPallets) + _payload.Of(excess.PayloadKg) + _axle.Of(excess.AxleKg) + _time.Of(excess.Minutes);

    /// <summary>The part that needs only the totals of the cargo.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OfCargo(Truck truck, int pallets, double kg) =>
        _floor.Of(pallets - truck.Slots) + _payload.Of(kg - truck.PayloadKg);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> OfCargo(Vector256<float> excessPallets, Vector256<float> excessKg) =>
        _floor.Of(excessPallets) + _payload.Of(excessKg);

    public double OfAxles(double excessKg) => _axle.Of(excessKg);

    public double OfTime(double excessMinutes) => _time.Of(excessMinutes);

    /// <summary>Counts a route in (+1) or out (−1).</summary>
    public void Count(in Excess excess, int sign)
    {
        _floor.Routes += excess.FloorPallets > 0 ? sign : 0;
        _payload.Routes += excess.PayloadKg > 0 ? sign : 0;
        _axle.Routes += excess.AxleKg > 0 ? sign : 0;
        _time.Routes += excess.Minutes > 0 ? sign : 0;
    }

    /// <summary>Notes which limits the current plan passes. Returns whether the prices have changed.</summary>
    public bool Observe()
    {
        _floor.Observe();
        _payload.Observe();
        _axle.Observe();
        _time.Observe();
        if (++_observations < ObservationsToAdapt)
        {
            return false;
        }

        _floor.Adapt(_observations, settings.LegalShare, settings.PenaltyPace);
        _payload.Adapt(_observations, settings.LegalShare, settings.PenaltyPace);
        _axle.Adapt(_observations, settings.LegalShare, settings.PenaltyPace);
        _time.Adapt(_observations, settings.LegalShare, settings.PenaltyPace);
        _observations = 0;
        return true;
    }
}
