using System.CommandLine;
using Tridem.Cli.Studies;
using Tridem.Cli.Tuning;
using Tridem.Tuning.Irace;
using Tridem.Tuning.Sessions;

namespace Tridem.Cli.Flags;

/// <summary>The flags that say what is run: a program by irace's convention, or one of our engines.</summary>
internal sealed class TargetFlags
{
    private readonly Option<string> _runner =
        Flag.Location(
            "--target-runner", "PROGRAM", "Called as PROGRAM CANDIDATE INSTANCE_ID SEED INSTANCE SWITCHES...; prints a cost.");

    private readonly Option<string> _space =
        Flag.Location("--parameters", "FILE", "The space, as irace's parameters.txt. [default: the engine's own]");

    private readonly Option<string[]> _fixed = Flag.Repeated("--param", "NAME=VALUE", "Fix a parameter. Repeatable.");
    private readonly Option<TimeSpan?> _timeout = Flag.Seconds("--run-timeout", "Stop with an error if one run takes longer.");
    private readonly Option<Algorithm?> _algorithm = Flag.Choice<Algorithm>("--algorithm", "The engine to run. [default: auto]");

    private readonly Option<long?> _iterations = Flag.Whole(
        "--iterations", $"Iterations in each run. [default: {EngineSpace.AutoIterations} for auto]", 0, long.MaxValue);

    private readonly Option<TimeSpan?> _timeLimit = Flag.Seconds("--time-limit", "The wall time of each run of the engine.");
    private readonly RuleFlags _rules;

