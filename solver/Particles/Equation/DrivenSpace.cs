using System.Collections.Concurrent;
using System.Numerics;

namespace SurfaceModes;

/// <summary>
/// Bodies of one material in one field, at any permittivity. It remembers the dipoles of its Krylov space's vectors, so
/// that a spectrum reads each once.
/// </summary>
/// <param name="residual">What a solution may leave of its right-hand side.</param>
internal sealed class DrivenSpace(KrylovSpace space, DipoleReader reader, double residual = 1e-14)
{
    // A larger eigen-problem takes seconds.
    private const int MostRitzValues = 256;

    private readonly List<double[]> known = [];
    private readonly ConcurrentDictionary<int, double[]> ritzValues = new();

    public KrylovSpace Space => space;

    public Complex[] Charges(Media media) => space.VectorOf(Coordinates(media));

    /// <inheritdoc cref="DipoleReader.Of"/>
    public Complex[] Dipoles(Media media)
    {
        var coordinates = Coordinates(media);
        var sums = new Complex[reader.Count];
        foreach (var (weight, dipoles) in coordinates.Zip(Known(coordinates.Length)))
        {
            for (int k = 0; k < sums.Length; k++)
                sums[k] += weight * dipoles[k];
        }

        return sums;
    }

    /// <summary>The eigenvalues L of a space that holds the solution in these media.</summary>
    public double[] RitzValues(Media media)
    {
        double[] Of(int size) => [.. new Eigensystem(space.Projected(size).Matrix).Values.Select(value => value.Real)];
        uint needed = BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(Coordinates(media).Length, 1, MostRitzValues));
        return ritzValues.GetOrAdd((int)needed, Of);
    }

    // The medium itself scatters nothing.
    private Complex[] Coordinates(Media media)
    {
        Complex contrast = media.ContrastOf(0);
        if (contrast == 1)
            return [];

        var coordinates = space.Solve(1 / (contrast - 1), residual);
        OffResonance.Require(coordinates, space.StartLength, media.Asked);
        return coordinates;
    }

    private List<double[]> Known(int size)
    {
        lock (known)
        {
            while (known.Count < size)
                known.Add(reader.Of(space.Vector(known.Count)));
            return known[..size];
        }
    }
}
