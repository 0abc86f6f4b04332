using System.CommandLine;
using System.Globalization;
using Tridem.Cli.Flags;

namespace Tridem.Benchmarks;

/// <summary>Flags that take one number or several, with commas between them.</summary>
internal static class ListFlag
{
    public static Option<int[]> Wholes(string name, string description, int least, int most) =>
        Of(name, "N,...", description, $"whole numbers from {least} to {most}", text => Flag.ParseWhole(text, least, most));

    public static Option<double[]> Seconds(string name, string description) =>
        Of<double>(name, "SECONDS,...", description, "seconds above 0 and up to a million", text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and <= 1e6
                ? seconds
                : null);

    private static Option<T[]> Of<T>(string name, string valueName, string description, string expected, Func<string, T?> parse)
        where T : struct => new(name)
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                T?[] values = [.. text.Split(',', StringSplitOptions.TrimEntries).Select(parse)];
                if (values.Contains(null))
                {
                    result.AddError($"{name}: '{text}' cannot be used. Give {expected}, with commas between them.");
                }

                return [.. values.OfType<T>().Distinct().Order()];
            },
        };
}
