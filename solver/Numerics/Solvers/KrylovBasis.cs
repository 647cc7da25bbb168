using System.Runtime.InteropServices;

namespace SurfaceModes;

/// <summary>Orthonormal vectors that grow by Gram–Schmidt. Every iteration builds its space in one of these.</summary>
/// <param name="length">How many entries each has.</param>
internal sealed class KrylovBasis(int length)
{
    // Our operators are nearly symmetric, so most of an image lies along this many of the newest vectors.
    private const int Newest = 4;

    // A pass that keeps this share of a vector's length leaves it orthogonal (Daniel, Gragg, Kaufman, Stewart, 1976).
    private const double KeptByLastPass = 0.71;

    private readonly List<RealMatrix> vectors = [];

    public int Count => vectors.Count;

    /// <summary>One vector, as a row.</summary>
    public RealMatrix this[int index] => vectors[index];

    /// <summary>Adds what is left of a vector beyond the basis, at unit length, unless that is too short.</summary>
    /// <param name="leastShare">What must be left, as a share of its own length.</param>
    /// <param name="leastLength">What must be left in any case.</param>
    /// <returns>
    /// Its coordinates in the basis as it was, then the length of what was added, or 0 if nothing was. They are padded.
    /// </returns>
    public double[] Extend(ReadOnlySpan<double> candidate, double leastShare, double leastLength = 0)
    {
        var next = new RealMatrix(1, length);
        candidate.CopyTo(next[0]);
        double least = Math.Max(leastLength, leastShare * Math.Sqrt(Simd.Dot(next[0], next[0])));

        double[] coordinates = new double[Simd.Padded(Count + 1)];
        double beforePass = Orthogonalise(next, Math.Max(0, Count - Newest), coordinates);
        double left = Orthogonalise(next, 0, coordinates);
        if (left < KeptByLastPass * beforePass)
            left = Orthogonalise(next, 0, coordinates);
        if (Count == length || !(left > least))
            return coordinates;

        coordinates[Count] = left;
        Simd.Scale(next[0], 1 / left);
        vectors.Add(next);
        return coordinates;
    }

    /// <summary>Adds a row that is known to be of unit length, and orthogonal to the basis.</summary>
    public void Add(RealMatrix orthonormal) => vectors.Add(orthonormal);

    /// <summary>Some of the vectors as the rows of one matrix. Rows past the last vector are zero.</summary>
    public RealMatrix Rows(int first, int count)
    {
        var rows = new RealMatrix(count, length);
        for (int k = first; k < Math.Min(Count, first + count); k++)
            vectors[k][0].CopyTo(rows[k - first]);
        return rows;
    }

    /// <summary>Moves the vector's parts along the basis, from one index on, into its coordinates.</summary>
    /// <returns>The length of what is left.</returns>
    private double Orthogonalise(RealMatrix vector, int first, double[] coordinates) =>
        GramSchmidt.Apply(vector, CollectionsMarshal.AsSpan(vectors)[first..], coordinates.AsSpan(first));
}
