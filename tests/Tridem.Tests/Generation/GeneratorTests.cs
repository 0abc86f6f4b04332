using Tridem.Generation;

namespace Tridem.Tests.Generation;

public sealed class GeneratorTests
{
    public static TheoryData<int> Classes => [1, 2, 3, 4];

    [Theory]
    [MemberData(nameof(Classes))]
    public void Every_day_has_a_whole_plan_that_passes_the_strictest_check(int orderClass)
    {
        foreach (var (orders, seed) in Enumerable.Range(0, 300).Select(seed => (1 + (seed % 12), seed)).Append((5000, 1)))
        {
            var (problem, routes) = Generator.Generate(orders, orderClass, seed);
            var plan = Checker.Check(problem with { Rules = new() { AxleCheck = AxleCheck.Pallet } }, routes);

            Assert.Equal((orders, 0, 0), (problem.Orders.Count, plan.Breaches.Count, plan.Unassigned.Count));
        }
    }

    [Theory]
    [InlineData(1, 4, 7, 0)]
    [InlineData(2, 1, 15, 0)]
    [InlineData(3, 4, 7, 500)]
    [InlineData(4, 1, 15, 500)]
    public void Orders_fill_the_ranges_of_their_class(int orderClass, int leastPallets, int mostPallets, int light)
    {
        var problem = Generator.Generate(1000, orderClass, 3).Problem;
        var orders = problem.Orders;

        Assert.Equal((leastPallets, mostPallets), (orders.Min(order => order.Pallets), orders.Max(order => order.Pallets)));
        Assert.Equal(light, orders.Count(order => order.KgPerPallet is >= 100 and <= 500));
        Assert.Equal(1000 - light, orders.Count(order => order.KgPerPallet is >= 1000 and <= 1500));
        Assert.Equal(orderClass, OrderClass.NumberOf(problem));
    }

    [Fact]
    public void Some_orders_are_legal_only_behind_others()
    {
        var problem = Generator.Generate(200, 2, 1).Problem;
        var alone =
            Checker.Check(problem, [.. problem.Orders.Select(order => new Route("truck", [new(order.Id, order.Pallets)]))]);

        Assert.InRange(alone.Breaches.Count, 10, 50);
    }

    [Fact]
    public void The_seed_decides_the_day()
    {
        Assert.Equal(Orders(7), Orders(7));
        Assert.NotEqual(Orders(7), Orders(8));

        static IReadOnlyList<Order> Orders(int seed) => Generator.Generate(50, 4, seed).Problem.Orders;
    }
}
