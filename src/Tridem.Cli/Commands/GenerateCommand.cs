using System.CommandLine;
using Tridem.Cli.Flags;
using Tridem.Formats.Files;
using Tridem.Formats.Json;
using Tridem.Formats.PalletBenchmark;
using Tridem.Generation;

namespace Tridem.Cli.Commands;

/// <summary><c>tridem generate</c>.</summary>
internal sealed class GenerateCommand : Subcommand
{
    private readonly Option<int?> _orders = Flag.Whole("--orders", "How many orders.", 1, Generator.MostOrders);

    private readonly Option<int?> _class = Flag.Whole(
        "--class",
        "1: 4 to 7 heavy pallets an order. 2: 1 to 15. 3 and 4: the same, with half of the orders light. [default: 1]",
        1,
        OrderClass.All.Count);

    private readonly Option<int?> _seed =
        Flag.Whole("--seed", "The seed of all random choices. [default: 1]", int.MinValue, int.MaxValue);

    private readonly Option<string> _out =
        Flag.Location("--out", "FILE", "Write the day: .json, or .txt as a pallet benchmark instance.");

    public GenerateCommand()
        : base("generate", "Make up a day like those of the pallet benchmark. It always has a whole legal plan.")
    {
        _orders.Required = _out.Required = true;
        Array.ForEach<Option>([_orders, _class, _seed, _out], Options.Add);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Make up a day of 500 orders", "generate --orders 500 --class 4 --seed 7 --out day.json"),
        new("Make an instance for another solver", "generate --orders 50 --class 2 --out instance.txt"),
    ];

    public override ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(_out);
        Action<Problem, Stream> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".JSON" => ProblemJsonWriter.Write,
            ".TXT" => InstanceWriter.Write,
            "" when Destination.IsDevice(path) => ProblemJsonWriter.Write,
            _ => throw new InputException(path, "the name does not say which form to write", "End it in .json or .txt."),
        };
        Destination.Check(path);

        var day = Generator.Generate(parsed.GetValue(_orders)!.Value, parsed.GetValue(_class) ?? 1, parsed.GetValue(_seed) ?? 1);
        Destination.Write(path, stream => write(day.Problem, stream));
        terminal.Tell($"Wrote {path}: {Wording.Count(day.Problem.Orders.Count, "order")}, "
            + $"{Wording.Count(day.Problem.Orders.Sum(order => order.Pallets), "pallet")}.");
        return ExitCode.Done;
    }
}
