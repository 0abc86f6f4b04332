namespace Tridem.Generation;

/// <summary>One of the four classes of the pallet benchmark of Pollaris et al.</summary>
/// <param name="LeastPallets">In an order.</param>
/// <param name="MostPallets">In an order.</param>
/// <param name="HalfAreLight">Whether half of the orders have light pallets. All others are heavy.</param>
internal sealed record OrderClass(int LeastPallets, int MostPallets, bool HalfAreLight)
{
    public static readonly (int Least, int Most) LightKg = (100, 500), HeavyKg = (1000, 1500);

    /// <summary>Class 1 first.</summary>
    public static readonly IReadOnlyList<OrderClass> All =
        [new(4, 7, false), new(1, 15, false), new(4, 7, true), new(1, 15, true)];

    /// <summary>The class, from 1, that any day most resembles.</summary>
    public static int NumberOf(Problem problem)
    {
        var varied = problem.Orders.Any(order => order.Pallets < All[0].LeastPallets || order.Pallets > All[0].MostPallets);
        var light = problem.Orders.Count(order => order.KgPerPallet < (LightKg.Most + HeavyKg.Least) / 2);
        return 1 + (varied ? 1 : 0) + (4 * light > problem.Orders.Count ? 2 : 0);
    }
}
