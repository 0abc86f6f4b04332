using System.Text.Json.Nodes;
using Tridem.Formats;
using Tridem.Web;

namespace Tridem.Release.Tests.Frozen;

/// <summary>What version 1 stored must open for good, and mean the same.</summary>
public sealed class SampleTests : IDisposable
{
    private readonly Scratch _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void The_plan_is_still_legal_for_the_problem_at_the_same_cost()
    {
        var problem = ProblemFile.Read(Checkout.Sample("problem.json"));
        var stored = PlanFile.Read(Checkout.Sample("plan.json"));

        var plan = Checker.Check(problem, stored.Routes);

        Assert.Empty(stored.RuleDifferences(problem));
        Assert.Empty(plan.Breaches);
        Assert.Equal(556.6, plan.Cost, 6);
        Assert.Equal("anvil", Assert.Single(plan.Unassigned).Order.Id);
    }

    [Fact]
    public void The_fleet_opens() => Assert.Equal(
        [("artic-40t", 3, 3), ("rigid-18t", 2, 2)],
        FleetFile.Read(Checkout.Sample("fleet.json")).Select(type => (type.Id, type.Count ?? 0, type.Axles.Count)));

    [Theory]
    [InlineData("config.json")]
    [InlineData("config-by-size.json")]
    public void A_config_sets_the_search(string name)
    {
        var (day, plan) = (_desk.PathOf("day.json"), _desk.PathOf("plan.json"));
        Outcome.OfTridem("generate", "--orders", "6", "--class", "1", "--out", day).Succeeded();

        Outcome.OfTridem("solve", day, "--config", Checkout.Sample(name), "--iterations", "2", "--out", plan).Succeeded();

        Assert.Equal("ils", (string?)JsonNode.Parse(File.ReadAllText(plan))!["run"]!["algorithm"]);
    }

    [Theory]
    [InlineData("tuning", "tune --scenario", "scenario.txt")]
    [InlineData("study", "study", "study.json")]
    public void A_run_folder_carries_on_and_repeats_no_run(string folder, string command, string input)
    {
        _desk.Copy(Checkout.Sample(folder));

        var outcome = Outcome.OfTridem([.. command.Split(' '), Checkout.Sample($"program/{input}"), "--out", _desk.Root]);

        Assert.Contains("Carrying on from", outcome.Succeeded().Error);
        Assert.Equal(File.ReadAllText(Checkout.Sample($"{folder}/runs.csv")), File.ReadAllText(_desk.PathOf("runs.csv")));
        Assert.True(File.Exists(_desk.PathOf("report.html")));
    }

    [Fact]
    public async Task The_server_has_its_plan_with_the_move_that_was_made_by_hand()
    {
        _desk.Copy(Checkout.Sample("plans"));
        using var server = WebServer.Start(new(_desk.Root) { Port = 0 });
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = server.Url };

        var plan = JsonNode.Parse(await client.GetStringAsync("/api/v1/plans/ae9edd306197b023/plan.json"))!;

        Assert.Equal(546.2, (double)plan["cost"]!, 6);
        Assert.Equal(["418", "anvil"], plan["unassigned"]!.AsArray().Select(left => (string?)left!["id"]));
    }
}
