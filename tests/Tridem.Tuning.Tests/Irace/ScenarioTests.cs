using Tridem.Tuning.Irace;
using Tridem.Tuning.Racing;

namespace Tridem.Tuning.Tests.Irace;

public sealed class ScenarioTests : Scratch
{
    [Fact]
    public void What_is_left_out_is_found_beside_the_file()
    {
        string[] instances = [Write("Instances/a", ""), Write("Instances/deep/b", "")];
        Write("Instances/.hidden", "");
        var scenario = new Scenario(Write("scenario.txt", "maxExperiments = 1e3"));

        Assert.Equal(instances, scenario.TrainInstances());
        Assert.Equal(PathOf("target-runner"), scenario.Runner.Program);
        Assert.Equal(1000, scenario.Race.Budget);
        Assert.Empty(scenario.Warnings);
    }

    [Fact]
    public void Options_are_R_values_and_those_that_we_lack_are_named()
    {
        Write("list.txt", "one --size 3 # the first\n\ntwo\n");
        var scenario = new Scenario(Write("scenario.txt", """
            base <- "data"
            trainInstancesDir = file.path(base,
                'train')
            trainInstancesFile = "./list.txt"
            testType = "t-test";
            elitist = F
            seed = NA
            parallel = 0
            repairConfiguration = function(c) {
                c$x <- 1
            }
            """));

        Assert.Equal([PathOf("data/train/one --size 3"), PathOf("data/train/two")], scenario.TrainInstances());
        Assert.Equal((RaceTest.T, false, 1L, 1),
            (scenario.Race.TestType, scenario.Race.Elitist, scenario.Race.Seed, scenario.Jobs!.Value));
        Assert.Contains("line 9: the option repairConfiguration", Assert.Single(scenario.Warnings));
    }

    [Theory]
    [InlineData("maxExperiments = 2.5", "whole number")]
    [InlineData("confidence = 95", "from 0 to 1")]
    [InlineData("execDir = runs", "quotes")]
    [InlineData("seed = seed + 1", "by itself")]
    [InlineData("source('other.txt')", "name = value")]
    public void A_fault_names_its_line(string line, string words)
    {
        var fault = Assert.Throws<TuningException>(() => new Scenario(Write("scenario.txt", $"# first\n{line}")));

        Assert.Contains("scenario.txt, line 2", fault.Message);
        Assert.Contains(words, fault.Message);
    }
}