    public TargetFlags(Command command)
    {
        Array.ForEach<Option>([_runner, _space, _fixed, _timeout, _algorithm, _iterations, _timeLimit], command.Options.Add);
        _rules = new(command);
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="scenario">What holds where there is no flag.</param>
    /// <param name="fromFile">Whether the scenario was read from a file, which then names a runner.</param>
    /// <param name="instances">All that the target will be asked to run on.</param>
    /// <param name="operators">Whether the local search's operators are tuned too.</param>
    public Subject Read(
        ParseResult parsed, Scenario scenario, bool fromFile, IReadOnlyList<string> instances, bool operators = false)
    {
        var fixedValues = SearchFlags.ParseParameters(parsed.GetValue(_fixed) ?? []);
        var algorithm = parsed.GetValue(_algorithm);
        var isProgram = parsed.GetValue(_runner) is not null || (fromFile && algorithm is null);
        var path = parsed.GetValue(_space) ?? scenario.ParameterFile ?? (isProgram ? scenario.Beside("parameters.txt") : null);
        if (operators && (algorithm != Algorithm.Ils || path is not null))
        {
            throw new InputException(
                "--operators", "this widens the built-in space of ils", "Give --algorithm ils, and no file of parameters.");
        }

        var lines = path is null ? EngineSpace.Of(algorithm ?? Algorithm.Auto, operators) : SourceLine.Read(path);
        var forbidden = scenario.ForbiddenFile is null ? null : SourceLine.Read(scenario.ForbiddenFile);
        var file = new ParameterFile(path ?? "", lines, scenario.Digits, forbidden, fixedValues);
        var timeout = parsed.GetValue(_timeout) ?? scenario.Runner.Timeout;
        var subject = isProgram
            ? ReadProgram(parsed, scenario.Runner with { Timeout = timeout }, file, fixedValues)
            : EngineSubject.Of(ReadEngine(parsed, fixedValues), file, ReadProblems(parsed, instances), timeout);
        var initial = scenario.ConfigurationsFile is { } table ? ConfigurationsFile.Read(table, file.Space, fixedValues) : [];
        return subject with
        {
            Settings = [.. subject.Settings, .. file.Settings, .. isProgram ? [] : _rules.Settings(parsed)],
            InitialConfigurations = [.. subject.InitialConfigurations.Union(initial)],
            Defaults = subject.Defaults ?? initial.FirstOrDefault(),
        };
    }

    /// <summary>The target of a study. The flags override the spec.</summary>
    public StudyTarget Read(ParseResult parsed, TargetSpec spec)
    {
        var given = SearchFlags.ParseParameters(parsed.GetValue(_fixed) ?? []);
        var algorithm = parsed.GetValue(_algorithm);
        if (parsed.GetValue(_runner) is not null || (algorithm is null && (spec.Runner ?? spec.Scenario) is not null))
        {
            return StudyTarget.OfProgram(ReadProgram(parsed, spec, given), given);
        }

        if (parsed.GetValue(_space) is not null)
        {
            throw new InputException(_space.Name, "a study of an engine needs no such file", "Leave it out.");
        }

        var options = new SolveOptions
        {
            Algorithm = algorithm ?? spec.Algorithm ?? Algorithm.Auto,
            Iterations = parsed.GetValue(_iterations) ?? spec.Iterations,
            TimeLimit = parsed.GetValue(_timeLimit) ?? spec.TimeLimit,
        };
        return StudyTarget.OfEngine(options.Algorithm, given, instances =>
        {
            var space = new ParameterFile("", EngineSpace.Of(options.Algorithm)).Space;
            var subject = EngineSubject.Plain(options, space, ReadProblems(parsed, instances), parsed.GetValue(_timeout));
            return subject with { Settings = [.. subject.Settings, .. Rules(parsed)] };
        });
    }

    /// <summary>An instance as an engine gets it.</summary>
    public Problem ReadProblem(ParseResult parsed, string instance) => _rules.Read(parsed, instance);

    /// <summary>The flags that change the problem or its rules, as far as they are given.</summary>
    public Dictionary<string, string> Rules(ParseResult parsed) => _rules.Settings(parsed).ToDictionary();

    private Subject ReadProgram(ParseResult parsed, TargetSpec spec, Dictionary<string, string> given)
    {
        var scenario = new Scenario(spec.Scenario);
        var path = parsed.GetValue(_space) ?? spec.Parameters ?? scenario.ParameterFile ?? scenario.Beside("parameters.txt");
        var forbidden = scenario.ForbiddenFile is null ? null : SourceLine.Read(scenario.ForbiddenFile);
        var file = new ParameterFile(path, SourceLine.Read(path), scenario.Digits, forbidden);
        var runner = spec.Runner is { } program ? new(program, spec.Folder) : scenario.Runner;
        var subject = ReadProgram(parsed, runner with { Timeout = parsed.GetValue(_timeout) ?? runner.Timeout }, file, given);
        var nothingFixed = new Dictionary<string, string>();
        var initial = scenario.ConfigurationsFile is { } table ? ConfigurationsFile.Read(table, file.Space, nothingFixed) : [];
        return subject with { Settings = [.. subject.Settings, .. file.Settings], Defaults = initial.FirstOrDefault() };
    }

    private Subject ReadProgram(
        ParseResult parsed, TargetRunner runner, ParameterFile file, Dictionary<string, string> fixedValues)
    {
        Option[] forEngines = [_algorithm, _iterations, _timeLimit, .. _rules.All];
        if (Array.Find(forEngines, flag => parsed.GetResult(flag) is { Implicit: false }) is { } idle)
        {
            throw new InputException(
                idle.Name, "this is for Tridem's own engines, and the target is another program", "Leave it out.");
        }

        if (fixedValues.Keys.FirstOrDefault(name => !file.Declares(name)) is { } unknown)
        {
            throw new InputException(
                _fixed.Name, $"'{unknown}' is not in the parameter file", "Correct the name, or declare it there.");
        }

        runner = parsed.GetValue(_runner) is { } program ? runner with { Program = Path.GetFullPath(program) } : runner;
        return new(file.Space, runner.ToTarget(file), [new("target", runner.Summary)]) { InstanceFolder = runner.Folder };
    }

    private SolveOptions ReadEngine(ParseResult parsed, Dictionary<string, string> fixedValues) => new()
    {
        Algorithm = parsed.GetValue(_algorithm) ?? Algorithm.Auto,
        Iterations = parsed.GetValue(_iterations),
        TimeLimit = parsed.GetValue(_timeLimit),
        Parameters = fixedValues,
    };

    private Dictionary<string, Problem> ReadProblems(ParseResult parsed, IReadOnlyList<string> instances) =>
        instances.Distinct().ToDictionary(path => path, path => ReadProblem(parsed, path));
}
