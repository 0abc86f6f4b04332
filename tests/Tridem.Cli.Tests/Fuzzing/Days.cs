using Tridem.Formats;
using Tridem.Formats.Files;

namespace Tridem.Cli.Tests.Fuzzing;

/// <summary>A small day with a plan, and the readers of both as the command uses them.</summary>
internal static class Days
{
    public const string Json = """
        { "formatVersion": 1, // A comment.
          "depot": { "id": "depot", "lat": 50.9, "lon": 5.3, "window": ["06:00", null] },
          "orders": [
            { "id": "1", "name": "Li\u00e8ge", "lat": 50.6, "lon": 5.6, "pallets": 6, "kgPerPallet": 700, "window": [480, 720] },
            { "id": "2", "lat": 51.0, "lon": 5.5, "pallets": 3, "kgPerPallet": 450.5, "serviceMinutes": 20 } ],
          "fleet": [
            { "id": "truck", "count": 2, "payloadKg": 25400, "maxFrontGapCm": 50, "kingpinCm": 170,
              "floor": { "lengthCm": 1360, "across": 2, "rowDepthCm": 80 },
              "axles": [
                { "name": "steer", "positionCm": -140, "emptyKg": 5800, "maxKg": 7500, "minShare": 0.2 },
                { "name": "drive", "positionCm": 220, "emptyKg": 3600, "maxKg": 11500 },
                { "name": "trailer", "positionCm": 940, "emptyKg": 5200, "maxKg": 24000 } ] } ],
          "matrix": { "km": [[0, 14.2, 9], [13.9, 0, 4], [9, null, 0]], "minutes": [[0, 17, 9], [16, 0, 5], [9, 5, 0]] },
          "travel": { "kmPerHour": 50 }, "rules": { "axleCheck": "pallet" } }
        """;

    public static Problem Day { get; } = ProblemFile.Read(new Source("in", System.Text.Encoding.UTF8.GetBytes(Json)));

    public static Plan Plan { get; } = Checker.Check(Day, [new("truck", [new("1", 6), new("2", 3)], 0)]);

    public static byte[] Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }

    /// <summary>What a reader lets through, the checker must find sound.</summary>
    public static void ReadProblem(byte[] file, ReadOptions? options)
    {
        var problem = ProblemFile.Read(new Source("in", file), options);
        Assert.Null(Record.Exception(() => Checker.Check(problem, [])));
    }

    public static void ReadProblem(byte[] file) => ReadProblem(file, null);

    public static void ReadPlan(byte[] file) => ReadPlan(file, Day);

    public static void ReadPlan(byte[] file, Problem day)
    {
        var stored = PlanFile.Read(new Source("in", file), day);
        _ = stored.RuleDifferences(day).ToList();
        Checker.Check(day, stored.Routes);
    }
}
