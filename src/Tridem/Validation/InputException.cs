namespace Tridem;

/// <summary>Input that cannot be used, with everything that is wrong with it.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports several faults at once.</summary>
    public InputException(IReadOnlyList<InputFault> faults)
        : base(string.Join(Environment.NewLine, faults)) => Faults = faults;

    /// <summary>Reports one fault; see <see cref="InputFault"/>.</summary>
    public InputException(string place, string cause, string remedy)
        : this([new InputFault(place, cause, remedy)])
    {
    }

    /// <summary>At least one.</summary>
    public IReadOnlyList<InputFault> Faults { get; }

    internal static void ThrowIfAny(IReadOnlyList<InputFault> faults)
    {
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }
}

/// <summary>One thing that is wrong with the input.</summary>
/// <param name="Place">Where: a file with its row or field, a flag, or a path such as <c>orders[3].window</c>.</param>
/// <param name="Cause">What is wrong, without a full stop.</param>
/// <param name="Remedy">What to do about it, as a sentence.</param>
public sealed record InputFault(string Place, string Cause, string Remedy)
{
    /// <summary>The fault on one line.</summary>
    public override string ToString() => $"{Place}: {Cause}. {Remedy}";
}
