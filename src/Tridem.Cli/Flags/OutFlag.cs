using System.CommandLine;
using Tridem.Formats;

namespace Tridem.Cli.Flags;

/// <summary><c>--out</c>: the files to write, all checked before any time goes into the search.</summary>
internal sealed class OutFlag
{
    private const int MostLinks = 40;

    private static readonly StringComparer SamePath =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    private readonly Option<string[]> _out =
        Flag.Repeated("--out", "FILE", "Write the plan: .json in full, .txt as a pallet benchmark solution. Repeatable.");

    public OutFlag(Command command) => command.Options.Add(_out);

    public IReadOnlyList<string> Read(ParseResult parsed, Problem problem, string[] inputs)
    {
        var files = parsed.GetValue(_out) ?? [];
        foreach (var file in files)
        {
            if (file is "")
            {
                throw new InputException(_out.Name, "the path is empty", "Give the name of a file.");
            }

            if (Array.Find(inputs, input => SamePath.Equals(RealPath(input), RealPath(file))) is { } lost)
            {
                throw new InputException($"{_out.Name} {file}", $"this would overwrite the input {lost}", "Choose another name.");
            }

            PlanFile.CheckWritable(file, problem);
        }

        return files;
    }

    /// <summary>The full path with every symbolic link followed, in the folders too.</summary>
    private static string RealPath(string path, int links = 0)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } parent || links > MostLinks)
        {
            return full;
        }

        var folder = RealPath(parent, links);
        var entry = Path.Join(folder, Path.GetFileName(full));
        return new FileInfo(entry).LinkTarget is { } target ? RealPath(Path.Combine(folder, target), links + 1) : entry;
    }
}
