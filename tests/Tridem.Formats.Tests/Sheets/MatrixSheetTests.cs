using Tridem.Formats.Sheets;

namespace Tridem.Formats.Tests.Sheets;

public sealed class MatrixSheetTests
{
    private const string Metres = """
        metres;12;other;DEPOT;7
        7;41.000;1;45.500,5;0
        other;1;0;1;1
        depot;-;1;0;44.000
        12;0;1;43.000;42.000
        """;

    [Fact]
    public void Finds_each_place_by_its_id_with_the_row_as_origin()
    {
        var matrix = Apply(Metres).Matrix!;

        Assert.Equal([0, 44, double.PositiveInfinity, 45.5005, 0, 41, 43, 42, 0], matrix.KmCells);
    }

    [Theory]
    [InlineData("\n12;", "\n13;", "in", "no row for '012'")]
    [InlineData(";other;", ";007;", "in, row 1, column E '7'", "second column")]
    [InlineData("42.000", "far", "in, row 5, column E '7'", "not a number")]
    public void Refuses_a_table_that_does_not_fit(string part, string replacement, string place, string words) =>
        Sample.AssertRefused(() => Apply(Metres.With(part, replacement)), place, words);

    private static Problem Apply(string text) =>
        MatrixSheet.Apply(OrderSheetTests.Read(OrderSheetTests.Plain), text.AsFile(), null);
}
