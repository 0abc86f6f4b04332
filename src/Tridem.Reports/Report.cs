using System.Text;
using Tridem.Reports.Pages;

namespace Tridem.Reports;

/// <summary>A page that stands alone, and the figures in it.</summary>
internal sealed record Report(string Html, IReadOnlyList<Figure> Figures)
{
    public const string PageName = "report.html", FigureFolder = "figures";

    private const int LongestName = 100;

    /// <summary>The figures and then the page, by their paths inside the folder of results.</summary>
    public IEnumerable<(string Path, byte[] Content)> Files()
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var figure in Figures)
        {
            // Names come from users' sets and parameters, and two may differ only in what a file's name cannot hold.
            var stem = string.Concat(figure.Name.Take(LongestName).Select(sign => char.IsAsciiLetterOrDigit(sign) ? sign : '-'));
            var name = stem;
            for (var copy = 2; !taken.Add(name); copy++)
            {
                name = $"{stem}-{copy}";
            }

            yield return (Path.Join(FigureFolder, $"{name}.svg"), Encoding.UTF8.GetBytes(figure.Svg));
        }

        yield return (PageName, Encoding.UTF8.GetBytes(Html));
    }
}
