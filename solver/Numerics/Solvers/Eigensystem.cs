namespace SurfaceModes;

/// <summary>
/// The eigen-decomposition of a real matrix, kept real: a conjugate pair takes two neighbouring
/// vectors, the real and the imaginary part of the one whose eigenvalue lies above the axis.
/// </summary>
internal sealed class Eigensystem
{
    public Eigensystem(RealMatrix matrix)
    {
        var balanced = matrix.Copy();
        double[] scale = Balancing.Apply(balanced);
        var schur = new SchurForm(balanced);
        Values = ValuesOf(schur.Triangle);
        Vectors = schur.Basis.Transpose().TimesTransposed(new TriangularVectors(schur, Values).All());
        for (int i = 0; i < scale.Length; i++)
            Simd.Scale(Vectors[i], scale[i]);
        VectorRows = Vectors.Transpose();
    }

    /// <summary>The eigenvalues. Those of a complex pair are neighbours.</summary>
    public Complex[] Values { get; }

    /// <summary>The right eigenvectors, as columns.</summary>
    public RealMatrix Vectors { get; }

    /// <summary>The same, as rows.</summary>
    public RealMatrix VectorRows { get; }

    /// <summary>For a row f of values on <see cref="Vectors"/>, the value on complex eigenvector k.</summary>
    public Complex OnVector(ReadOnlySpan<double> row, int k) =>
        Values[k].Imaginary switch
        {
            > 0 => new Complex(row[k], row[k + 1]),
            < 0 => new Complex(row[k - 1], -row[k]),
            _ => row[k],
        };

    /// <summary>For coordinates in <see cref="Vectors"/>, the share of complex eigenvector k.</summary>
    public Complex ShareOf(ReadOnlySpan<double> coordinates, int k) =>
        Values[k].Imaginary == 0 ? coordinates[k] : Complex.Conjugate(OnVector(coordinates, k)) / 2;

    /// <summary>
    /// The sum of the complex eigenvectors with these shares, as coordinates in <see cref="Vectors"/>.
    /// </summary>
    public Complex[] Coordinates(Complex[] shares)
    {
        Complex Coordinate(Complex value, int k) =>
            value.Imaginary switch
            {
                > 0 => shares[k] + shares[k + 1],
                < 0 => Complex.ImaginaryOne * (shares[k - 1] - shares[k]),
                _ => shares[k],
            };
        return [.. Values.Select(Coordinate)];
    }

    private static Complex[] ValuesOf(RealMatrix triangle)
    {
        var values = new Complex[triangle.Rows];
        for (int k = 0; k < values.Length; k++)
        {
            values[k] = triangle[k, k];
            if (k == 0 || triangle[k, k - 1] == 0)
                continue;
            double half = (triangle[k - 1, k - 1] - triangle[k, k]) / 2;
            double discriminant = half * half + triangle[k, k - 1] * triangle[k - 1, k];
            values[k - 1] = new(triangle[k, k] + half, Math.Sqrt(-discriminant));
            values[k] = Complex.Conjugate(values[k - 1]);
        }

        return values;
    }
}
