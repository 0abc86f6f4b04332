using Tridem.Formats.PalletBenchmark;

namespace Tridem.Formats.Tests.PalletBenchmark;

public sealed class SolutionTests
{
    private static readonly Route Both = new("truck", [new("2", 12), new("1", 3)], FrontGapCm: 30);
    private static readonly string Solution =
        Sample.Written(SolutionWriter.Write, Checker.Check(Sample.Instance.AsProblem(), [Both]));

    [Fact]
    public void Writes_the_totals_and_then_the_pallets_in_loading_order()
    {
        Assert.StartsWith($"""
            Name: Tiny
            Problem: 3L-CVRP
            Number_of_used_Vehicles: 1
            Total_Travel_Distance: 12
            Calculation_Time: 0
            Total_Iterations: 0
            ConstraintSet: 1

            {new string('-', 96)}
            Tour_Id: 1
            No_of_Customers: 2
            No_of_Items: 15
            Customer_Sequence: 2 1

            CustId Id TypeId Rotated x y z Length Width Height mass Fragility LoadBearingStrength
            1 1 1 0 30 0 0 80 120 244 900 0 0
            1 2 1 0 30 120 0 80 120 244 900 0 0
            1 3 1 0 110 0 0 80 120 244 900 0 0
            2 4 2 0 110 120 0 80 120 244 250 0 0
            """, Solution.With("\t", " "));
        Assert.EndsWith("\n2 15 2 0 590 0 0 80 120 244 250 0 0\n\n\n", Solution.With("\t", " "));
    }

    [Fact]
    public void Reads_back_the_stops_and_the_gap()
    {
        var route = Assert.Single(Solution.AsPlan().Routes);

        Assert.Equal(("truck", 30), (route.VehicleType, route.FrontGapCm));
        Assert.Equal(Both.Stops, route.Stops);
    }

    [Theory]
    [InlineData("Vehicles:\t1", "Vehicles:\t2", 3, "the file has 1")]
    [InlineData("Items:\t15", "Items:\t16", 12, "the file has 15")]
    [InlineData("\t590\t", "\t600\t", 30, "puts it at 590")]
    [InlineData("2\t15\t2", "3\t15\t2", 30, "not in Customer_Sequence")]
    public void Refuses_a_solution_that_is_cut_off_or_loaded_otherwise(string part, string replacement, int line, string words) =>
        Sample.AssertRefused(Solution.With(part, replacement).AsPlan, $"in, line {line}", words);

    [Fact]
    public void Is_not_taken_for_a_problem() => Sample.AssertRefused(Solution.AsProblem, "in", "this is a plan");
}
