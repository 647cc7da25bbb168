using System.Runtime.InteropServices;

namespace SurfaceModes;

/// <summary>The orthonormal vectors of Arnoldi's iteration so far, and the operator on them.</summary>
internal sealed class Arnoldi
{
    // What is left of a vector is round-off, if it is under this share of its length.
    private const double Dependent = 1e-15;

    // Our operators are nearly symmetric, so most of an image lies along this many of the newest vectors.
    private const int Newest = 4;

    // A pass that keeps this share of a vector's length leaves it orthogonal (Daniel, Gragg, Kaufman, Stewart, 1976).
    private const double KeptByLastPass = 0.71;

    private readonly Range[] dropped;

    /// <param name="start">Not zero.</param>
    /// <param name="dropped">The entries that are left out of every vector.</param>
    public Arnoldi(ReadOnlySpan<double> start, Range[] dropped)
    {
        this.dropped = dropped;
        var first = Truncated(start, start.Length);
        StartLength = LengthOf(first);
        Simd.Scale(first[0], 1 / StartLength);
        Basis = [first];
    }

    public double StartLength { get; }

    /// <summary>Each is one row.</summary>
    public List<RealMatrix> Basis { get; }

    /// <summary>Column j of the Hessenberg matrix: j + 2 entries, and the padding.</summary>
    public List<double[]> Columns { get; } = [];

    /// <summary>Whether the operator sends nothing out of the space.</summary>
    public bool IsClosed => Columns.Count == Basis.Count;

    /// <summary>Takes one step.</summary>
    /// <param name="image">The operator's image of the newest vector.</param>
    public void Grow(ReadOnlySpan<double> image)
    {
        int size = Basis.Count;
        var next = Truncated(image, Basis[0].Columns);
        double wholeLength = LengthOf(next);

        double[] column = new double[Simd.Padded(size + 1)];
        double beforePass = Orthogonalise(next, Math.Max(0, size - Newest), column);
        double length = Orthogonalise(next, 0, column);
        if (length < KeptByLastPass * beforePass)
            length = Orthogonalise(next, 0, column);

        Columns.Add(column);
        if (size == next.Columns || !(length > Dependent * wholeLength))
            return;
        column[size] = length;
        Simd.Scale(next[0], 1 / length);
        Basis.Add(next);
    }

    private static double LengthOf(RealMatrix vector) => Math.Sqrt(Simd.Dot(vector[0], vector[0]));

    private RealMatrix Truncated(ReadOnlySpan<double> entries, int length)
    {
        var vector = new RealMatrix(1, length);
        entries.CopyTo(vector[0]);
        foreach (var range in dropped)
            vector[0][range].Clear();
        return vector;
    }

    /// <summary>Moves the vector's parts along the basis, from one index on, into the column.</summary>
    /// <returns>The length of what is left.</returns>
    private double Orthogonalise(RealMatrix vector, int first, double[] column) =>
        Rejection.Apply(vector, CollectionsMarshal.AsSpan(Basis)[first..], column.AsSpan(first));
}
