using System.CommandLine;
using System.Text.RegularExpressions;
using Tridem.Cli.Flags;

namespace Tridem.Benchmarks;

/// <summary>A folder of instances, and the flags that choose among them.</summary>
internal sealed class InstanceFlags
{
    private readonly Argument<string> _folder;
    private readonly Option<int?> _minOrders = Flag.Whole("--min-orders", "Leave out smaller instances.", 0, int.MaxValue);
    private readonly Option<int?> _maxOrders = Flag.Whole("--max-orders", "Leave out larger instances.", 0, int.MaxValue);
    private readonly Option<string> _match = new("--match") { HelpName = "REGEX", Description = "Only names that match." };

    public InstanceFlags(Command command, string description)
    {
        command.Arguments.Add(_folder = Flag.Path("FOLDER", description));
        Array.ForEach<Option>([_minOrders, _maxOrders, _match], command.Options.Add);
    }

    /// <summary>The class in a name such as <c>Inst_50_2_1</c>: orders, class, number.</summary>
    public static string ClassOf(string name) => name.Split('_') is [_, _, var kind, _] ? kind : "-";

    /// <summary>Reads those that the flags let through, before any time is spent on solving.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="extension">Of the instances' files, with its dot.</param>
    /// <param name="names">To choose from, in this order; otherwise all in the folder, the smallest first.</param>
    public List<InstanceFile> Read(ParseResult parsed, string extension, IEnumerable<string>? names = null)
    {
        var folder = parsed.GetRequiredValue(_folder);
        if (!Directory.Exists(folder))
        {
            throw new InputException(folder, "there is no such folder", "Give the folder of the instances.");
        }

        var match = Pattern(parsed.GetValue(_match) ?? "");
        var present = Directory.EnumerateFiles(folder, $"*{extension}").Select(path => Path.GetFileNameWithoutExtension(path));
        var chosen =
            from name in names ?? present.Order(StringComparer.Ordinal)
            where match.IsMatch(name)
            let path = Path.Join(folder, name + extension)
            let problem = Formats.ProblemFile.Read(path)
            where !(problem.Orders.Count < parsed.GetValue(_minOrders) || problem.Orders.Count > parsed.GetValue(_maxOrders))
            orderby names is null ? problem.Orders.Count : 0
            select new InstanceFile(name, path, problem);
        return chosen.ToList() is { Count: > 0 } files
            ? files
            : throw new InputException(folder, $"no instance ending in {extension} is left", "Widen --match or the sizes.");
    }

    private Regex Pattern(string text)
    {
        try
        {
            return new(text);
        }
        catch (RegexParseException bad)
        {
            throw new InputException(_match.Name, bad.Message.TrimEnd('.'), "Give a regular expression.");
        }
    }
}

/// <summary>An instance, named as its file without the extension.</summary>
internal sealed record InstanceFile(string Name, string Path, Problem Problem);
