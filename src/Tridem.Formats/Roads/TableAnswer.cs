using System.Text.Json;
using System.Text.Json.Serialization;
using Tridem.Validation;

namespace Tridem.Formats.Roads;

/// <summary>What the table service answers. All but the code may be absent.</summary>
/// <param name="Code">"Ok", or the name of an error.</param>
/// <param name="Message">More about an error.</param>
/// <param name="Distances">Metres, a row for each origin; null where there is no road.</param>
/// <param name="Durations">Seconds, likewise.</param>
/// <param name="Sources">Where each origin met the road network.</param>
internal sealed record TableAnswer(
    string? Code, string? Message, double?[]?[]? Distances, double?[]?[]? Durations, Waypoint?[]? Sources)
{
    /// <summary>Between two points on one stretch of road, OSRM's rounding can give a little less than nothing.</summary>
    private const double LeastCell = -10;

    /// <summary>The answer; <see langword="null"/> for a body that is not one.</summary>
    public static TableAnswer? Parse(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize(body, OsrmJson.Default.TableAnswer) is { Code: not null } answer ? answer : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Whether it has a usable distance and time for each road of the block.</summary>
    public bool Covers(Block block) => Code == "Ok" && Covers(Distances, block) && Covers(Durations, block)
        && (Sources is null || Sources.Length == block.Origins.Length);

    /// <summary>A cell of an answer that covers its block. Without a road both figures are infinite.</summary>
    public (double Km, double Minutes) Road(int row, int column) =>
        (Distances![row]![column], Durations![row]![column]) is ({ } metres, { } seconds)
            ? (Math.Max(0, metres) / 1000, Math.Max(0, seconds) / 60)
            : (double.PositiveInfinity, double.PositiveInfinity);

    private static bool Covers(double?[]?[]? table, Block block) => table?.Length == block.Origins.Length
        && table.All(row => row?.Length == block.Destinations.Length
            && row.All(cell => cell is null or (>= LeastCell and <= Entry.Largest)));
}

/// <summary>A coordinate, moved onto the road network.</summary>
/// <param name="Distance">How many metres it was moved.</param>
internal sealed record Waypoint(double? Distance);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(TableAnswer))]
internal sealed partial class OsrmJson : JsonSerializerContext;
