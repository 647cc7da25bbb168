namespace SurfaceModes;

/// <summary>Arnoldi's iteration so far: its basis, and the operator on that.</summary>
internal sealed class Arnoldi
{
    // What is left of a vector is round-off, if it is under this share of its length.
    private const double Dependent = 1e-15;

    private readonly Range[] dropped;

    /// <param name="start">Not zero.</param>
    /// <param name="dropped">The entries that are left out of every vector.</param>
    public Arnoldi(double[] start, Range[] dropped)
    {
        this.dropped = dropped;
        Basis = new(start.Length);
        StartLength = Extend(start.ToArray())[0];
    }

    public double StartLength { get; }

    public KrylovBasis Basis { get; }

    /// <summary>Column j of the Hessenberg matrix: j + 2 entries, and the padding.</summary>
    public List<double[]> Columns { get; } = [];

    /// <summary>Whether the operator sends nothing out of the space.</summary>
    public bool IsClosed => Columns.Count == Basis.Count;

    /// <summary>Takes one step.</summary>
    /// <param name="image">The operator's image of the newest vector. It is overwritten.</param>
    public void Grow(Span<double> image) => Columns.Add(Extend(image));

    private double[] Extend(Span<double> vector)
    {
        foreach (var range in dropped)
            vector[range].Clear();
        return Basis.Extend(vector, Dependent);
    }
}
