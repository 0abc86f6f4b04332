using System.CommandLine;

namespace Tridem.Cli.Flags;

/// <summary>The input, and the flags that change the problem or its rules.</summary>
internal sealed class ProblemFlags
{
    private readonly Argument<string> _input = Flag.Path("INPUT", "The day: Tridem's JSON, or a pallet benchmark instance.");
    private readonly RuleFlags _rules;

    public ProblemFlags(Command command)
    {
        command.Arguments.Add(_input);
        _rules = new(command);
    }

    /// <summary>Every file that <see cref="Read"/> reads.</summary>
    public string[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(_input), .. _rules.Paths(parsed)];

    public Problem Read(ParseResult parsed) => _rules.Read(parsed, parsed.GetRequiredValue(_input));
}
