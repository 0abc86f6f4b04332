using Tridem.Tuning.Racing;

namespace Tridem.Tuning.Irace;

/// <summary>
/// irace's <c>scenario.txt</c>, with irace's defaults for what it leaves out. Paths count from the file's folder.
/// </summary>
internal sealed class Scenario
{
    public const string UsualName = "scenario.txt";

    private readonly string _folder;
    private readonly ScenarioOptions _options;
    private readonly (string? Folder, string? File) _train, _test;

    /// <summary>With no path, the defaults alone, in the current folder.</summary>
    public Scenario(string? path)
    {
        _options = new(path is null ? [] : SourceLine.Read(path));
        _folder = Path.GetDirectoryName(Path.GetFullPath(path ?? UsualName))!;
        ParameterFile = PathOf("parameterFile");
        ForbiddenFile = PathOf("forbiddenFile");
        ConfigurationsFile = PathOf("configurationsFile");
        Digits = _options.Whole("digits") ?? Irace.ParameterFile.UsualDigits;
        Jobs = _options.Whole("parallel") is { } parallel ? Math.Max(1, parallel) : null;
        _train = (PathOf("trainInstancesDir"), PathOf("trainInstancesFile"));
        _test = (PathOf("testInstancesDir"), PathOf("testInstancesFile"));
        Runner = ReadRunner();
        Race = ReadRace();
        Warnings = [.. _options.Ignored];
    }

    public string? ParameterFile { get; }

    public string? ForbiddenFile { get; }

    public string? ConfigurationsFile { get; }

    public int Digits { get; }

    public int? Jobs { get; }

    public TargetRunner Runner { get; }

    /// <summary>The count of instances is still 0, and so is the budget if the file has none.</summary>
    public RaceSettings Race { get; }

    public IReadOnlyList<string> Warnings { get; }

    public string Beside(string name) => Path.GetFullPath(name, _folder);

    public List<string> TrainInstances()
    {
        // A list of names needs no folder, so the usual one counts only if it is there.
        var usual = Beside("Instances");
        var unset = !_options.Has("trainInstancesDir") && (_train.File is null || Directory.Exists(usual));
        return Instances(unset ? usual : _train.Folder, _train.File) is [_, ..] instances
            ? instances
            : throw _options.Invalid("trainInstancesDir", "Name a folder, or set trainInstancesFile.");
    }

    public List<string> TestInstances() => Instances(_test.Folder, _test.File);

    private static List<string> Instances(string? folder, string? file) =>
        file is not null ? InstanceList.InFile(file, folder) : folder is not null ? InstanceList.InFolder(folder) : [];

    private string? PathOf(string option) => _options.Text(option) switch
    {
        null => null,
        ['~', '/', .. var rest] => Path.Join(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), rest),
        var path => Beside(path),
    };

    private TargetRunner ReadRunner()
    {
        var folder = PathOf("execDir") ?? _folder;
        var launcher = _options.Text("targetRunnerLauncher");
        return new(PathOf("targetRunner") ?? Beside("target-runner"), folder)
        {
            // A bare name that is not beside the scenario is looked for on the PATH.
            Launcher = launcher is not null && File.Exists(PathOf("targetRunnerLauncher"))
                ? PathOf("targetRunnerLauncher")
                : launcher,
            LauncherArguments = _options.Text("targetRunnerLauncherArgs"),
            Template = _options.Text("targetCmdline"),
            Bound = _options.Number("boundMax", 0, int.MaxValue) is > 0 and var bound ? bound : null,
            Retries = _options.Whole("targetRunnerRetries") ?? 0,
            Timeout = _options.Number("targetRunnerTimeout", 0, 1e6) is > 0 and var seconds
                ? TimeSpan.FromSeconds(seconds)
                : null,
        };
    }

    private RaceSettings ReadRace()
    {
        var usual = new RaceSettings { Budget = _options.Whole("maxExperiments") ?? 0, InstanceCount = 0 };
        return usual with
        {
            Seed = _options.Whole("seed", int.MinValue) ?? usual.Seed,
            FirstTest = _options.Count("firstTest"),
            EachTest = _options.Whole("eachTest", 1) ?? usual.EachTest,
            Confidence = _options.Number("confidence", 0, 1) ?? usual.Confidence,
            TestType = _options.Text("testType")?.ToUpperInvariant() switch
            {
                null or "F-TEST" or "FRIEDMAN" => RaceTest.Friedman,
                "T-TEST" or "T.NONE" => RaceTest.T,
                "T-TEST-BONFERRONI" or "T.BONFERRONI" => RaceTest.TBonferroni,
                "T-TEST-HOLM" or "T.HOLM" => RaceTest.THolm,
                _ => throw _options.Invalid("testType", "Use F-test, t-test, t-test-bonferroni or t-test-holm."),
            },
            MinSurvival = _options.Count("minNbSurvival"),
            Iterations = _options.Count("nbIterations"),
            Configurations = _options.Count("nbConfigurations"),
            IterationBudget = _options.Count("nbExperimentsPerIteration"),
            Mu = _options.Count("mu"),
            Deterministic = _options.Switch("deterministic") ?? usual.Deterministic,
            SampleInstances = _options.Switch("sampleInstances") ?? usual.SampleInstances,
            SoftRestart = _options.Switch("softRestart") ?? usual.SoftRestart,
            Elitist = _options.Switch("elitist") ?? usual.Elitist,
            ElitistNewInstances = _options.Whole("elitistNewInstances") ?? usual.ElitistNewInstances,
            ElitistLimit = _options.Whole("elitistLimit") ?? usual.ElitistLimit,
        };
    }
}
