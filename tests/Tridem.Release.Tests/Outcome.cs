using System.Diagnostics;
using Tridem.Cli;
using Tridem.Cli.Commands;

namespace Tridem.Release.Tests;

/// <summary>How a command ended.</summary>
internal sealed record Outcome(int Exit, string Out, string Error)
{
    /// <summary>Only so that a hung program cannot hang the tests.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    /// <summary>Runs the command in this process.</summary>
    public static Outcome OfTridem(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var exit = new TridemCommand().Execute(args, new Terminal(output, error));
        return new(exit, output.ToString(), error.ToString());
    }

    public static Outcome Of(string folder, string program, params string[] args)
    {
        using var process = Start(folder, program, args);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', args)} did not end.");
        }

        return new(process.ExitCode, output.Result, error.Result);
    }

    public static Process Start(string folder, string program, params string[] args)
    {
        var start = new ProcessStartInfo(program, args)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // The build that runs these tests hands down its own settings, which a user's shell does not have.
        foreach (var name in start.Environment.Keys.Where(IsOfTheBuild).ToList())
        {
            start.Environment.Remove(name);
        }

        return Process.Start(start)!;
    }

    public Outcome Succeeded()
    {
        Assert.True(Exit == 0, $"Exit {Exit}\n{Out}\n{Error}");
        return this;
    }

    private static bool IsOfTheBuild(string variable) => variable.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);
}
