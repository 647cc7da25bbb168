namespace SurfaceModes.Benchmarks;

internal static class RandomRanges
{
    public static double Between(this SplitMix64 random, double least, double most) =>
        least + (most - least) * random.Uniform();

    /// <summary>Evenly in the logarithm.</summary>
    public static double Across(this SplitMix64 random, double least, double most) =>
        least * Math.Pow(most / least, random.Uniform());

    public static T Pick<T>(this SplitMix64 random, params T[] choices) =>
        choices[(int)random.Between(0, choices.Length)];
}
