namespace Tridem.Tuning.Tests.Space;

public class ParameterSpaceTests
{
    private static readonly ParameterSpace Space = new(
        [
            Parameter.Integer("elite", ["size"], settled => (1, settled.GetInt32("size"))),
            Parameter.Integer("size", 1, 1000, logScale: true).When("kind", "ants"),
            Parameter.Categorical("kind", "ants", "bees"),
            Parameter.Real("rate", -1, 1, digits: 2),
        ],
        [given => given.GetInt32("size") > 900]);

    [Fact]
    public void Values_follow_their_conditions_bounds_and_scales()
    {
        Assert.Equal("elite=22 kind=ants rate=0 size=22", Space.At([1, 0.5, 0, 0.499])!.Key);
        Assert.Equal("kind=bees rate=-1", Space.At([1, 0.5, 1, 0])!.Key);
        Assert.Null(Space.At([0, 1, 0, 0]));
    }

    [Fact]
    public void A_configuration_is_found_again_at_its_positions()
    {
        var random = new Random(1);
        var drawn = Enumerable.Range(0, 300).Select(_ => Space.At([.. Space.Parameters.Select(_ => random.NextDouble())]));
        Assert.All(drawn.OfType<Configuration>(), each => Assert.Equal(each, Space.At(Space.PositionsOf(each))));
    }

    [Fact]
    public void The_bounds_of_an_integer_are_as_likely_as_the_rest()
    {
        var space = new ParameterSpace([Parameter.Integer("n", 1, 3)]);
        Assert.Equal("112233", string.Concat(Enumerable.Range(0, 6).Select(sixth => space.At([(sixth + 0.5) / 6])!["n"])));
    }

    [Fact]
    public void A_given_configuration_is_respelled() =>
        Assert.Equal("kind=bees rate=0.5", Space.Validate(Parse("kind=bees rate=5.0e-1 size=4")).Key);

    [Theory]
    [InlineData("kind=wasps rate=0", "kind cannot be 'wasps'. Give one of ants, bees.")]
    [InlineData("kind=bees", "rate has no value. Give a number from -1 to 1.")]
    [InlineData("kind=ants rate=0 size=5 elite=6", "Give a whole number from 1 to 5.")]
    [InlineData("kind=ants rate=0 size=950 elite=6", "it is forbidden")]
    [InlineData("pace=1", "there is no parameter pace")]
    public void A_bad_configuration_is_explained(string values, string expected) =>
        Refused(expected, () => Space.Validate(Parse(values)));

    [Fact]
    public void A_bad_space_is_explained()
    {
        var flag = Parameter.Categorical("a", "on", "off");
        Refused("declared twice", () => new ParameterSpace([flag, flag]));
        Refused("depends on b, which is not", () => new ParameterSpace([flag.When("b", "1")]));
        Refused("a -> b -> a", () => new ParameterSpace([flag.When("b", "1"), Parameter.Integer("b", 0, 1).When("a", "on")]));
        Refused("above its upper bound", () => Parameter.Real("a", 2, 1));
        Refused("cannot reach zero", () => Parameter.Real("a", 0, 1, logScale: true));
        Refused("more digits", () => Parameter.Real("a", 0.001, 0.002, digits: 2));
        Refused("lists 'x' twice", () => Parameter.Ordinal("a", "x", "x"));
    }

    private static void Refused(string expected, Func<object> attempt) =>
        Assert.Contains(expected, Assert.ThrowsAny<TuningException>(attempt).Message);

    private static Configuration Parse(string values) =>
        new(values.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]));
}
