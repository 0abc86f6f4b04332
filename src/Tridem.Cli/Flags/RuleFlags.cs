using System.CommandLine;
using Tridem.Formats;
using Tridem.Tuning.Runs;

namespace Tridem.Cli.Flags;

/// <summary>The flags that change the problem or its rules.</summary>
internal sealed class RuleFlags
{
    private readonly Option<AxleCheck?> _axleCheck =
        Flag.Choice<AxleCheck>("--axle-check", "Weigh the axles on every leg, also after each pallet, or never. [default: leg]");

    private readonly Option<int?> _maxFrontGap = Flag.Of(
        "--max-front-gap",
        "CM|any",
        "The most space between the headboard and the load, for every truck. [default: each truck's own]",
        "whole centimetres from 0, or any",
        text => text.Equals("any", StringComparison.OrdinalIgnoreCase)
            ? Rules.AnyFrontGap
            : Flag.ParseWhole(text, 0, int.MaxValue));

    private readonly Option<string> _fleet =
        new("--fleet") { HelpName = "FILE", Description = "A fleet file, whose trucks replace those of the input." };

    public RuleFlags(Command command) => Array.ForEach(All, command.Options.Add);

    public Option[] All => [_axleCheck, _maxFrontGap, _fleet];

    /// <summary>The files that these flags name.</summary>
    public string[] Paths(ParseResult parsed) => parsed.GetValue(_fleet) is { } fleet ? [fleet] : [];

    /// <summary>The flags that are given, for a folder's settings. A file counts by its content.</summary>
    public IEnumerable<KeyValuePair<string, string>> Settings(ParseResult parsed) =>
        from flag in All
        from token in parsed.GetResult(flag)?.Tokens ?? []
        select KeyValuePair.Create(flag.Name, flag == _fleet ? Fingerprint.OfFile(token.Value) : token.Value.ToLowerInvariant());

    public Problem Read(ParseResult parsed, string input)
    {
        var fleet = parsed.GetValue(_fleet) switch
        {
            null => null,
            "" => throw new InputException(_fleet.Name, "the path is empty", "Give the name of a file."),
            var path => FleetFile.Read(path),
        };
        var problem = ProblemFile.Read(input, new ReadOptions { Fleet = fleet });
        return problem with
        {
            Rules = problem.Rules with
            {
                AxleCheck = parsed.GetValue(_axleCheck) ?? problem.Rules.AxleCheck,
                MaxFrontGapCm = parsed.GetValue(_maxFrontGap) ?? problem.Rules.MaxFrontGapCm,
            },
        };
    }
}
