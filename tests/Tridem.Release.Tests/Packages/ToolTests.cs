using System.Text.Json.Nodes;

namespace Tridem.Release.Tests.Packages;

[Collection(nameof(Installed))]
public sealed class ToolTests(Installation installation) : IDisposable
{
    private readonly Scratch _desk = new();

    public void Dispose() => _desk.Dispose();

    [Fact]
    public void It_proves_a_plan_and_draws_its_load_sheets()
    {
        Run("generate", "--orders", "10", "--class", "2", "--out", "day.json");

        Run("solve", "day.json", "--out", "plan.json", "--out", "plan.html");

        var plan = JsonNode.Parse(File.ReadAllText(_desk.PathOf("plan.json")))!;
        Assert.Equal("optimal", (string?)plan["status"]);
        Assert.Equal((double?)plan["cost"], (double?)plan["lowerBound"]);
        Assert.Contains("<svg", File.ReadAllText(_desk.PathOf("plan.html")));
    }

    [Fact]
    public void It_writes_a_studys_report()
    {
        Run("study", Checkout.Sample("program/study.json"), "--out", "study");

        Assert.Contains("<svg", File.ReadAllText(_desk.PathOf("study/report.html")));
    }

    [Fact]
    public async Task It_serves_the_page_and_plans_a_day()
    {
        using var server = Outcome.Start(_desk.Root, installation.Command, "serve", "--port", "0", "--data", "plans");
        try
        {
            var greeting = await server.StandardOutput.ReadLineAsync().WaitAsync(Outcome.Patience)
                ?? await server.StandardError.ReadToEndAsync();
            Assert.StartsWith("Tridem is at http://127.0.0.1:", greeting);
            using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
            client.BaseAddress = new(greeting.Split(' ')[^1]);
            using var day = new StringContent(await File.ReadAllTextAsync(Checkout.Sample("problem.json")));

            using var accepted = await client.PostAsync("/api/v1/plans?iterations=2000", day);

            var ticket = await client.GetStringAsync($"{accepted.EnsureSuccessStatusCode().Headers.Location}?wait=60");
            Assert.Equal("done", (string?)JsonNode.Parse(ticket)!["state"]);
            Assert.Contains("<title>Tridem", await client.GetStringAsync("/"));
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }
    }

    private void Run(params string[] args) => Outcome.Of(_desk.Root, installation.Command, args).Succeeded();
}
