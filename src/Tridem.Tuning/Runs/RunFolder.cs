using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Tridem.Tuning.Runs;

/// <summary>The folder of one tuning or study. While this lives, nobody else can work there.</summary>
internal sealed class RunFolder : IDisposable
{
    private const int FormatVersion = 1;
    private const string VersionField = "formatVersion";
    public const string SettingsName = "settings.json";
    private const string Elsewhere = "Choose another folder, or delete this one to start afresh.";

    private readonly string _path;
    private readonly FileStream _lock;

    /// <param name="path">Made if it is missing.</param>
    /// <param name="settings">All that decides the results. A folder that was begun with other settings is refused.</param>
    public RunFolder(string path, IReadOnlyDictionary<string, string> settings)
    {
        _path = path;
        if (path is "" || File.Exists(path))
        {
            throw new TuningException($"'{path}'", "this is not a folder", "Give the name of a folder for the results.");
        }

        Directory.CreateDirectory(path);
        _lock = TakeLock();
        try
        {
            Claim(settings);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public string PathOf(string name) => Path.Join(_path, name);

    /// <summary>Writes a file whole or not at all.</summary>
    public void Write(string name, byte[] content)
    {
        var draft = PathOf($".{name}.part");
        using (var file = File.Create(draft))
        {
            file.Write(content);
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, PathOf(name), overwrite: true);
    }

    /// <summary>Writes an object, with the format's version as its first field.</summary>
    public void Write(string name, JsonObject content)
    {
        content.Insert(0, VersionField, FormatVersion);
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new() { Indented = true, NewLine = "\n" }))
        {
            content.WriteTo(json);
        }

        bytes.WriteByte((byte)'\n');
        Write(name, bytes.ToArray());
    }

    public void Dispose() => _lock.Dispose();

    private static string Show(string? value) => value is null ? "not set" : $"'{value}'";

    /// <summary>The system holds the lock, so it ends with the process, however that ends.</summary>
    private FileStream TakeLock()
    {
        var path = PathOf(".lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new TuningException(
                _path, "another process is at work in this folder", "Wait for it, or choose another folder.");
        }
    }

    private void Claim(IReadOnlyDictionary<string, string> settings)
    {
        if (!File.Exists(PathOf(SettingsName)))
        {
            if (File.Exists(PathOf(RunLog.FileName)))
            {
                throw new TuningException(_path, $"it has a {RunLog.FileName}, but no {SettingsName} to say of what", Elsewhere);
            }

            Begin(settings);
            return;
        }

        var stored = ReadSettings();
        if (!stored.Remove(VersionField, out var version) || version != FormatVersion.ToString(CultureInfo.InvariantCulture))
        {
            throw new TuningException(PathOf(SettingsName),
                $"its {VersionField} is {Show(version)}, and this program reads {FormatVersion}", Elsewhere);
        }

        var changes = settings.Keys.Union(stored.Keys)
            .Where(name => stored.GetValueOrDefault(name) != settings.GetValueOrDefault(name))
            .Select(
                name => $"{name} was {Show(stored.GetValueOrDefault(name))} and is now {Show(settings.GetValueOrDefault(name))}")
            .ToList();
        var log = PathOf(RunLog.FileName);
        if (changes.Count > 0 && (!File.Exists(log) || !File.ReadLines(log).Skip(1).Any()))
        {
            // A first attempt that failed before any run leaves nothing to mix.
            File.Delete(log);
            Begin(settings);
        }
        else if (changes.Count > 0)
        {
            throw new TuningException(_path, $"it holds runs from different settings: {string.Join("; ", changes.Take(5))}",
                $"Restore the settings to carry on. {Elsewhere}");
        }
    }

    private void Begin(IReadOnlyDictionary<string, string> settings) =>
        Write(SettingsName, new JsonObject(settings.Select(each => KeyValuePair.Create(each.Key, (JsonNode?)each.Value))));

    private Dictionary<string, string> ReadSettings()
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(PathOf(SettingsName), Encoding.UTF8));
            return json.RootElement.EnumerateObject().ToDictionary(field => field.Name, field => field.Value.ToString());
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new TuningException(PathOf(SettingsName), "this is not a record of settings", Elsewhere);
        }
    }
}
