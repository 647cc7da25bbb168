namespace SurfaceModes.Studies;

/// <summary>
/// The generator of Steele, Lea and Flood (OOPSLA 2014). It is spelt out here because a study's
/// particles must never change, and <see cref="Random"/> promises no such thing.
/// </summary>
internal sealed class SplitMix64(ulong state)
{
    /// <summary>The stream of one particle. It depends on the seed and the index alone.</summary>
    /// <param name="purpose">Separates the particle's draws, so that changing one kind leaves the others alone.</param>
    public static SplitMix64 For(long seed, int index, int purpose) =>
        new(new SplitMix64(new SplitMix64((ulong)seed).Next() ^ ((ulong)(uint)purpose << 32 | (uint)index)).Next());

    public ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <summary>Uniform on (0, 1].</summary>
    public double Uniform() => Math.ScaleB((Next() >> 11) + 1, -53);

    /// <summary>Standard normal, by Box and Muller's method.</summary>
    public double Normal() => Math.Sqrt(-2 * Math.Log(Uniform())) * double.CosPi(2 * Uniform());

    /// <summary>The angles of a direction that is uniform on the sphere.</summary>
    public (double Theta, double Phi) Angles() => (Math.Acos(1 - 2 * Uniform()), 2 * Math.PI * Uniform());
}
