namespace Tridem.Formats.Tests.PalletBenchmark;

public sealed class InstanceReaderTests
{
    [Fact]
    public void Reads_the_orders_with_the_masses_in_items()
    {
        var problem = Sample.Instance.AsProblem();

        Assert.Equal(("Tiny", new PlanePoint(0, 0)), (problem.Name, problem.Depot.Location));
        Assert.Equal(
        [
            new() { Id = "1", Location = new PlanePoint(3, 0), Pallets = 3, KgPerPallet = 900 },
            new() { Id = "2", Location = new PlanePoint(3, 4), Pallets = 12, KgPerPallet = 250, ServiceMinutes = 5 },
        ], problem.Orders);
    }

    [Fact]
    public void Reads_the_truck_with_its_coupling_behind_the_headboard()
    {
        var truck = Assert.Single(Sample.Instance.AsProblem().Fleet);

        Assert.Equal(("truck", 2, 30000, 22), (truck.Id, truck.Count, truck.PayloadKg, truck.Floor.Slots));
        Assert.Equal(
            [new() { Name = "front", PositionCm = 100, MaxKg = 11600 }, new() { Name = "rear", PositionCm = 650, MaxKg = 21000 }],
            truck.Axles);
    }

    [Fact]
    public void Reads_windows_when_the_file_turns_them_on()
    {
        var problem = Sample.Instance.With("TimeWindows\t0", "TimeWindows\t1").AsProblem();

        Assert.Equal((new TimeWindow(0, 500), new TimeWindow(30, 40)), (problem.Depot.Window, problem.Orders[1].Window));
    }

    [Fact]
    public void Takes_spaces_for_tabs_and_any_line_end() =>
        Assert.Equal(Sample.Instance.AsProblem().Orders, Sample.Instance.With("\t", "  ").With("\n", " \r\n").AsProblem().Orders);

    [Theory]
    [InlineData("Bt2 80 120 244", "Bt2 60 40 244", "27", "boxes to be stacked")]
    [InlineData("Bt1 80 120 244", "Bt1 80 120 100", "26", "box to be stacked")]
    [InlineData("1 Bt1 3", "1 Bt1 2 Bt2 1", "31", "several types")]
    [InlineData("1 Bt1 3", "1 Bt9 3", "31", "no type 'Bt9'")]
    [InlineData("1 Bt1 3", "1 Bt1 4", "31", "Demand on line 21 is 3")]
    [InlineData("Bt2 80", "Bt1 80", "27", "duplicate type")]
    [InlineData("2 3 4 12", "1 3 4 12", "22", "where 2 is expected")]
    [InlineData("2 3 4 12", "2 3,5 4 12", "22", "x is '3,5', which is not a number")]
    [InlineData("30000", "30 000", "9", "3 values")]
    [InlineData("Wheelbase", "Wheelbsae", "13", "Did you mean 'Wheelbase'?")]
    [InlineData("i x y", "i y x", "19", "heading")]
    [InlineData("Number_of_Items 15", "Number_of_Items 16", "3", "has 15")]
    [InlineData("244 900", "244 -900", "21, customer 1, kgPerPallet", "out of range")]
    public void Names_the_line_and_the_cause(string part, string replacement, string place, string words) => Sample.AssertRefused(
        Sample.Instance.With(part.Replace(' ', '\t'), replacement).AsProblem, $"in, line {place}", words);

    [Fact]
    public void Refuses_a_file_wherever_it_was_cut()
    {
        for (var length = 0; length < Sample.Instance.Length; length++)
        {
            Assert.Throws<InputException>(Sample.Instance[..length].AsProblem);
        }
    }
}
