using Tridem.Formats.Files;
using Tridem.Reports;

namespace Tridem.Cli.Commands;

/// <summary>The last step of a study or a tuning.</summary>
internal static class ReportDelivery
{
    /// <summary>Writes the page and its figures into the folder of results.</summary>
    public static void Save(Report report, string folder, Terminal terminal)
    {
        Directory.CreateDirectory(Path.Join(folder, Report.FigureFolder));
        foreach (var (path, content) in report.Files())
        {
            Destination.Write(Path.Join(folder, path), file => file.Write(content));
        }

        terminal.Print($"The report is {Path.Join(folder, Report.PageName)}.");
    }

    /// <summary>Whether a file belongs to the report in a folder.</summary>
    /// <param name="path">A full path.</param>
    /// <param name="folder">A full path, with a separator at its end.</param>
    public static bool IsPart(string path, string folder) =>
        path == folder + Report.PageName
        || (Path.GetDirectoryName(path) == folder + Report.FigureFolder && Path.GetExtension(path) == ".svg");
}
