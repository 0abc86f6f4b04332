namespace Tridem.Testing;

/// <summary>Trucks for tests to start from: as many as wanted, at a cost of 1 a kilometre, with no shift and no gap.</summary>
public static class Trucks
{
    /// <summary>A 40-tonne tractor and trailer for 34 pallets.</summary>
    public static VehicleType Artic { get; } = new()
    {
        Id = "artic",
        PayloadKg = 25_400,
        Floor = new() { LengthCm = 1360 },
        KingpinCm = 170,
        Axles =
        [
            new() { Name = "steer", PositionCm = -140, EmptyKg = 5800, MaxKg = 7500 },
            new() { Name = "drive", PositionCm = 220, EmptyKg = 3600, MaxKg = 11_500 },
            new() { Name = "trailer", PositionCm = 940, EmptyKg = 5200, MaxKg = 24_000 },
        ],
    };

    /// <summary>An 18-tonne truck on two axles for 18 pallets.</summary>
    public static VehicleType Rigid { get; } = new()
    {
        Id = "rigid",
        PayloadKg = 10_000,
        Floor = new() { LengthCm = 720 },
        Axles =
        [
            new() { Name = "steer", PositionCm = -100, EmptyKg = 4500, MaxKg = 7100 },
            new() { Name = "drive", PositionCm = 400, EmptyKg = 3500, MaxKg = 11_500 },
        ],
    };

    /// <summary>A small truck for 12 pallets, whose axles are not given.</summary>
    public static VehicleType Van { get; } = new() { Id = "van", PayloadKg = 6000, Floor = new() { LengthCm = 480 } };

    /// <summary>The same truck with one axle changed.</summary>
    public static VehicleType WithAxle(this VehicleType type, string name, Func<Axle, Axle> change) =>
        type with { Axles = [.. type.Axles.Select(axle => axle.Name == name ? change(axle) : axle)] };
}
