using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tridem.Evaluation;

/// <summary>
/// A truck's axle limits. A load is legal when each of its prefixes, in loading order, lies inside every
/// <see cref="HalfPlane"/>; four of those are tested at once.
/// </summary>
internal sealed class Envelope
{
    private const int TabledPallets = 128;

    private readonly Quad[] _quads;
    private readonly double[] _centreSums;
    private readonly Floor _floor;

    private Envelope(HalfPlane[] planes, Floor floor, int maxGapCm, bool everyPallet)
    {
        (Planes, _floor, MaxGapCm, ChecksEveryPallet) = (planes, floor, maxGapCm, everyPallet);
        _quads = new Quad[(planes.Length + 3) / 4];
        for (var i = 0; i < _quads.Length; i++)
        {
            _quads[i] = Quad.Of(planes.AsSpan(4 * i));
        }

        _centreSums = new double[TabledPallets];
        for (var pallets = 0; pallets < TabledPallets; pallets++)
        {
            _centreSums[pallets] = SumCentres(pallets);
        }
    }

    public IReadOnlyList<HalfPlane> Planes { get; }

    public int MaxGapCm { get; }

    public bool ChecksEveryPallet { get; }

    /// <summary>The envelope, or <see langword="null"/> where the rules set no limit on any axle.</summary>
    public static Envelope? Of(VehicleType type, Rules rules)
    {
        HalfPlane[] planes = rules.AxleCheck == AxleCheck.Off ? [] : [.. HalfPlane.Of(type)];
        return planes.Length == 0 ? null : new(planes, type.Floor, rules.MaxFrontGapOf(type), rules.AxleCheck == AxleCheck.Pallet);
    }

    /// <summary>The sum of the centres of the first pallets on the floor, with no front gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CentreSumCm(int pallets) => (uint)pallets < (uint)_centreSums.Length ? _centreSums[pallets] : SumCentres(pallets);

    /// <summary>The widest front gap that the rules and the floor allow with this many pallets.</summary>
    public int WidestGapCm(int pallets)
    {
        var rows = ((long)pallets + _floor.Across - 1) / _floor.Across;
        var roomCm = (_floor.LengthCm ?? double.PositiveInfinity) + Tolerance.Cm - (rows * _floor.RowDepthCm);
        return (int)Math.Clamp(roomCm, 0, MaxGapCm);
    }

    /// <summary>The kilograms beyond the limits, each limit at its worst moment; zero if any front gap is legal.</summary>
    /// <param name="visits">In delivery order.</param>
    /// <param name="reversed">Whether to weigh the route as if driven the other way round.</param>
    public double ExcessKg(ReadOnlySpan<Visit> visits, bool reversed = false)
    {
        var excessKg = ExcessKg(visits, reversed, 0);
        if (excessKg == 0 || MaxGapCm == 0)
        {
            return excessKg;
        }

        var gapCm = GapCm(visits, reversed);
        return gapCm == 0 ? excessKg : Math.Min(excessKg, ExcessKg(visits, reversed, gapCm));
    }

    /// <summary>
    /// The smallest front gap that meets every limit that a gap relieves, or the widest allowed.
    /// A wider one only burdens the other limits, so if any gap is legal, this is the smallest.
    /// </summary>
    public int GapCm(ReadOnlySpan<Visit> visits, bool reversed = false)
    {
        var gapCm = 0.0;
        foreach (ref readonly var quad in _quads.AsSpan())
        {
            // A gap g adds g·W to M, so a limit holds on every leg when max(excess / W) + PerKgCm·g ≤ 0.
            var needed = Worst<PerKgAboard>(quad, visits, reversed, 0) / -quad.PerKgCm;
            needed &= Vector256.LessThan(quad.PerKgCm, Vector256<double>.Zero);
            gapCm = Math.Max(gapCm, Math.Max(Math.Max(needed[0], needed[1]), Math.Max(needed[2], needed[3])));
        }

        var pallets = 0;
        foreach (var visit in visits)
        {
            pallets += visit.Pallets;
        }

        return (int)Math.Min(Math.Ceiling(gapCm), WidestGapCm(pallets));
    }

    private double ExcessKg(ReadOnlySpan<Visit> visits, bool reversed, double gapCm)
    {
        var excessKg = 0.0;
        foreach (ref readonly var quad in _quads.AsSpan())
        {
            excessKg += Vector256.Sum(Worst<InKg>(quad, visits, reversed, gapCm));
        }

        return excessKg;
    }

    /// <summary>For each of four limits, its greatest excess over the checked prefixes, and at least zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Worst<TMeasure>(in Quad quad, ReadOnlySpan<Visit> visits, bool reversed, double gapCm)
        where TMeasure : struct, IMeasure
    {
        var perKg = quad.PerKg + (quad.PerKgCm * gapCm);
        var worst = Vector256<double>.Zero;
        var (aboard, kg, kgCm, centresCm) = (0, 0.0, 0.0, 0.0);
        var (i, step) = reversed ? (0, 1) : (visits.Length - 1, -1);
        for (; (uint)i < (uint)visits.Length; i += step)
        {
            ref readonly var visit = ref visits[i];
            var batch = ChecksEveryPallet ? 1 : visit.Pallets;
            for (var loaded = aboard + visit.Pallets; aboard < loaded;)
            {
                aboard += batch;
                var sumCm = CentreSumCm(aboard);
                kg += batch * visit.KgPerPallet;
                kgCm += (sumCm - centresCm) * visit.KgPerPallet;
                centresCm = sumCm;
                worst = Vector256.MaxNative(worst, TMeasure.Of((perKg * kg) + (quad.PerKgCm * kgCm) - quad.RoomKg, kg));
            }
        }

        return worst;
    }

    private double SumCentres(int pallets)
    {
        var (rows, rest) = Math.DivRem(pallets, _floor.Across);
        return _floor.RowDepthCm * ((0.5 * _floor.Across * rows * rows) + (rest * (rows + 0.5)));
    }

    private interface IMeasure
    {
        static abstract Vector256<double> Of(Vector256<double> excessKg, double cargoKg);
    }

    private readonly struct InKg : IMeasure
    {
        public static Vector256<double> Of(Vector256<double> excessKg, double cargoKg) => excessKg;
    }

    private readonly struct PerKgAboard : IMeasure
    {
        public static Vector256<double> Of(Vector256<double> excessKg, double cargoKg) => excessKg / double.MaxNative(cargoKg, 1e-12);
    }

    private readonly record struct Quad(Vector256<double> PerKg, Vector256<double> PerKgCm, Vector256<double> RoomKg)
    {
        /// <summary>The first four planes; a missing one reads 0 ≤ 0.</summary>
        public static Quad Of(ReadOnlySpan<HalfPlane> planes)
        {
            var p = new HalfPlane[4];
            planes[..Math.Min(4, planes.Length)].CopyTo(p);
            return new(
                Vector256.Create(p[0].PerKg, p[1].PerKg, p[2].PerKg, p[3].PerKg),
                Vector256.Create(p[0].PerKgCm, p[1].PerKgCm, p[2].PerKgCm, p[3].PerKgCm),
                Vector256.Create(p[0].RoomKg, p[1].RoomKg, p[2].RoomKg, p[3].RoomKg));
        }
    }
}
