using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Tridem.Release.Tests;

/// <summary>The README and the pages of <c>docs</c>, with the samples in them.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Checkout.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order()
            .Prepend("README.md");

    /// <summary>The text of each fenced block in this language.</summary>
    public static List<string> Blocks(string page, string language) =>
    [
        .. from block in Fence().Matches(File.ReadAllText(Checkout.PathOf(page)))
           where block.Groups["language"].Value == language
           select block.Groups["text"].Value,
    ];

    /// <summary>The arguments of each call of <c>tridem</c>, installed or through <c>dotnet run</c>.</summary>
    public static List<string[]> Commands(string page) =>
    [
        .. from block in Blocks(page, "sh")
           from call in Call().Matches(block.Replace("\\\n", " ", StringComparison.Ordinal))
           select CommandLineParser.SplitCommandLine(call.Groups["args"].Value).ToArray(),
    ];

    [GeneratedRegex(@"^```(?<language>\w*)\n(?<text>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^(tridem|dotnet run --project src/Tridem\.Cli --) (?<args>[^#|>&;\n]*)", RegexOptions.Multiline)]
    private static partial Regex Call();
}
