using System.CommandLine;
using System.Runtime.CompilerServices;

namespace Tridem.Cli.Flags;

/// <summary>The input, and the flags that change the problem or its rules.</summary>
internal sealed class ProblemFlags
{
    private static readonly ConditionalWeakTable<Command, ProblemFlags> OfCommand = [];

    private readonly Argument<string> _input =
        Flag.Path("INPUT", "The day: a sheet of orders (CSV, XLSX), Tridem's JSON, or a benchmark instance.");

    private readonly RuleFlags _rules;
    private readonly SheetFlags _sheets;
    private readonly OsrmFlags _osrm;
    private readonly ConditionalWeakTable<ParseResult, Reading> _read = [];

    public ProblemFlags(Command command)
    {
        command.Arguments.Add(_input);
        _rules = new(command);
        _sheets = new(command);
        _osrm = new(command);
        OfCommand.Add(command, this);
    }

    /// <summary>For other flags that depend on the day; <see langword="null"/> if the command takes none.</summary>
    public static Problem? ReadIfAny(ParseResult parsed) =>
        OfCommand.TryGetValue(parsed.CommandResult.Command, out var flags) ? flags.ReadOnce(parsed).Problem : null;

    /// <summary>Every file that <see cref="Read"/> reads.</summary>
    public string[] Paths(ParseResult parsed) =>
        [parsed.GetRequiredValue(_input), .. _rules.Paths(parsed), .. _sheets.Paths(parsed)];

    /// <summary>Reads the day, tells how its sheets were read, and fetches its roads if a server is named.</summary>
    public Problem Read(ParseResult parsed, Terminal terminal)
    {
        _osrm.Check(parsed);
        var (problem, notes) = ReadOnce(parsed);
        notes.ForEach(terminal.Tell);
        return _osrm.Apply(problem, parsed, terminal.Tell);
    }

    /// <summary>Reads once, however often it is asked: the input may be a pipe.</summary>
    private Reading ReadOnce(ParseResult parsed) => _read.GetValue(parsed, _ =>
    {
        var notes = new List<string>();
        var options = _sheets.Read(parsed) with { OnNote = notes.Add };
        return new(_rules.Read(parsed, parsed.GetRequiredValue(_input), options), notes);
    });

    private sealed record Reading(Problem Problem, List<string> Notes);
}
