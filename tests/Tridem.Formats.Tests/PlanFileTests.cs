namespace Tridem.Formats.Tests;

public sealed class PlanFileTests
{
    [Theory]
    [InlineData("plan.json", "{")]
    [InlineData("PLAN.TXT", "Name:")]
    public void The_extension_picks_the_form(string name, string opening)
    {
        using var folder = new ScratchFolder();
        var problem = Sample.Instance.AsProblem();

        PlanFile.CheckWritable(folder[name], problem);
        Assert.Empty(folder.Names);
        PlanFile.Write(Checker.Check(problem, [new("truck", [new("1", 3)]), new("truck", [new("2", 12)])]), folder[name]);

        Assert.StartsWith(opening, File.ReadAllText(folder[name]));
        Assert.Equal([new("1", 3), new("2", 12)], PlanFile.Read(folder[name]).Routes.Select(route => route.Stops.Single()));
    }

    [Theory]
    [InlineData("plan.pdf", "no plan is written as .pdf")]
    [InlineData("plan", "no extension")]
    [InlineData("plan.txt", "only one type 'truck'")]
    [InlineData("none/plan.json", "folder does not exist")]
    public void Refuses_a_path_before_the_search(string name, string words)
    {
        using var folder = new ScratchFolder();

        var refusal = Assert.Throws<InputException>(() => PlanFile.CheckWritable(folder[name], Sample.Day.AsProblem()));

        Assert.Contains(words, refusal.Message);
    }

    [Fact]
    public void The_solution_format_needs_numbered_orders()
    {
        var day = Sample.Day.AsProblem() with { Fleet = Sample.Instance.AsProblem().Fleet };

        Assert.Contains("ids 1, 2, 3", Assert.Throws<InputException>(() => PlanFile.CheckWritable("plan.txt", day)).Message);
    }

    [Fact]
    public void A_problem_is_not_taken_for_a_plan()
    {
        Sample.AssertRefused(Sample.Day.AsPlan, "in", "this is a problem, where a plan is expected");
        Sample.AssertRefused(Sample.Instance.AsPlan, "in", "this is a problem, where a plan is expected");
    }
}
