namespace SurfaceModes;

/// <summary>
/// Solves one complex system by GMRES. A complex vector is a matrix of two rows: its real and its imaginary part.
/// </summary>
internal static class Gmres
{
    /// <summary>The x for which apply(x) is the right-hand side. A singular system gives a huge one.</summary>
    /// <exception cref="ArithmeticException">The iteration does not end.</exception>
    public static Complex[] Solve(Func<RealMatrix, RealMatrix> apply, RealMatrix right)
    {
        int size = right.Columns;

        // The real basis holds each complex vector v and then i·v, so that a complex coordinate is two real ones.
        var basis = new KrylovBasis(2 * size);
        RealMatrix VectorAt(int j) => RealMatrix.Of(2, size, (part, i) => basis[2 * j][0, part * size + i]);
        Complex[]? ColumnAt(int j) => 2 * j < basis.Count ? Extend(basis, apply(VectorAt(j))) : null;

        double startLength = Extend(basis, right)[0].Real;
        var coordinates = LeastResidual.Coordinates(ColumnAt, startLength, LeastResidual.RoundOff);
        var sum = new RealMatrix(1, 2 * size);
        foreach (var (j, weight) in coordinates.Index())
        {
            Simd.AddScaled(sum[0], weight.Real, basis[2 * j][0]);
            Simd.AddScaled(sum[0], weight.Imaginary, basis[2 * j + 1][0]);
        }

        return [.. Enumerable.Range(0, size).Select(i => new Complex(sum[0, i], sum[0, size + i]))];
    }

    /// <returns>The vector's coordinates, and last the length of what it added.</returns>
    private static Complex[] Extend(KrylovBasis basis, RealMatrix vector)
    {
        int size = vector.Columns;
        int known = basis.Count;
        double[] parts = basis.Extend([.. vector[0][..size], .. vector[1][..size]], leastShare: 0);
        if (basis.Count > known)
            basis.Add(TimesI(basis[known]));

        var coordinates = Enumerable.Range(0, known / 2).Select(k => new Complex(parts[2 * k], parts[2 * k + 1]));
        return [.. coordinates, parts[known]];
    }

    private static RealMatrix TimesI(RealMatrix joined)
    {
        int size = joined.Columns / 2;
        return RealMatrix.Of(1, 2 * size, (_, i) => i < size ? -joined[0, size + i] : joined[0, i - size]);
    }
}
