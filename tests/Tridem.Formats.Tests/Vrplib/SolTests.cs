using Tridem.Formats.Vrplib;

namespace Tridem.Formats.Tests.Vrplib;

public class SolTests
{
    [Fact]
    public void In_a_mixed_fleet_route_k_is_vehicle_k()
    {
        const string Sol = "Route #1: 3\nRoute #2:\nRoute #3: 1 2\nCost 130\n";
        var plan = Check(VrpReaderTests.Mixed.AsProblem(), Sol);
        Assert.Equal((PlanStatus.Feasible, 130), (plan.Status, plan.Cost));
        Assert.Equal(Sol, Sample.Written(SolWriter.Write, plan));
    }

    [Fact]
    public void A_plan_without_routes_is_read_back()
    {
        var problem = VrpReaderTests.Corners.AsProblem();
        Assert.Empty(Check(problem, Sample.Written(SolWriter.Write, Checker.Check(problem, []))).Routes);
    }

    [Theory]
    [InlineData("Route #1: 0 1", 1, "no customer 0")]
    [InlineData("Route #1: 4", 1, "no customer 4")]
    [InlineData("Route #4: 1", 1, "no vehicle 4")]
    [InlineData("Route #1: 1\n2 3", 2, "not a whole route")]
    public void A_route_that_is_not_of_the_problem_is_refused(string sol, int line, string words) =>
        Sample.AssertRefused(() => Check(VrpReaderTests.Mixed.AsProblem(), sol), $"in, line {line}", words);

    [Fact]
    public void What_the_format_cannot_hold_is_known_before_the_search()
    {
        var day = Sample.Day.AsProblem();
        Assert.Null(SolWriter.Obstacle(day));
        Assert.Contains("needs a count", SolWriter.Obstacle(day with { Fleet = FleetPresets.Parse("artic-40t,rigid-18t:1") }));
        Assert.Contains("split", SolWriter.Obstacle(day with { Orders = [day.Orders[0] with { Pallets = 50 }] }));
    }

    private static Plan Check(Problem problem, string sol) => Checker.Check(problem, PlanFile.Read(sol.AsFile(), problem).Routes);
}
