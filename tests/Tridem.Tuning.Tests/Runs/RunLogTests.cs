using Tridem.Tuning.Runs;

namespace Tridem.Tuning.Tests.Runs;

public sealed class RunLogTests : Scratch
{
    private static readonly RunRequest[] Requests =
        [.. Enumerable.Range(1, 3).Select(i => new RunRequest(i, Values($"cost==é,\"{i}"), new(i, "a\nb"), Seed: 7))];

    private static readonly RunResult Result =
        new(new(0.1 + 0.2) { Counters = new Dictionary<string, double> { ["n"] = 4 } }, 1, null);

    [Fact]
    public void A_file_cut_at_any_byte_keeps_its_whole_lines_and_is_completed()
    {
        Fill();
        var whole = File.ReadAllBytes(PathOf("runs.csv"));
        var kept = new List<int>();
        for (var length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(PathOf("runs.csv"), whole[..length]);
            kept.Add(Fill());
            Assert.Equal(whole, File.ReadAllBytes(PathOf("runs.csv")));
        }

        Assert.Equal([0, 1, 2, 3], kept.Distinct());
        Assert.Equal([2, 3], kept[^2..]);
    }

    [Fact]
    public void A_result_reads_back_exactly_and_text_is_no_formula()
    {
        Fill();
        Assert.Contains("\"'=é,", File.ReadAllText(PathOf("runs.csv")));
        using var log = Open();
        var found = log.Find(log.KeyOf(Requests[1]))!.Measurement;

        Assert.Equal((0.1 + 0.2, 4), (found.Cost, found.Counters["n"]));
    }

    [Theory]
    [InlineData("nonsense\n")]
    [InlineData("a \" b\nc\nd\n")]
    public void A_damaged_line_is_refused_and_the_file_left_alone(string damage)
    {
        Fill();
        File.AppendAllText(PathOf("runs.csv"), damage);

        Assert.Contains("line 8", Assert.Throws<TuningException>(Open).Message);
        Assert.EndsWith(damage, File.ReadAllText(PathOf("runs.csv")));
    }

    [Theory]
    [InlineData("utf-16", "\n")]
    [InlineData("utf-8", "\r")]
    public void A_file_saved_in_a_form_that_cannot_be_added_to_is_refused_and_left_alone(string encoding, string ending)
    {
        Fill();
        var text = File.ReadAllText(PathOf("runs.csv")).ReplaceLineEndings(ending);
        File.WriteAllText(PathOf("runs.csv"), text, System.Text.Encoding.GetEncoding(encoding));

        Assert.Contains("another form", Assert.Throws<TuningException>(Open).Message);
        Assert.Equal(text, File.ReadAllText(PathOf("runs.csv")));
    }

    private RunLog Open() => new(PathOf("runs.csv"), ["cost"]);

    private int Fill()
    {
        using var log = Open();
        var kept = log.Count;
        Array.ForEach(Requests, run => log.Add(run, Result));
        return kept;
    }
}
