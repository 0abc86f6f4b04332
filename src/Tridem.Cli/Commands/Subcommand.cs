using System.CommandLine;

namespace Tridem.Cli.Commands;

/// <summary>One verb of a <see cref="CommandSet"/>. Its constructor adds its arguments and flags.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>For <c>--help</c>. The first also appears in the program's own help.</summary>
    public abstract IReadOnlyList<Example> Examples { get; }

    /// <summary>Does the work. Bad input is thrown as <see cref="InputException"/>, a failing disk as it comes.</summary>
    public abstract ExitCode Run(ParseResult parsed, Terminal terminal);
}

/// <summary>A command line worth copying.</summary>
/// <param name="Purpose">What it does.</param>
/// <param name="Arguments">All that follows the program's name.</param>
internal sealed record Example(string Purpose, string Arguments);
