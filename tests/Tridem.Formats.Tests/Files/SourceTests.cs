using System.Text;
using Tridem.Formats.Files;

namespace Tridem.Formats.Tests.Files;

public sealed class SourceTests
{
    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Reads_every_form_of_unicode(string encoding, bool marked)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes((marked ? "\uFEFF" : "") + Sample.Day);

        Assert.Equal("Liège", ProblemFile.Read(Source.Read("upload", new MemoryStream(bytes))).Orders[0].Name);
    }

    [Fact]
    public void Refuses_a_legacy_code_page_rather_than_guess() =>
        Sample.AssertRefused(
            () => ProblemFile.Read(new Source("in", Encoding.Latin1.GetBytes(Sample.Day))), "in, line 5", "0xE8");

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Counts_lines_whatever_ends_them(string end)
    {
        var day = Sample.Day.With("\n", end);

        Sample.AssertRefused(day.With(": 500", ": -1").AsProblem, "in, line 7, orders[1].kgPerPallet", "-1");
        Sample.AssertRefused(day.With("9000", "NaN").AsProblem, "in, line 10, column 35", "NaN");
    }

    [Fact]
    public void A_missing_file_or_a_folder_is_bad_input()
    {
        using var folder = new ScratchFolder();

        Sample.AssertRefused(() => Source.Open(folder["none.json"]), folder["none.json"], "no such file");
        Sample.AssertRefused(() => Source.Open(folder["no/ne.json"]), folder["no/ne.json"], "no such file");
        Sample.AssertRefused(() => Source.Open(folder["."]), folder["."], "is a folder");
    }
}
