using Tridem.Evaluation;
using Tridem.Testing;

namespace Tridem.Tests.Evaluation;

public sealed class InstanceTests
{
    [Fact]
    public void The_fast_judgement_equals_the_checker_on_random_routes()
    {
        var (legal, illegal, withGap) = (0, 0, 0);
        foreach (var (problem, instance, truck, visits) in RandomRoutes(600))
        {
            var route = ToRoute(problem, instance, truck, visits);
            var plan = Checker.Check(problem, [route]);
            var excess = instance.Judge(truck, visits);

            Assert.True(excess.IsNone == (plan.Breaches.Count == 0), $"{problem.Name}: {PlanText.Of(plan)}: {excess}");
            Assert.Equal(excess.IsNone, instance.IsLegal(truck, visits));
            Assert.Equal(excess.AxleKg > 0, plan.Breaches.Any(breach => breach.Axle is not null));
            if (excess.IsNone)
            {
                Assert.Equal(plan.Cost, truck.Cost(instance.Km(visits)), 1e-7);
            }

            (legal, illegal) = excess.IsNone ? (legal + 1, illegal) : (legal, illegal + 1);
            withGap += excess.IsNone && route.FrontGapCm > 0 ? 1 : 0;
        }

        Assert.True(legal > 1000 && illegal > 1000 && withGap > 50, $"{legal} legal, {illegal} illegal, {withGap} with a gap");
    }

    [Fact]
    public void No_smaller_front_gap_is_legal_and_none_at_all_where_the_axles_are_said_to_be_over()
    {
        var tried = 0;
        foreach (var (problem, instance, truck, visits) in RandomRoutes(60).Where(route => route.Truck.Envelope?.MaxGapCm > 0))
        {
            var route = ToRoute(problem, instance, truck, visits);
            var widest = Math.Min(400, truck.Envelope!.WidestGapCm(visits.Sum(visit => visit.Pallets)));
            for (var gap = truck.AxleExcessKg(visits) == 0 ? route.FrontGapCm - 1 : widest; gap >= 0; gap--, tried++)
            {
                var plan = Checker.Check(problem, [route with { FrontGapCm = gap }]);
                Assert.Contains(plan.Breaches, breach => breach.Axle is not null);
            }
        }

        Assert.True(tried > 1000, $"{tried} gaps tried");
    }

    [Fact]
    public void Weighing_a_route_backwards_equals_weighing_its_reverse()
    {
        foreach (var (_, _, truck, visits) in RandomRoutes(100).Where(route => route.Truck.Envelope is not null))
        {
            var (forthKg, backKg) = truck.Envelope!.ExcessBothWaysKg(visits);

            Assert.Equal(truck.AxleExcessKg(visits), forthKg);
            Assert.Equal(Math.Min(forthKg, truck.AxleExcessKg([.. Enumerable.Reverse(visits)])), Math.Min(forthKg, backKg));
        }
    }

    private static Route ToRoute(Problem problem, Instance instance, Truck truck, Visit[] visits) =>
        new Draft(instance, [new(truck, visits, 0)]).ToRoutes(problem)[0];

    private static IEnumerable<(Problem Problem, Instance Instance, Truck Truck, Visit[] Visits)> RandomRoutes(int days)
    {
        for (var seed = 0; seed < days; seed++)
        {
            var (problem, random) = (RandomDay.Create(seed), new Random(seed));
            var instance = new Instance(problem);
            for (var i = 0; i < 10 && instance.Trucks.Length > 0; i++)
            {
                var visits = instance.Orders[1..];
                random.Shuffle(visits);
                var truck = instance.Trucks[random.Next(instance.Trucks.Length)];
                yield return (problem, instance, truck, visits[..random.Next(1, Math.Min(4, visits.Length) + 1)]);
            }
        }
    }
}
