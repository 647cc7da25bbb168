namespace SurfaceModes;

/// <summary>
/// The poles that a uniform field excites, as the Ritz values of a block Arnoldi iteration from its three drives.
/// A few dozen vectors give them to round-off, where the whole eigen-problem has thousands. Every
/// answer is checked by its residual, and taken from a larger subspace if that is too large.
/// </summary>
internal sealed class BlockKrylovModel
{
    // Empirical: beyond this share of all states, the whole eigen-problem is as quick.
    private const double LargestShare = 0.7;

    // What is left of a vector is round-off, if it is under this share of its length.
    private const double Dependent = 1e-14;

    private readonly IOperator matrix;
    private readonly RealMatrix drive;
    private readonly double tolerance;
    private readonly RealMatrix? basis;

    // For each pole, what the operator sends out of the subspace. Null when the subspace is everything.
    private readonly ComplexVector[]? ritzResiduals;
    private readonly Lazy<BlockKrylovModel> larger;

    public BlockKrylovModel(ModalSystem system, Lazy<PoleExpansion> whole, double tolerance, int size)
    {
        matrix = system.Operator;
        drive = system.Drive;
        this.tolerance = tolerance;
        larger = new(() => new(system, whole, tolerance, size / 2 * 3));
        if (size > LargestShare * matrix.Rows)
        {
            Expansion = whole.Value;
            return;
        }

        var vectors = new KrylovBasis(matrix.Rows);
        using var images = RealMatrix.Rent(size + 3, matrix.Rows);
        for (int axis = 0; axis < 3; axis++)
            vectors.Extend(drive[axis], Dependent);
        int done = Iterate(matrix, vectors, images, size);
        basis = vectors.Rows(0, done);
        var applied = images.Slice(0, done);
        var projected = new ModalSystem(
            basis.TimesTransposed(applied),
            drive.TimesTransposed(basis),
            system.Readout.TimesTransposed(basis),
            system.Volume
        );
        Expansion = new(projected);

        // If no vector is waiting, the operator sends nothing out.
        ritzResiduals = new ComplexVector[done];
        if (vectors.Count > done)
            ritzResiduals = Expansion.OnVectors(vectors.Rows(done, 3).TimesTransposed(applied));
    }

    public PoleExpansion Expansion { get; }

    public bool IsWhole => ritzResiduals is null;

    /// <summary>The next subspace, half as large again.</summary>
    public BlockKrylovModel Larger => larger.Value;

    /// <summary>The size that is usually enough for a tolerance. Empirical.</summary>
    public static int StartSize(double tolerance) => tolerance > 1e-7 ? 24 : 48;

    /// <summary>This subspace or a larger one, whichever first passes the test.</summary>
    public BlockKrylovModel Until(Func<BlockKrylovModel, bool> enough) =>
        IsWhole || enough(this) ? this : Larger.Until(enough);

    /// <summary>Whether the response at this permittivity solves the whole system, to the tolerance.</summary>
    public bool Resolves(Complex permittivity)
    {
        ComplexTensor residual = default;
        foreach (var pole in Expansion.Poles)
        {
            Complex gap = pole.Depolarization * (permittivity - 1) + 1;
            Complex gain = (permittivity - 1) / (gap == 0 ? 1e-16 : gap);
            residual += ComplexTensor.Outer(gain * (ritzResiduals?[pole.Index] ?? default), pole.Drive);
        }

        return residual.Norm <= tolerance * Math.Sqrt(Simd.Dot(drive[0], drive[0]));
    }

    /// <summary>Whether the three brightest poles, and any that rival them, are poles of the whole system.</summary>
    public bool ResolvesBrightest() => Rivals().All(IsTrue);

    /// <summary>The three brightest poles, and any that rival them.</summary>
    public IEnumerable<Pole> Rivals()
    {
        double third = Expansion.Poles.Select(pole => pole.Trace).OrderDescending().Take(3).Last();
        return Expansion.Poles.Where(pole => !(pole.Trace < third / 2));
    }

    public bool IsTrue(Pole pole) => RitzResidualOf(pole) <= tolerance;

    /// <summary>How much of a pole's eigenvector the operator sends out of the subspace.</summary>
    public double RitzResidualOf(Pole pole) =>
        ritzResiduals is null ? 0 : ritzResiduals[pole.Index].Length / Expansion.LengthOf(pole.Index);

    public IEnumerable<Pole> PolesThat(ModeFilter matter) =>
        Expansion.Poles.Where(pole => matter(pole.Depolarization.Real, pole.Trace / Expansion.Volume));

    public ModeShape ShapeOf(Pole pole)
    {
        var vector = Expansion.VectorOf(pole.Index);
        var residue = ComplexTensor.Outer(pole.Dipole, pole.Drive);
        return new(pole.Depolarization, residue, basis is null ? vector : basis.Combine(vector));
    }

    public RitzPair[] RitzPairs()
    {
        RitzPair PairOf(Pole pole) =>
            new(pole.Depolarization, pole.Magnitude / Expansion.Volume, () => ShapeOf(pole).Vector);
        return Array.ConvertAll(Expansion.Poles, PairOf);
    }

    public Complex[] State(Complex permittivity, Vector3D field)
    {
        var state = Expansion.State(permittivity, field);
        return basis is null ? state : basis.Combine(state);
    }

    /// <summary>Widens a basis by the operator's images of its newest vectors, again and again.</summary>
    /// <returns>To how many of the vectors the operator was applied.</returns>
    public static int Iterate(IOperator matrix, KrylovBasis vectors, RealMatrix images, int size)
    {
        int done = 0;
        while (done < vectors.Count && done < size)
        {
            var block = matrix.Apply(vectors.Rows(done, vectors.Count - done));
            for (int k = 0; k < block.Rows; k++)
            {
                block[k].CopyTo(images[done++]);
                vectors.Extend(block[k], Dependent);
            }
        }

        return done;
    }
}
