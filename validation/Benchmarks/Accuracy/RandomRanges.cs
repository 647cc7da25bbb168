namespace SurfaceModes.Benchmarks;

internal static class RandomRanges
{
    public static double Between(this SplitMix64 random, double least, double most) =>
        least + (most - least) * random.Uniform();
}
