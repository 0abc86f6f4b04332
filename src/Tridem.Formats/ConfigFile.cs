using System.Text.Json;
using Tridem.Formats.Files;
using Tridem.Formats.Json;

namespace Tridem.Formats;

/// <summary>An algorithm and its parameters, as a tuning leaves them in <c>best.json</c>.</summary>
/// <param name="Algorithm">Left out where the file does not say.</param>
/// <param name="Parameters">By name, for days of every size.</param>
/// <param name="BySize">From small days to large ones, or empty.</param>
internal sealed record ConfigFile(
    Algorithm? Algorithm, IReadOnlyDictionary<string, string> Parameters, IReadOnlyList<SizedParameters> BySize)
{
    private static readonly InputFormat<Func<Source, ConfigFile>>[] Formats =
        [new("JSON", JsonInput.Recognises, source => JsonInput.Read(source, "config", Read))];

    public static ConfigFile Read(string path)
    {
        var source = Source.Open(path);
        return source.Recognise(Formats, "a config").Read(source);
    }

    /// <summary>The parameters for a day of so many orders.</summary>
    public Dictionary<string, string> ParametersFor(int orders)
    {
        var sized = BySize.FirstOrDefault(size => !(orders > size.MaxOrders))?.Parameters ?? Parameters;
        return sized.UnionBy(Parameters, pair => pair.Key).ToDictionary();
    }

    private static ConfigFile Read(JsonFields fields)
    {
        var parameters = fields.Has("bySize") ? fields.Optional("parameters") : fields.Required("parameters");
        return new(
            fields.Optional("algorithm")?.Choice<Algorithm>(),
            parameters?.Object(ReadParameters) ?? [],
            fields.Optional("bySize") is { } sizes ? ReadSizes(sizes) : []);
    }

    private static List<SizedParameters> ReadSizes(JsonValue list)
    {
        var sizes = list.Objects(size => new SizedParameters(
            size.Optional("maxOrders")?.Whole(), size.Required("parameters")?.Object(ReadParameters) ?? [])) ?? [];
        var limits = sizes.ConvertAll(size => size?.MaxOrders);
        if (limits is not [.. var lower, null] || lower.Where((limit, i) => !(limit > (i == 0 ? 0 : lower[i - 1]))).Any())
        {
            list.Fault("the sizes must cover every day once", "Let maxOrders rise, and leave it out of the last entry alone.");
        }

        return sizes;
    }

    private static Dictionary<string, string> ReadParameters(JsonFields fields)
    {
        var parameters = new Dictionary<string, string>();
        foreach (var name in fields.Names)
        {
            if (fields.Optional(name) is { } value && Text(value) is { } text)
            {
                parameters[name] = text;
            }
        }

        return parameters;
    }

    /// <summary>A parameter's value, which may be written as a number or a truth.</summary>
    public static string? Text(JsonValue value) =>
        value.Element.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            ? value.Element.GetRawText()
            : value.Text();
}

/// <summary>The parameters for days up to a size.</summary>
/// <param name="MaxOrders">None for the largest days.</param>
/// <param name="Parameters">By name.</param>
internal sealed record SizedParameters(int? MaxOrders, IReadOnlyDictionary<string, string> Parameters);
