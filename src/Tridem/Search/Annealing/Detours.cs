using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Tridem.Evaluation;

namespace Tridem.Search.Annealing;

/// <summary>
/// The roads to and from the place that is being inserted. Each kind is a struct, so it gets a loop of its own.
/// </summary>
internal interface ISpokes
{
    /// <summary>Whether <see cref="In"/> equals <see cref="Out"/>.</summary>
    static abstract bool IsMirrored { get; }

    double In(int from);

    double Out(int to);

    /// <summary>The leg on which the place adds least to the trip, and nearly those kilometres.</summary>
    (int Leg, double Km) Shortest(Trip trip);
}

/// <summary>One row of a symmetric table.</summary>
internal readonly ref struct TabledSpokes(ReadOnlySpan<double> row) : ISpokes
{
    private readonly ref double _row = ref MemoryMarshal.GetReference(row);

    public static bool IsMirrored => true;

    public double In(int from) => Out(from);

    /// <summary>Unchecked: the row has a cell for every place of the instance.</summary>
    public double Out(int to) => Unsafe.Add(ref _row, (uint)to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Leg, double Km) Shortest(Trip trip) => Detours.Shortest(trip, this);
}

/// <summary>Straight lines or great circles, without a table.</summary>
internal readonly struct MappedSpokes(Roads roads, int place) : ISpokes
{
    private readonly Vector3 _point = roads.PointOf(place);

    public static bool IsMirrored => true;

    public double In(int from) => Out(from);

    public double Out(int to) => roads.Km(place, to);

    public (int Leg, double Km) Shortest(Trip trip) => trip.ShortestDetour(_point);
}

internal readonly struct AnySpokes(Roads roads, int place) : ISpokes
{
    public static bool IsMirrored => false;

    public double In(int from) => roads.Km(from, place);

    public double Out(int to) => roads.Km(place, to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Leg, double Km) Shortest(Trip trip) => Detours.Shortest(trip, this);
}

/// <summary>The search's innermost loop.</summary>
internal static class Detours
{
    /// <summary>The low bits of a detour that carry its leg, so that a minimum without branches also says where it is.</summary>
    private const long LegBits = (1 << 17) - 1;

    /// <summary><see cref="ISpokes.Shortest"/>, leg by leg and to ten digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Leg, double Km) Shortest<TSpokes>(Trip trip, TSpokes spokes)
        where TSpokes : ISpokes, allows ref struct
    {
        var ends = trip.LegEnds;
        ref var legKm = ref MemoryMarshal.GetReference(trip.LegKm);
        var (least, inKm, highBits) = (Vector128.Create(double.MaxValue), spokes.In(0), Vector128.Create(~LegBits).AsDouble());
        var number = Vector128<long>.Zero;
        for (var leg = 0; leg < ends.Length; leg++)
        {
            var outKm = spokes.Out(ends[leg].Place);
            var detour = Vector128.CreateScalarUnsafe(inKm + outKm - Unsafe.Add(ref legKm, leg));
            least = Vector128.MinNative(least, (detour & highBits) | number.AsDouble());
            number += Vector128<long>.One;
            inKm = TSpokes.IsMirrored ? outKm : spokes.In(ends[leg].Place);
        }

        return ((int)(least.AsInt64().ToScalar() & LegBits), (least & highBits).ToScalar());
    }
}
