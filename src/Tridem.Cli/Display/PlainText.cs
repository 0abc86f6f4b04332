using System.Globalization;
using System.Text;

namespace Tridem.Cli.Display;

/// <summary>Keeps ids, names and paths from steering the terminal that shows them.</summary>
internal static class PlainText
{
    /// <summary>Spells out every character that would move the cursor, start an escape or turn the line around.</summary>
    public static string Of(string text)
    {
        var plain = new StringBuilder(text.Length);
        foreach (var c in text)
        {
            if (char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069'))
            {
                plain.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                plain.Append(c);
            }
        }

        return plain.ToString();
    }
}
