using System.Text.Json;
using Tridem.Formats.Files;
using Tridem.Formats.Json;

namespace Tridem.Formats;

/// <summary>An algorithm and its parameters, as a tuning leaves them in <c>best.json</c>.</summary>
/// <param name="Algorithm">Left out where the file does not say.</param>
/// <param name="Parameters">By name.</param>
internal sealed record ConfigFile(Algorithm? Algorithm, IReadOnlyDictionary<string, string> Parameters)
{
    private static readonly InputFormat<Func<Source, ConfigFile>>[] Formats =
        [new("JSON", JsonInput.Recognises, source => JsonInput.Read(source, "config", Read))];

    public static ConfigFile Read(string path)
    {
        var source = Source.Open(path);
        return source.Recognise(Formats, "a config").Read(source);
    }

    private static ConfigFile Read(JsonFields fields) =>
        new(fields.Optional("algorithm")?.Choice<Algorithm>(), fields.Required("parameters")?.Object(ReadParameters) ?? []);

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

    private static string? Text(JsonValue value) =>
        value.Element.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            ? value.Element.GetRawText()
            : value.Text();
}
