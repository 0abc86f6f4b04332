using Tridem.Testing;

namespace Tridem.Formats.Tests;

public sealed class ProblemFileTests
{
    private const string WithoutFleet = """{ "depot": { "x": 0, "y": 0 }, "orders": [] }""";

    [Fact]
    public void The_content_decides_the_format_and_not_the_extension()
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["instance.json"], Sample.Instance);

        ProblemFile.Write(ProblemFile.Read(folder["instance.json"]), folder["day.txt"]);

        Assert.StartsWith("{", File.ReadAllText(folder["day.txt"]));
        Assert.Equal(Sample.Instance.AsProblem().Orders, ProblemFile.Read(folder["day.txt"]).Orders);
    }

    [Theory]
    [InlineData(" \n", "in", "empty")]
    [InlineData("Dear planner,\n", "in", "it starts 'Dear planner,'")]
    [InlineData("[]", "in, line 1", "expected an object")]
    [InlineData("""{ "routes": [] }""", "in", "this is a plan, where a problem is expected")]
    [InlineData("""{ "fleet": [] }""", "in", "this is a fleet, where a problem is expected")]
    [InlineData(WithoutFleet, "in, line 1, fleet", "--fleet")]
    public void Says_what_it_was_given_instead(string text, string place, string words) =>
        Sample.AssertRefused(text.AsProblem, place, words);

    [Fact]
    public void A_given_fleet_replaces_the_one_in_the_file_or_its_absence()
    {
        foreach (var text in new[] { Sample.Day, Sample.Instance, WithoutFleet })
        {
            Assert.Equal([Trucks.Van], ProblemFile.Read(text.AsFile(), new() { Fleet = [Trucks.Van] }).Fleet);
        }
    }

    [Fact]
    public void Writes_nothing_that_it_would_not_read()
    {
        using var folder = new ScratchFolder();

        Assert.Throws<InputException>(() => ProblemFile.Write(Sample.Day.AsProblem() with { Fleet = [] }, folder["day.json"]));
        Assert.Empty(folder.Names);
    }
}
