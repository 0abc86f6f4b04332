using Tridem.Formats;
using Xunit.Abstractions;

namespace Tridem.Cli.Tests.Fuzzing;

public sealed class BenchmarkFuzzTests(ITestOutputHelper log) : Fuzzer(log)
{
    private const string Points = """
        NAME : three
        TYPE : VRPTW
        DIMENSION : 3
        EDGE_WEIGHT_TYPE : EUC_2D
        VEHICLES : 2
        SERVICE_TIME : 5
        NODE_COORD_SECTION
        1 0 0
        2 3.4 0
        3 3.4 4
        DEMAND_SECTION
        1 0
        2 50
        3 7
        TIME_WINDOW_SECTION
        1 0 900
        2 10 80
        3 0 500
        CAPACITY_SECTION
        1 40
        2 60
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    private const string Matrix = """
        DIMENSION : 3
        CAPACITY : 90
        DISTANCE : 100
        EDGE_WEIGHT_TYPE : EXPLICIT
        EDGE_WEIGHT_FORMAT : LOWER_ROW
        EDGE_WEIGHT_SECTION
        4
        5 3
        DEMAND_SECTION
        1 0
        2 50
        3 7
        """;

    [Fact]
    public void Vrplib() => Fuzz(Days.ReadProblem, Points, Matrix);

    [Fact]
    public void Solomon() => Fuzz(Days.ReadProblem, """
        two
        VEHICLE
        NUMBER CAPACITY
        3 50
        CUSTOMER
        CUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME
        0 5 5 0 0 300 0
        1 6 7 20 30 60 15
        2 1 9 10 0 200 15
        """);

    [Fact]
    public void Sol()
    {
        var mixed = ProblemFile.Read(Write("three.vrp", Points));

        Fuzz(file => Array.ForEach([Days.Day, mixed], day => Days.ReadPlan(file, day)), "Route #1: 2\nRoute #2: 1\nCost 17.5\n");
    }

    [Fact]
    public void Pallet_instances() => Fuzz(Days.ReadProblem, File.ReadAllBytes(Instance()));

    [Fact]
    public void Pallet_solutions()
    {
        var day = ProblemFile.Read(Instance());
        Run(["solve", Instance(), "--no-proof", "--out", PathOf("plan.txt"), .. Quick]);

        Fuzz(file => Days.ReadPlan(file, day), File.ReadAllBytes(PathOf("plan.txt")));
    }

    private string Instance()
    {
        Run("generate", "--orders", "3", "--out", PathOf("day.txt"));
        return PathOf("day.txt");
    }
}
