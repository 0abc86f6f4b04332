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

    private readonly Option<Rounding?> _rounding = Flag.Choice<Rounding>(
        "--rounding", "How distances from x and y are rounded. [default: nearest for VRPLIB, dimacs for Solomon, else none]");

    private readonly Option<string> _fleet = new("--fleet")
    {
        HelpName = "FILE|PRESET",
        Description = "The trucks, in place of the input's: a fleet file, or presets such as artic-40t:3,rigid-18t:2.",
    };

    public RuleFlags(Command command) => Array.ForEach(All, command.Options.Add);

    public Option[] All => [_axleCheck, _maxFrontGap, _rounding, _fleet];

    /// <summary>The files that these flags name.</summary>
    public string[] Paths(ParseResult parsed) => parsed.GetValue(_fleet) is { } fleet && FleetChoice.IsFile(fleet) ? [fleet] : [];

    /// <summary>The flags that are given, for a folder's settings. A file counts by its content.</summary>
    public IEnumerable<KeyValuePair<string, string>> Settings(ParseResult parsed) =>
        from flag in All
        from token in parsed.GetResult(flag)?.Tokens ?? []
        let isFile = flag == _fleet && FleetChoice.IsFile(token.Value)
        select KeyValuePair.Create(flag.Name, isFile ? Fingerprint.OfFile(token.Value) : token.Value.ToLowerInvariant());

    public Problem Read(ParseResult parsed, string input)
    {
        var fleet = parsed.GetValue(_fleet) is { } choice ? FleetChoice.Read(choice, _fleet.Name) : null;
        var problem = ProblemFile.Read(input, new ReadOptions { Fleet = fleet });
        return problem with
        {
            Rules = problem.Rules with
            {
                AxleCheck = parsed.GetValue(_axleCheck) ?? problem.Rules.AxleCheck,
                MaxFrontGapCm = parsed.GetValue(_maxFrontGap) ?? problem.Rules.MaxFrontGapCm,
                Rounding = parsed.GetValue(_rounding) ?? problem.Rules.Rounding,
            },
        };
    }
}
