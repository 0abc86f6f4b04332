using Tridem.Formats.Sheets;
using Tridem.Testing;

namespace Tridem.Formats.Tests.Sheets;

public sealed class PlanSheetTests
{
    private static readonly Problem Day = OrderSheetTests.Read(
        OrderSheetTests.Plain.With("012,Total", "=A1,@x;=1") + "013,Left,50.9,3.3,1,500,,,\n",
        new() { Fleet = [Trucks.Artic with { FixedCost = 500 }, Trucks.Van with { FixedCost = 1, Count = 1 }] });

    private static readonly Plan Plan = Checker.Check(Day, [new(Trucks.Artic.Id, [new("007", 4), new("=A1", 10)], 20)]);

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("plan.xlsx")]
    public void A_plan_comes_back_as_it_was_written(string name)
    {
        using var folder = new ScratchFolder();

        PlanFile.Write(Plan, folder[name]);

        var route = Assert.Single(PlanFile.Read(folder[name], Day).Routes);
        Assert.Equal((Trucks.Artic.Id, 20), (route.VehicleType, route.FrontGapCm));
        Assert.Equal(Plan.Routes[0].ToRoute().Stops, route.Stops);
    }

    [Fact]
    public void No_name_becomes_a_formula() =>
        Assert.Contains(",'=A1,\"'@x;=1\",", Sample.Written(PlanSheetWriter.WriteCsv, Plan));

    [Fact]
    public void Stops_are_reordered_by_moving_rows_or_by_numbering_them_anew()
    {
        var lines = Sample.Written(PlanSheetWriter.WriteCsv, Plan).Split("\r\n");
        string[] moved = [lines[0], lines[2], lines[1]], renumbered = [lines[0], "1,3" + lines[1][3..], lines[2]];

        Assert.All([moved, renumbered], sheet =>
            Assert.Equal(["=A1", "007"], Read(string.Join('\n', sheet))[0].Stops.Select(stop => stop.Id)));
    }

    [Fact]
    public void Bare_routes_get_whole_orders_and_the_cheapest_legal_truck_that_is_left()
    {
        var routes = Read("Rit;Ordernr\nA;depot\nA;13\nB;7\n");

        Assert.Equal(
            [(Trucks.Van.Id, new Stop("013", 1)), (Trucks.Artic.Id, new Stop("007", 4))],
            routes.Select(route => (route.VehicleType, route.Stops.Single())));
    }

    [Theory]
    [InlineData("route,id\n1,99\n", "in, row 2, column B 'id'", "no order '99'")]
    [InlineData("route,id,truck\n1,007,van\n1,013,artic\n", "in, row 3, column C 'truck'", "differs")]
    [InlineData("id,pallets\n007,4\n", "in, row 1", "column of routes")]
    public void Refuses_by_row(string text, string place, string words) => Sample.AssertRefused(() => Read(text), place, words);

    private static IReadOnlyList<Route> Read(string text) => PlanFile.Read(text.AsFile(), Day).Routes;
}
