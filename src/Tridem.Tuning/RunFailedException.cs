namespace Tridem.Tuning;

/// <summary>A run gave no cost. The message says which run, and why. The runs that had finished are kept.</summary>
public sealed class RunFailedException : Exception
{
    internal RunFailedException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
