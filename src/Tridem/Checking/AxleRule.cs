namespace Tridem.Checking;

/// <summary>The load on each axle, by the law of the lever, and its limits.</summary>
internal static class AxleRule
{
    /// <summary>Puts the pallets on one by one. A leg's load is the state after its stop's last pallet went on.</summary>
    public static Leg[] Weigh(VehicleType type, List<PalletPlace> pallets, Drive[] drives, Rules rules, RouteBreaches breaches)
    {
        var legs = new Leg[drives.Length - 1];
        var found = new List<Breach>();
        double[] axlesKg = [.. type.Axles.Select(axle => axle.EmptyKg)];
        var cargoKg = 0.0;
        foreach (var (k, pallet) in pallets.Index())
        {
            Add(type, pallet, axlesKg);
            cargoKg += pallet.Kg;
            var driven = k + 1 == pallets.Count || pallets[k + 1].Stop != pallet.Stop;
            if (driven)
            {
                legs[pallet.Stop] = new Leg(drives[pallet.Stop].Km, k + 1, cargoKg, [.. axlesKg]);
            }

            if (rules.AxleCheck == AxleCheck.Pallet || (rules.AxleCheck == AxleCheck.Leg && driven))
            {
                var when = driven ? "" : $"while unloading, with {Wording.Count(k + 1, "pallet")} aboard, ";
                found.AddRange(Breaches(type, axlesKg).Select(b => b with { Leg = pallet.Stop, Message = when + b.Message }));
            }
        }

        foreach (var breach in found.OrderBy(breach => breach.Leg))
        {
            breaches.Add(breach);
        }

        return legs;
    }

    public static AxlePeak? Worst(VehicleType type, Leg[] legs) => (
        from leg in legs.Index()
        from axle in type.Axles.Index()
        where axle.Item.MaxKg > 0
        let kg = leg.Item.AxlesKg[axle.Index]
        select new AxlePeak(axle.Item, leg.Index, kg, 100 * kg / axle.Item.MaxKg!.Value)).MaxBy(peak => peak.Percent);

    private static void Add(VehicleType type, PalletPlace pallet, double[] axlesKg)
    {
        var axles = type.Axles;
        var (kg, atCm) = (pallet.Kg, pallet.CentreCm);
        if (type.KingpinCm is { } kingpinCm)
        {
            var onTrailer = OnRearSupport(kg, atCm, kingpinCm, axles[2].PositionCm);
            axlesKg[2] += onTrailer;
            (kg, atCm) = (kg - onTrailer, kingpinCm);
        }

        if (axles.Count > 0)
        {
            var onRear = OnRearSupport(kg, atCm, axles[0].PositionCm, axles[1].PositionCm);
            axlesKg[0] += kg - onRear;
            axlesKg[1] += onRear;
        }
    }

    private static double OnRearSupport(double kg, double atCm, double frontCm, double rearCm) =>
        kg * (atCm - frontCm) / (rearCm - frontCm);

    private static IEnumerable<Breach> Breaches(VehicleType type, double[] axlesKg)
    {
        var totalKg = axlesKg.Sum();
        foreach (var (axle, kg) in type.Axles.Zip(axlesKg))
        {
            if (axle.MaxKg is { } maxKg && kg > maxKg + Tolerance.Kg)
            {
                yield return Of(BreachKind.AxleOverload, maxKg, "over its limit");
            }

            if (axle.MinKg is { } minKg && kg < minKg - Tolerance.Kg)
            {
                yield return Of(BreachKind.AxleUnderload, minKg, "under its minimum");
            }

            if (axle.MinShare is { } share && kg < (share * totalKg) - Tolerance.Kg)
            {
                yield return Of(BreachKind.AxleShare, share * totalKg, $"under its {Wording.Number(100 * share)}% share");
            }

            Breach Of(BreachKind kind, double limitKg, string how) =>
                new(kind, $"{axle.Name} axle carries {Wording.Kg(kg)}, {Wording.Kg(Math.Abs(kg - limitKg))} {how} of {Wording.Kg(limitKg)}")
                {
                    Axle = axle.Name,
                    Actual = kg,
                    Limit = limitKg,
                };
        }
    }
}
