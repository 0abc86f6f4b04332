using System.Text.RegularExpressions;
using System.Xml.Linq;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Tridem.Reports.Pages;

namespace Tridem.Reports.Tests;

/// <summary>A report as a browser sees it.</summary>
internal static partial class Reading
{
    /// <summary>Text that would break out of HTML, XML, OxyPlot's formulas or a folder.</summary>
    public const string Awkward = "../<script>a</script>\"&x_{1";

    public static IDocument Page(this Report report) => new HtmlParser().ParseDocument(report.Html);

    public static string Words(this INode node) => Spaces().Replace(node.TextContent, " ").Trim();

    public static string Words(this Report report) => report.Page().Body!.Words();

    public static string[][] Rows(this IElement table) =>
        [.. table.QuerySelectorAll("tbody tr").Select(row => row.Children.Select(Words).ToArray())];

    public static string[] Labels(this Figure figure) =>
    [
        .. XElement.Parse(figure.Svg).Descendants().Where(element => element.Name.LocalName == "text")
            .Select(text => text.Value.Replace("\u200B", "")),
    ];

    public static void AssertSound(this Report report)
    {
        var page = report.Page();
        Assert.Empty(page.QuerySelectorAll("script, link, [src]:not([src^='data:']), [href]:not([href^='#'])"));
        Assert.All(page.QuerySelectorAll("a"), link => Assert.NotNull(page.GetElementById(link.GetAttribute("href")![1..])));
        Assert.Equal(report.Figures.Count, page.Images.Length);
        Assert.All(
            [report.Words(), .. report.Figures.Select(each => each.Svg)],
            text => Assert.DoesNotMatch("NaN|Infinity|Exception", text));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
