namespace Tridem.Checking;

/// <summary>Where the pallets stand, and the limits of the floor, the front gap and the payload.</summary>
internal static class LoadRule
{
    /// <summary>Loads the last stop first, left to right and row by row.</summary>
    public static List<PalletPlace> Place(Floor floor, Route route, Order[] orders)
    {
        var pallets = new List<PalletPlace>();
        for (var stop = route.Stops.Count - 1; stop >= 0; stop--)
        {
            for (var i = 0; i < route.Stops[stop].Pallets; i++)
            {
                var (row, column) = Math.DivRem(pallets.Count, floor.Across);
                var centreCm = route.FrontGapCm + CentreCm(floor, pallets.Count);
                pallets.Add(new(stop, row, column, centreCm, orders[stop].KgPerPallet));
            }
        }

        return pallets;
    }

    /// <summary>The centre of pallet k, counted from 0, with no front gap.</summary>
    public static double CentreCm(Floor floor, int k) => ((k / floor.Across) + 0.5) * floor.RowDepthCm;

    public static void Check(VehicleType type, int gapCm, List<PalletPlace> pallets, Rules rules, RouteBreaches breaches)
    {
        var maxGapCm = rules.MaxFrontGapOf(type);
        if (gapCm < 0 || gapCm > maxGapCm)
        {
            var fault = gapCm < 0 ? "is negative" : $"is more than the {Wording.Number(maxGapCm)} cm allowed";
            breaches.Add(new(BreachKind.FrontGap, $"the front gap of {Wording.Number(gapCm)} cm {fault}")
            {
                Actual = gapCm,
                Limit = gapCm < 0 ? 0 : maxGapCm,
            });
        }

        var endCm = pallets[^1].CentreCm + (type.Floor.RowDepthCm / 2);
        if (type.Floor.LengthCm is { } lengthCm && endCm > lengthCm + Tolerance.Cm)
        {
            var message = $"the load of {Wording.Count(pallets.Count, "pallet")} ends at {Wording.Number(endCm)} cm, "
                + $"on a floor of {Wording.Number(lengthCm)} cm";
            breaches.Add(new(BreachKind.Floor, message) { Leg = 0, Actual = endCm, Limit = lengthCm });
        }

        var kg = pallets.Sum(pallet => pallet.Kg);
        if (type.PayloadKg is { } payloadKg && kg > payloadKg + Tolerance.Kg)
        {
            var message = $"the cargo weighs {Wording.Kg(kg)}, "
                + $"{Wording.Kg(kg - payloadKg)} over the payload of {Wording.Kg(payloadKg)}";
            breaches.Add(new(BreachKind.Payload, message) { Leg = 0, Actual = kg, Limit = payloadKg });
        }
    }
}
