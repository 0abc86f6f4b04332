using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tridem.Tuning.Runs;

/// <summary>The finished runs, in memory and in <c>runs.csv</c>. A run is known by its values, instance and seed.</summary>
internal sealed class RunLog : IDisposable
{
    public const string FileName = "runs.csv";

    private const int InstanceIdColumn = 1, SeedColumn = 3, CostColumn = 4;
    private const int SecondsColumn = 5, CpuColumn = 6, CountersColumn = 7;

    private static readonly string[] OwnColumns =
        ["candidate", "instanceId", "instance", "seed", "cost", "seconds", "cpuSeconds", "counters"];

    private readonly Lock _gate = new();
    private readonly Dictionary<string, RunResult> _results = [];
    private readonly IReadOnlyList<string> _parameters;
    private readonly FileStream? _file;

    /// <summary>Takes up the runs that are in the file already. With no path, the log lives in memory alone.</summary>
    public RunLog(string? path, IReadOnlyList<string> parameters)
    {
        _parameters = parameters;
        if (path is null)
        {
            return;
        }

        // Unbuffered, so that each line is with the system before the next run starts.
        _file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        try
        {
            Load(_file, path);
        }
        catch
        {
            _file.Dispose();
            throw;
        }
    }

    public int Count => _results.Count;

    public string KeyOf(RunRequest run) => Key(Whole(run.Instance.Number), Whole(run.Seed), ValueCells(run));

    public RunResult? Find(string key)
    {
        lock (_gate)
        {
            return _results.GetValueOrDefault(key);
        }
    }

    /// <summary>Records a run, unless it is there already.</summary>
    public void Add(RunRequest run, RunResult result)
    {
        lock (_gate)
        {
            if (_results.TryAdd(KeyOf(run), result))
            {
                _file?.Write(Csv.Encode([Row(run, result)]));
            }
        }
    }

    public void Dispose() => _file?.Dispose();

    private static string Whole(int value) => value.ToString(CultureInfo.InvariantCulture);

    private static string Key(string instance, string seed, IEnumerable<string> values) =>
        $"{instance}\0{seed}\0{string.Join('\0', values)}";

    /// <summary>Where the last whole line ends. A line feed between quotes is part of a cell.</summary>
    private static int WholeLength(ReadOnlySpan<byte> bytes)
    {
        var (length, quoted) = (0, false);
        for (var i = 0; i < bytes.Length; i++)
        {
            quoted ^= bytes[i] == '"';
            length = bytes[i] == '\n' && !quoted ? i + 1 : length;
        }

        return length;
    }

    private static string CountersCell(IReadOnlyDictionary<string, double> counters) => counters.Count == 0
        ? ""
        : new JsonObject(counters.Where(counter => double.IsFinite(counter.Value))
            .Select(counter => KeyValuePair.Create(counter.Key, (JsonNode?)counter.Value))).ToJsonString();

    private static RunResult? ParseResult(string[] cells)
    {
        if (Csv.ParseNumber(cells[CostColumn]) is not { } cost || Csv.ParseNumber(cells[SecondsColumn]) is not { } seconds)
        {
            return null;
        }

        try
        {
            var counters = cells[CountersColumn] is ""
                ? []
                : JsonSerializer.Deserialize<Dictionary<string, double>>(cells[CountersColumn]);
            return new(new(cost) { Counters = counters ?? [] }, seconds, Csv.ParseNumber(cells[CpuColumn]));
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private IEnumerable<string> ValueCells(RunRequest run) =>
        _parameters.Select(name => Csv.Text(run.Configuration.Find(name) ?? ""));

    private string[] Row(RunRequest run, RunResult result) =>
    [
        Whole(run.Candidate), Whole(run.Instance.Number), Csv.Text(run.Instance.Name), Whole(run.Seed),
        Csv.Number(result.Measurement.Cost), Csv.Number(Math.Round(result.Seconds, 6)),
        result.CpuSeconds is { } cpu ? Csv.Number(Math.Round(cpu, 6)) : "", CountersCell(result.Measurement.Counters),
        .. ValueCells(run),
    ];

    private void Load(FileStream file, string path)
    {
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        var whole = WholeLength(bytes);
        string[] heading =
            [.. OwnColumns, .. _parameters.Select(name => Csv.Text(OwnColumns.Contains(name) ? $"param.{name}" : name))];
        var headed = false;
        foreach (var (line, cells) in Csv.Decode(new MemoryStream(bytes, 0, whole)))
        {
            if (!headed)
            {
                headed = cells.SequenceEqual(heading)
                    ? true
                    : throw new TuningException(
                        path, "its columns are not those of this work", "Restore the file, or choose another folder.");
            }
            else if (cells.Length == heading.Length && ParseResult(cells) is { } result)
            {
                _results.TryAdd(Key(cells[InstanceIdColumn], cells[SeedColumn], cells.Skip(OwnColumns.Length)), result);
            }
            else
            {
                throw Damaged(path, line);
            }
        }

        // A kill tears one line. A stray quote looks the same, but would take good lines with it.
        if (bytes.AsSpan(whole).Count((byte)'\n') > 1)
        {
            throw Damaged(path, bytes.AsSpan(0, whole).Count((byte)'\n') + 1);
        }

        file.SetLength(whole);
        file.Position = whole;
        if (!headed)
        {
            file.Write(Csv.Encode([heading]));
        }
    }

    private static TuningException Damaged(string path, int line) =>
        new($"{path}, line {line}", "this is not the record of a run", "Delete the line, and its run will be made again.");
}
