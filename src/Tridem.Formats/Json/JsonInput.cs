using System.Runtime.InteropServices;
using System.Text.Json;
using Tridem.Formats.Files;
using Tridem.Validation;

namespace Tridem.Formats.Json;

/// <summary>One JSON file being read. It gathers faults, each with its line and path, to report them all at once.</summary>
internal sealed class JsonInput
{
    public const int FormatVersion = 1;

    private readonly Source _source;
    private readonly JsonElement _root;
    private readonly FaultList _faults = new();
    private readonly HashSet<string> _faultyEntries = [];

    private JsonInput(Source source, JsonElement root)
    {
        _source = source;
        _root = root;
    }

    public bool Overflows => _faults.Overflows;

    public static bool Recognises(Source source) => source.OpensAsJson;

    /// <param name="source">The file.</param>
    /// <param name="kind">What it should hold: "problem", "fleet" or "plan".</param>
    /// <param name="read">Reads the outermost object, with a stand-in for each value that has a fault.</param>
    /// <param name="validate">Finds contradictions in what was read.</param>
    public static T Read<T>(Source source, string kind, Func<JsonFields, T> read, Func<T, List<InputFault>>? validate = null)
        where T : class
    {
        using var document = JsonSyntax.Parse(source);
        var input = new JsonInput(source, document.RootElement);
        var result = new JsonValue(input, document.RootElement, "").Object(fields =>
        {
            input.RequireVersion(fields);
            input.RequireKind(kind);
            fields.Skip("$schema");
            return read(fields);
        });
        if (result is not null && validate is not null)
        {
            input.AddContradictions(validate(result));
        }

        InputException.ThrowIfAny(input._faults.ToList(source.Name));
        return result!;
    }

    public void Fault(JsonElement at, string path, string cause, string remedy)
    {
        _faultyEntries.Add(EntryOf(path));
        _faults.Add(Overflows ? "" : Place(at, path), cause, remedy);
    }

    /// <summary>The order, truck or section that a path leads into; empty for a field of the file itself.</summary>
    private static string EntryOf(string path) =>
        path.IndexOf('.') is >= 0 and var dot ? path[..dot] : path.EndsWith(']') ? path : "";

    private string Place(JsonElement at, string path)
    {
        _source.Text.Span.Overlaps(JsonMarshal.GetRawUtf8Value(at), out var offset);
        return _source.Place(_source.LineAt(offset)) + (path.Length == 0 ? "" : $", {path}");
    }

    /// <summary>Stops at once, since whatever else a newer file holds would be reported as misspelt.</summary>
    private void RequireVersion(JsonFields fields)
    {
        if (fields.Optional("formatVersion") is { } field && field.Whole() is { } version and not FormatVersion)
        {
            var place = Place(field.Element, field.Path);
            throw version > FormatVersion
                ? new InputException(place, $"version {version} is newer than this Tridem, which reads {FormatVersion}",
                    "Update Tridem.")
                : new InputException(place, $"there is no version {version}", $"Use {FormatVersion}.");
        }
    }

    private void RequireKind(string kind)
    {
        var found = Has("orders") || Has("depot") ? "problem" : Has("routes") ? "plan" : Has("fleet") ? "fleet" : kind;
        if (found != kind && !(kind == "plan" && Has("routes")))
        {
            throw new InputException(_source.Name, $"this is a {found}, where a {kind} is expected",
                kind == "fleet" ? "Give a file with formatVersion and fleet alone." : "Check the order of the files.");
        }

        bool Has(string field) => _root.TryGetProperty(field, out _);
    }

    /// <summary>Leaves out those that may only be about a stand-in for a value that could not be read.</summary>
    private void AddContradictions(List<InputFault> contradictions)
    {
        foreach (var fault in _faultyEntries.Contains("") ? [] : contradictions)
        {
            if (!_faultyEntries.Contains(fault.Place.Split('.')[0]))
            {
                _faults.Add(Place(Find(fault.Place), fault.Place), fault.Cause, fault.Remedy);
            }
        }
    }

    /// <summary>The value at a path, or the nearest one around it that the file has.</summary>
    private JsonElement Find(string path)
    {
        var element = _root;
        foreach (var step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (element.ValueKind == JsonValueKind.Array && int.TryParse(step, out var index) && index < element.GetArrayLength())
            {
                element = element[index];
            }
            else if (element.ValueKind == JsonValueKind.Object && element.TryGetProperty(step, out var member))
            {
                element = member;
            }
            else
            {
                break;
            }
        }

        return element;
    }
}
