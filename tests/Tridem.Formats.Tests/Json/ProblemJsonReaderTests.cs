using System.Text.Json.Nodes;

namespace Tridem.Formats.Tests.Json;

public sealed class ProblemJsonReaderTests
{
    [Fact]
    public void Reads_each_field_and_fills_in_the_defaults()
    {
        var problem = Sample.Day.AsProblem();

        Assert.Equal(new() { Id = "yard", Location = new GeoPoint(50.9, 5.3), Window = new(360, 1140) }, problem.Depot);
        var first = new Order { Id = "007", Name = "Liège", Location = new GeoPoint(50.6, 5.6), Pallets = 3, KgPerPallet = 800 };
        Assert.Equal(first with { Window = new(480, 720.5), ServiceMinutes = 20 }, problem.Orders[0]);
        var truck = Assert.Single(problem.Fleet);
        Assert.Equal((null, 1, 0, 9000), (truck.Count, truck.CostPerKm, truck.FixedCost, truck.PayloadKg));
        Assert.Equal(new() { LengthCm = 720, Across = 2, RowDepthCm = 80 }, truck.Floor);
        Assert.Equal(new() { Name = "steer", PositionCm = -100, EmptyKg = 4000, MaxKg = 7000 }, truck.Axles[0]);
        var matrix = problem.Matrix!;
        Assert.Equal((40, 41, double.PositiveInfinity), (matrix.Km(0, 1), matrix.Km(1, 0), matrix.Km(2, 1)));
        Assert.Null(matrix.Minutes(0, 1));
    }

    [Theory]
    [InlineData("\"id\": \"008\"", "\"id\": \"008\", /* urgent */ \"name\": null")]
    [InlineData("\"pallets\": 2,", "\"pallets\": 2.0,")]
    [InlineData(": 500 }", ": 5e2, }")]
    [InlineData("\"formatVersion\": 1", "\"$schema\": \"day.schema.json\"")]
    public void Accepts_what_has_only_one_meaning(string part, string replacement) =>
        Assert.Equal(Sample.Day.AsProblem().Orders, Sample.Day.With(part, replacement).AsProblem().Orders);

    [Fact]
    public void Reads_an_id_without_quotes_and_a_window_without_an_end()
    {
        var order = Sample.Day.With("\"007\"", "7").With("720.5", "null").AsProblem().Orders[0];

        Assert.Equal(("7", new TimeWindow(480, double.PositiveInfinity)), (order.Id, order.Window));
    }

    [Theory]
    [InlineData("\"maxKg\": 7000", "\"maxkg\": 7000", "12, fleet[0].axles[0].maxkg", "Did you mean 'maxKg'?")]
    [InlineData("payloadKg", "payload", "10, fleet[0].payload", "Did you mean 'payloadKg'?")]
    [InlineData("\"pallets\": 2", "\"palelts\": 2", "7, orders[1].palelts", "Did you mean 'pallets'?")]
    [InlineData("\"lon\": 4.4", "\"long\": 4.4", "7, orders[1].long", "Did you mean 'lon'?")]
    [InlineData("matrix", "matirx", "15, matirx", "Did you mean 'matrix'?")]
    [InlineData("serviceMinutes", "\\u001b[0m", "6, orders[0].\\u001b[0m", "use one of: id, name")]
    [InlineData("\"pallets\": 2", "\"pallets\": 2, \"pallets\": 4", "7, orders[1].pallets", "given twice")]
    [InlineData("\"pallets\": 2, ", "", "7, orders[1].pallets", "is missing")]
    [InlineData("\"pallets\": 2", "\"pallets\": null", "7, orders[1].pallets", "is null")]
    [InlineData("\"pallets\": 2", "\"pallets\": \"2\"", "7, orders[1].pallets", "expected a number, but found the text '2'")]
    [InlineData("\"pallets\": 2", "\"pallets\": 2.5", "7, orders[1].pallets", "whole number")]
    [InlineData("\"pallets\": 2", "\"pallets\": 3000000000", "7, orders[1].pallets", "usable size")]
    [InlineData("9000", "1e999", "10, fleet[0].payloadKg", "usable size")]
    [InlineData("8:00", "8:75", "6, orders[0].window[0]", "expected a time")]
    [InlineData(", 720.5", "", "6, orders[0].window", "has 1 time")]
    [InlineData("8:00", "13:00", "6, orders[0].window", "before it opens")]
    [InlineData("\"008\"", "\"007\"", "7, orders[1].id", "duplicate id '007', which orders[0] has too")]
    [InlineData("\"lon\": 4.4", "\"lon\": 4.4, \"x\": 1, \"y\": 1", "7, orders[1]", "both")]
    [InlineData("{ \"lengthCm\": 720 }", "720", "10, fleet[0].floor", "expected an object")]
    [InlineData("[41, 0, 120]", "[41, 0]", "15, matrix.km[1]", "has 2 columns")]
    [InlineData("[41, 0, 120], ", "", "15, matrix.km", "has 2 rows")]
    [InlineData("[41, 0, 120]", "[41, 0, -1]", "15, matrix.km[1][2]", "out of range")]
    [InlineData("[41, 0, 120]", "[41, 0, true]", "15, matrix.km[1][2]", "found true")]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2, \"drones\": []", "2, formatVersion", "newer")]
    [InlineData("\"formatVersion\": 1", "\"rules\": { \"axleCheck\": \"no\" }", "2, rules.axleCheck", "leg, pallet, off")]
    [InlineData("9000", "NaN", "10, column 35", "no NaN")]
    [InlineData("9000,", "9000", "10, column 40", "not valid JSON")]
    [InlineData("Liège", "\\ud800", "5", "half a character")]
    public void Names_the_place_and_the_cause(string part, string replacement, string place, string words) =>
        Sample.AssertRefused(() => Sample.Day.With(part, replacement).AsProblem(), $"in, line {place}", words);

    [Fact]
    public void Reports_slips_and_contradictions_together()
    {
        var text = Sample.Day.With("serviceMinutes", "service").With("51.2", "151.2").With("9000", "\"9 t\"");

        Assert.Equal(
            ["in, line 6, orders[0].service", "in, line 10, fleet[0].payloadKg", "in, line 7, orders[1].lat"],
            Assert.Throws<InputException>(text.AsProblem).Faults.Select(fault => fault.Place));
    }

    [Fact]
    public void Says_that_a_file_is_cut_off_wherever_it_was_cut()
    {
        for (var length = 1; length < Sample.Day.Length; length++)
        {
            Assert.Contains("cut off", Assert.Throws<InputException>(Sample.Day[..length].AsProblem).Message);
        }
    }

    [Fact]
    public void Refuses_any_value_of_a_wrong_kind_without_crashing()
    {
        var day = JsonNode.Parse(Sample.Day)!;
        foreach (var wrong in new[] { "true", "[[true]]", "{ \"a\": 1 }" })
        {
            for (var i = 0; i < Values(day).Count(); i++)
            {
                var spoilt = day.DeepClone();
                Values(spoilt).ElementAt(i).ReplaceWith(JsonNode.Parse(wrong));
                Assert.Throws<InputException>(spoilt.ToJsonString().AsProblem);
            }
        }
    }

    private static IEnumerable<JsonNode> Values(JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Values(child).Prepend(child));
}
