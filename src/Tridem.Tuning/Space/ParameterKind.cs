namespace Tridem.Tuning;

/// <summary>The values that a parameter takes.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "Integer is the field's word.")]
public enum ParameterKind
{
    /// <summary>A number with a fixed count of decimals.</summary>
    Real,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>One of a list in which neighbours are alike.</summary>
    Ordinal,

    /// <summary>One of a list that has no order.</summary>
    Categorical,
}
