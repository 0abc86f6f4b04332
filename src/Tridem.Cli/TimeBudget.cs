using Tridem.Cli.Commands;

namespace Tridem.Cli;

/// <summary>Shares a time limit for the whole command between the search and all that comes before and after it.</summary>
internal static class TimeBudget
{
    // What follows the search is mostly code that runs for the first time, so it costs about the same on every day.
    private const double SecondsToExit = 0.03;
    private const double SecondsPerFile = 0.03;
    private const double SecondsPerPalletInAFile = 3e-6;
    private const double SecondsToDrawOnAScreen = 0.15;

    // A machine that is slow or busy at the start is so at the end. Past a second, the time went into a large input instead.
    private const double ShareOfStartUp = 0.3;
    private const double MostSecondsOfStartUp = 1;

    /// <summary>However late it is, the search gets this share of the limit: a plan a little late beats none.</summary>
    private const double LeastShare = 0.25;

    /// <summary>A workbook takes as long to write as several other files, and the load sheets longer still.</summary>
    public static int FilesWorth(string path) =>
        PlanOutput.IsPage(path) ? 15 : path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) ? 5 : 1;

    /// <param name="limit">For the whole command.</param>
    /// <param name="spent">On starting and reading.</param>
    /// <param name="pallets">In the problem.</param>
    /// <param name="files">How many are to be written.</param>
    /// <param name="onScreen">Whether the table is drawn on a screen.</param>
    public static TimeSpan ForSearch(TimeSpan limit, TimeSpan spent, long pallets, int files, bool onScreen)
    {
        var after = SecondsToExit
            + (ShareOfStartUp * Math.Min(spent.TotalSeconds, MostSecondsOfStartUp))
            + (files * (SecondsPerFile + (pallets * SecondsPerPalletInAFile)))
            + (onScreen ? SecondsToDrawOnAScreen : 0);
        return TimeSpan.FromSeconds(Math.Max((limit - spent).TotalSeconds - after, limit.TotalSeconds * LeastShare));
    }
}
