using System.Text.Json.Nodes;
using Tridem.Tuning.Runs;

namespace Tridem.Tuning.Sessions;

/// <summary>What a finished tuning leaves beside its runs.</summary>
internal static class ResultFiles
{
    public const string Elites = "elites.csv", Best = "best.json";

    /// <summary>The files that a tuning writes, apart from hidden ones.</summary>
    public static readonly string[] Names = [RunFolder.SettingsName, RunLog.FileName, Elites, Best];

    private static readonly string[] OwnColumns = ["candidate", "meanCost", "runs"];

    public static void Write(RunFolder folder, TuningJob job, TuningResult result)
    {
        // The parameters keep their names, and our own columns give way.
        var names = job.ParameterNames;
        string[] heading = [.. names.Select(Csv.Text), .. OwnColumns.Select(own => names.Contains(own) ? $"elite.{own}" : own)];
        var rows = result.Elites.Select(string[] (elite) =>
        [
            .. names.Select(name => Csv.Text(elite.Configuration.Find(name) ?? "")),
            Csv.Number(elite.Candidate), Csv.Number(elite.MeanCost), Csv.Number(elite.Runs),
        ]);
        folder.Write(Elites, Csv.Encode([heading, .. rows]));

        var values = names.Where(result.Best.IsActive).Select(name => KeyValuePair.Create(name, result.Best[name]))
            .UnionBy(job.Subject.FixedValues, pair => pair.Key);
        var best = job.Subject.Algorithm is null ? [] : new JsonObject { ["algorithm"] = job.Subject.Algorithm };
        best["parameters"] = new JsonObject(values.Select(pair => KeyValuePair.Create(pair.Key, (JsonNode?)ToJson(pair.Value))));
        folder.Write(Best, best);
    }

    /// <summary>A number or a truth where that reads back as the same text.</summary>
    private static JsonValue ToJson(string value) =>
        value is "true" or "false" ? JsonValue.Create(value == "true")
        : Csv.ParseNumber(value) is { } n && double.IsFinite(n) && Csv.Number(n) == value ? JsonValue.Create(n)
        : JsonValue.Create(value);
}
