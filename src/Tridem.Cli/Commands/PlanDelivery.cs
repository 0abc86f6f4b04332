using Tridem.Cli.Display;
using Tridem.Formats.Files;

namespace Tridem.Cli.Commands;

/// <summary>How <c>solve</c> and <c>check</c> both end: the files, the summary and the exit code.</summary>
internal static class PlanDelivery
{
    /// <summary>The files come first and each is tried, so that one failure does not lose the whole search.</summary>
    public static ExitCode Deliver(Plan plan, IReadOnlyList<string> files, Terminal terminal)
    {
        var exit = plan.Status is PlanStatus.Optimal or PlanStatus.Feasible ? ExitCode.Done : ExitCode.FallsShort;
        var news = new List<string>();
        foreach (var file in files)
        {
            try
            {
                PlanOutput.Write(plan, file);
                news.Add($"Wrote {file}");
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or InputException)
            {
                news.Add($"error: {failure.Message}");
                exit = failure is InputException ? ExitCode.BadInput : ExitCode.Failed;
            }
            catch (OutOfMemoryException)
            {
                news.Add($"error: {file}: there is not enough memory to write the file.");
                exit = ExitCode.Failed;
            }
        }

        // A program that reads the plan from standard output must find nothing else there.
        var piped = files.Any(Destination.IsStandardOutput);
        var reader = piped ? terminal with { Out = terminal.Error, OutColumns = terminal.ErrorColumns } : terminal;
        try
        {
            PlanSummary.Print(plan, reader);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            news.Add($"error: cannot print the summary: {failure.Message}");
            exit = ExitCode.Failed;
        }

        news.ForEach(terminal.Tell);
        return exit;
    }
}
