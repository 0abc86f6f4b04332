namespace Tridem.Checking;

/// <summary>One of a truck's limits on one of its axles.</summary>
/// <param name="Kind">The breach that passing it is.</param>
/// <param name="Axle">The index of the axle.</param>
/// <param name="Value">Kilograms, or for a share a part from 0 to 1.</param>
internal readonly record struct AxleLimit(BreachKind Kind, int Axle, double Value)
{
    public static AxleLimit[] Of(VehicleType type, Rules rules) =>
    [
        .. from axle in type.Axles.Index()
           from limit in new (BreachKind Kind, double? Value)[]
           {
               (BreachKind.AxleOverload, rules.MaxKgOf(axle.Item)),
               (BreachKind.AxleUnderload, axle.Item.MinKg),
               (BreachKind.AxleShare, axle.Item.MinShare),
           }
           where limit.Value is not null
           select new AxleLimit(limit.Kind, axle.Index, limit.Value!.Value),
    ];

    public double Kg(ReadOnlySpan<double> axlesKg)
    {
        if (Kind != BreachKind.AxleShare)
        {
            return Value;
        }

        var totalKg = 0.0;
        foreach (var kg in axlesKg)
        {
            totalKg += kg;
        }

        return Value * totalKg;
    }

    /// <summary>How far the limit is passed; negative inside it.</summary>
    public double ExcessKg(ReadOnlySpan<double> axlesKg) =>
        Kind == BreachKind.AxleOverload ? axlesKg[Axle] - Value : Kg(axlesKg) - axlesKg[Axle];

    /// <summary>The side of the limit on which a breach lies, to follow a number of kilograms.</summary>
    public string Side => Kind switch
    {
        BreachKind.AxleOverload => "over its limit",
        BreachKind.AxleUnderload => "under its minimum",
        _ => $"under its {Wording.Number(100 * Value)}% share",
    };
}
