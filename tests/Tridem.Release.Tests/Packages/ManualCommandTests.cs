using Tridem.Cli.Commands;

namespace Tridem.Release.Tests.Packages;

[Collection(nameof(Installed))]
public sealed class ManualCommandTests(Installation installation) : IDisposable
{
    /// <summary>A command with one of these takes minutes, never ends, or needs a server, a cluster or such a run.</summary>
    private static readonly string[] NotQuick = ["serve", "paper", "--instances", "--config", "--osrm", "--executor"];

    private readonly Scratch _desk = new();

    public static TheoryData<string> Pages => [.. Manual.Pages.Where(page => Manual.Commands(page).Count > 0)];

    public void Dispose() => _desk.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_command_is_well_formed_and_the_quick_ones_run_in_order(string page)
    {
        _desk.Copy(Checkout.PathOf("examples"), "examples");
        foreach (var args in Manual.Commands(page))
        {
            Assert.Empty(new TridemCommand().Parse(args).Errors);
            if (!args.Intersect(NotQuick).Any())
            {
                RunQuick(args);
            }
        }
    }

    private void RunQuick(string[] args)
    {
        var outputs = args.Where((_, i) => i > 0 && args[i - 1] == "--out").ToList();
        foreach (var input in args.Except(outputs).Where(arg => !Path.Exists(_desk.PathOf(arg))))
        {
            Provide(input);
        }

        var outcome = Run(args[0] == "solve" && !args.Contains("--iterations") ? [.. args, "--iterations", "3000"] : args);

        // A check under stricter rules than the plan's may well find a breach.
        if (outcome.Exit != 1 || !args.Contains("--axle-check"))
        {
            outcome.Succeeded();
        }

        Assert.All(outputs, output => Assert.True(Path.Exists(_desk.PathOf(output)), output));
    }

    /// <summary>Makes a file that the manual takes the reader to have.</summary>
    private void Provide(string name)
    {
        if (name == "tuesday.csv")
        {
            File.WriteAllLines(_desk.PathOf(name), File.ReadLines(_desk.PathOf("examples/orders.csv")).Take(6));
        }

        string[] making = name switch
        {
            "day.json" => ["generate", "--orders", "5", "--class", "1"],
            "plan.json" => ["solve", "day.json"],
            "monday.xlsx" => ["template"],
            _ => [],
        };
        if (making.Length > 0)
        {
            Run([.. making, "--out", name]).Succeeded();
        }
    }

    private Outcome Run(string[] args) => Outcome.Of(_desk.Root, installation.Command, args);
}
