namespace Tridem.Formats.Files;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
internal static class Spelling
{
    /// <summary>
    /// The nearest name, if a slip of the finger, another letter case or a missing part explains the difference.
    /// </summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        var plain = Plain(typed);
        return names
            .Select(name => (Name: name, Slips: Slips(plain, Plain(name))))
            .Where(candidate => candidate.Slips is not null)
            .OrderBy(candidate => candidate.Slips)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit).Take(64)).ToLowerInvariant();

    private static int? Slips(string typed, string name)
    {
        var edits = Edits(typed, name);
        var (shorter, longer) = typed.Length < name.Length ? (typed, name) : (name, typed);
        var isPart = shorter.Length >= 3 && longer.Contains(shorter, StringComparison.Ordinal);
        return isPart || edits <= Math.Min(2, longer.Length / 3) ? edits : null;
    }

    /// <summary>The fewest insertions, deletions, substitutions and swaps of neighbours that turn one into the other.</summary>
    private static int Edits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                        edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
