namespace Tridem.Cli;

/// <summary>What the command tells the shell. Scripts are written against these numbers.</summary>
internal enum ExitCode
{
    /// <summary>Done, and the plan is whole and legal.</summary>
    Done = 0,

    /// <summary>The plan is partial, or breaks a rule.</summary>
    FallsShort = 1,

    /// <summary>Bad input or usage.</summary>
    BadInput = 2,

    /// <summary>Something other than the input failed, such as the disk.</summary>
    Failed = 3,
}
