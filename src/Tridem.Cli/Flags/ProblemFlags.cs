using System.CommandLine;
using System.Runtime.CompilerServices;

namespace Tridem.Cli.Flags;

/// <summary>The input, and the flags that change the problem or its rules.</summary>
internal sealed class ProblemFlags
{
    private static readonly ConditionalWeakTable<Command, ProblemFlags> OfCommand = [];

    private readonly Argument<string> _input = Flag.Path("INPUT", "The day: Tridem's JSON, or a benchmark instance.");
    private readonly RuleFlags _rules;
    private readonly ConditionalWeakTable<ParseResult, Problem> _read = [];

    public ProblemFlags(Command command)
    {
        command.Arguments.Add(_input);
        _rules = new(command);
        OfCommand.Add(command, this);
    }

    /// <summary>For other flags that depend on the day; <see langword="null"/> if the command takes none.</summary>
    public static Problem? ReadIfAny(ParseResult parsed) =>
        OfCommand.TryGetValue(parsed.CommandResult.Command, out var flags) ? flags.Read(parsed) : null;

    /// <summary>Every file that <see cref="Read"/> reads.</summary>
    public string[] Paths(ParseResult parsed) => [parsed.GetRequiredValue(_input), .. _rules.Paths(parsed)];

    /// <summary>Reads once, however often it is asked: the input may be a pipe.</summary>
    public Problem Read(ParseResult parsed) => _read.GetValue(parsed, _ => _rules.Read(parsed, parsed.GetRequiredValue(_input)));
}
