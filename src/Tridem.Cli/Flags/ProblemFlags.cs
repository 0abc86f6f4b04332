using System.CommandLine;
using Tridem.Formats;

namespace Tridem.Cli.Flags;

/// <summary>The input, and the flags that change the problem or its rules.</summary>
internal sealed class ProblemFlags
{
    private readonly Argument<string> _input = Flag.Path("INPUT", "The day: Tridem's JSON, or a pallet benchmark instance.");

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

    public ProblemFlags(Command command)
    {
        command.Arguments.Add(_input);
        command.Options.Add(_axleCheck);
        command.Options.Add(_maxFrontGap);
        command.Options.Add(_fleet);
    }

    /// <summary>Every file that <see cref="Read"/> reads.</summary>
    public string[] Paths(ParseResult parsed) =>
        parsed.GetValue(_fleet) is { } fleet ? [parsed.GetRequiredValue(_input), fleet] : [parsed.GetRequiredValue(_input)];

    public Problem Read(ParseResult parsed)
    {
        var fleet = parsed.GetValue(_fleet) switch
        {
            null => null,
            "" => throw new InputException(_fleet.Name, "the path is empty", "Give the name of a file."),
            var path => FleetFile.Read(path),
        };
        var problem = ProblemFile.Read(parsed.GetRequiredValue(_input), new ReadOptions { Fleet = fleet });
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
