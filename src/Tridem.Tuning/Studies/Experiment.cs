namespace Tridem.Tuning.Studies;

internal enum ExperimentKind
{
    /// <summary>One parameter takes each of some values. Numbers are in rising order.</summary>
    Sweep,

    /// <summary>Two parameters take each pair of values. Named variants, which have no values, may come first.</summary>
    Grid,

    /// <summary>Named departures from the baseline, such as parts switched off.</summary>
    Variants,
}

/// <summary>One question of a study: settings to be compared with each other and with the baseline.</summary>
/// <param name="Name">Unique in the study, and safe in a file's name.</param>
/// <param name="Title">For the reader.</param>
/// <param name="Kind">How the levels came about.</param>
/// <param name="Axes">What is varied: one parameter for a sweep, two for a grid, none for variants.</param>
/// <param name="Levels">In the order in which to show them. The baseline need not be among them.</param>
internal sealed record Experiment(
    string Name, string Title, ExperimentKind Kind, IReadOnlyList<Axis> Axes, IReadOnlyList<Level> Levels)
{
    /// <summary>Whether the time of a run is part of the question.</summary>
    public bool ShowsTime { get; init; }

    /// <summary>A key of <see cref="SetResult.Counters"/> that is part of the question. A set may lack it.</summary>
    public string? Counter { get; init; }
}

/// <summary>A parameter that an experiment varies.</summary>
/// <param name="Parameter">Its name.</param>
/// <param name="Label">For the axis of a plot, with the unit.</param>
internal sealed record Axis(string Parameter, string Label);

/// <summary>One setting of an experiment.</summary>
/// <param name="Label">A sweep's value, a grid's pair of values or a variant's name.</param>
/// <param name="Values">One for each axis; none for a named variant.</param>
/// <param name="Setting">An index into <see cref="StudyResult.Settings"/>.</param>
internal sealed record Level(string Label, IReadOnlyList<string> Values, int Setting);
