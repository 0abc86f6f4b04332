using System.Runtime.CompilerServices;
using Tridem.Formats;
using Tridem.Formats.Files;
using Tridem.Reports.Plans;

namespace Tridem.Cli.Commands;

/// <summary>What <c>--out</c> can write: the library's forms of a plan, and the page with the load sheets.</summary>
internal static class PlanOutput
{
    private const string PageExtension = ".html";

    public static bool IsPage(string path) => path.EndsWith(PageExtension, StringComparison.OrdinalIgnoreCase);

    /// <inheritdoc cref="PlanFile.CheckWritable(string, Problem)"/>
    public static void Check(string path, Problem problem)
    {
        if (IsPage(path))
        {
            Destination.Check(path);
        }
        else
        {
            PlanFile.CheckWritable(path, problem, alsoOffered: [PageExtension]);
        }
    }

    public static void Write(Plan plan, string path)
    {
        if (IsPage(path))
        {
            WritePage(plan, path);
        }
        else
        {
            PlanFile.Write(plan, path);
        }
    }

    /// <summary>Kept apart, so that a run with no page loads neither the reports nor Razor.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WritePage(Plan plan, string path) => Destination.Write(path, stream => PlanHtml.Write(plan, stream));
}
