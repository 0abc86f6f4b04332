namespace Tridem.Tuning;

/// <summary>Input that cannot be tuned. The message says where, why and what to do, and is fit to show to a user.</summary>
public class TuningException : Exception
{
    /// <summary>Describes a fault in the input.</summary>
    /// <param name="place">The file and line, parameter or setting at fault.</param>
    /// <param name="cause">What is wrong, without a full stop.</param>
    /// <param name="remedy">What to do, as a sentence.</param>
    public TuningException(string place, string cause, string remedy)
        : base($"{place}: {cause}. {remedy}") => (Place, Cause, Remedy) = (place, cause, remedy);

    /// <summary>The file and line, parameter or setting at fault.</summary>
    public string Place { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }

    /// <summary>What to do.</summary>
    public string Remedy { get; }
}
