using System.Diagnostics;
using Tridem.Tuning.Targets;

namespace Tridem.Tuning.Tests.Targets;

public sealed class OutputPipesTests
{
    /// <summary>Each stream gets more than a pipe holds, so the program would block if only the other were read.</summary>
    [Fact]
    public void Both_streams_of_a_talkative_program_are_read_to_their_end()
    {
        ProcessStartInfo talker = OperatingSystem.IsWindows()
            ? new("cmd", "/c (for /l %i in (1,1,30000) do @echo %i) 1>&2 & for /l %i in (1,1,40000) do @echo %i")
            : new("/bin/sh", ["-c", "seq 30000 >&2; seq 40000"]);
        talker.RedirectStandardOutput = talker.RedirectStandardError = true;
        using var process = Process.Start(talker)!;
        using var pipes = new OutputPipes(process);

        Assert.Contains(true, Enumerable.Range(0, 100_000).Select(_ => pipes.Read(milliseconds: 50)));
        Assert.EndsWith("\n40000", pipes.Output.ToString());
        Assert.EndsWith("\n30000", pipes.Error.ToString());
        Assert.InRange(pipes.Output.ToString().Length, 1, OutputTail.KeptBytes);
    }
}
