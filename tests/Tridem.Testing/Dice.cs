namespace Tridem.Testing;

/// <summary>The draws that random days are made of.</summary>
internal static class Dice
{
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static double Between(this Random random, double from, double to) => from + (random.NextDouble() * (to - from));

    public static T OneOf<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
