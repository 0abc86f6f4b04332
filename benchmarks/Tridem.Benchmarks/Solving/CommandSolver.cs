using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using Tridem.Cli;
using Tridem.Cli.Flags;
using Tridem.Formats;

namespace Tridem.Benchmarks.Solving;

/// <summary>Runs <c>tridem solve</c> as a user does, so that start-up, reading and writing all count.</summary>
internal sealed class CommandSolver(string executable, string[] searchFlags) : ISolver
{
    /// <summary>A process that has ended has no peak to ask for, so it is read this often while it runs.</summary>
    private static readonly TimeSpan Sampling = TimeSpan.FromMilliseconds(20);

    public Attempt Solve(string path, Problem problem)
    {
        var folder = Directory.CreateTempSubdirectory("tridem-benchmark-");
        try
        {
            var plan = Path.Join(folder.FullName, "plan.json");
            var cpuBefore = ChildClock.Total();
            var (wall, peakBytes) = Run(["solve", path, "--out", plan, .. searchFlags, .. RuleFlags(problem.Rules)]);
            var claims = JsonNode.Parse(File.ReadAllBytes(plan))!;
            return new(PlanFile.Read(plan).Routes, wall, peakBytes)
            {
                Cpu = ChildClock.Total() - cpuBefore,
                LowerBound = (double?)claims["lowerBound"],
                Unavoidable = (bool?)claims["unavoidable"] ?? false,
            };
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string[] RuleFlags(Rules rules) =>
    [
        "--axle-check",
        Flag.Word(rules.AxleCheck),
        .. rules.MaxFrontGapCm is { } cm ? ["--max-front-gap", cm.ToString(CultureInfo.InvariantCulture)] : Array.Empty<string>(),
    ];

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
        {
            return 0;
        }
    }

    private (TimeSpan Wall, long PeakBytes) Run(string[] arguments)
    {
        var began = Stopwatch.GetTimestamp();
        using var process = Start(arguments);
        process.BeginOutputReadLine();
        var errors = process.StandardError.ReadToEndAsync();
        var peakBytes = 0L;
        while (!process.WaitForExit(Sampling))
        {
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        }

        var wall = Stopwatch.GetElapsedTime(began);
        return (ExitCode)process.ExitCode is ExitCode.Done or ExitCode.FallsShort
            ? (wall, peakBytes)
            : throw new IOException($"{executable} {string.Join(' ', arguments)} ended with exit code {process.ExitCode}: "
                + errors.Result.ReplaceLineEndings(" "));
    }

    private Process Start(string[] arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(executable, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception failure)
        {
            throw new InputException("--command", failure.Message.TrimEnd('.'), "Give the path of the tridem executable.");
        }
    }
}
