using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes;

/// <summary>
/// The eigen-decomposition of a real matrix, kept real: a conjugate pair takes two neighbouring
/// vectors, the real and the imaginary part of the one whose eigenvalue lies above the axis.
/// </summary>
internal sealed class Eigensystem
{
    public Eigensystem(RealMatrix matrix)
    {
        int size = matrix.Rows;
        var balanced = matrix.Copy();
        double[] scale = Balance(balanced);
        var evd = Matrix<double>.Build.Dense(size, size, (i, j) => balanced[i, j]).Evd(Symmetricity.Asymmetric);
        Values = [.. evd.EigenValues];
        Vectors = RealMatrix.Of(size, size, (i, k) => scale[i] * evd.EigenVectors.At(i, k));
    }

    public Complex[] Values { get; }

    /// <summary>The right eigenvectors, as columns.</summary>
    public RealMatrix Vectors { get; }

    /// <summary>For a row f of values on <see cref="Vectors"/>, the value on complex eigenvector k.</summary>
    public Complex OnVector(ReadOnlySpan<double> row, int k) => Values[k].Imaginary switch
    {
        > 0 => new Complex(row[k], row[k + 1]),
        < 0 => new Complex(row[k - 1], -row[k]),
        _ => row[k],
    };

    /// <summary>For coordinates in <see cref="Vectors"/>, the share of complex eigenvector k.</summary>
    public Complex ShareOf(ReadOnlySpan<double> coordinates, int k) =>
        Values[k].Imaginary == 0 ? coordinates[k] : Complex.Conjugate(OnVector(coordinates, k)) / 2;

    /// <summary>The sum of the complex eigenvectors with these shares, as coordinates in <see cref="Vectors"/>.</summary>
    public Complex[] Coordinates(Complex[] shares) =>
    [
        .. Values.Select((value, k) => value.Imaginary switch
        {
            > 0 => shares[k] + shares[k + 1],
            < 0 => Complex.ImaginaryOne * (shares[k - 1] - shares[k]),
            _ => shares[k],
        }),
    ];

    // Parlett and Reinsch, Numer. Math. 13, 293. The diagonal counts in the norms, so that a nearly
    // diagonal matrix is left alone and its round-off is not scaled up.
    private static double[] Balance(RealMatrix matrix)
    {
        int size = matrix.Rows;
        double[] scale = [.. Enumerable.Repeat(1.0, size)];
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = 0; i < size; i++)
            {
                double row = 0.01, column = 0.01;
                for (int j = 0; j < size; j++)
                    (row, column) = (row + Math.Abs(matrix[i, j]), column + Math.Abs(matrix[j, i]));
                if (!double.IsFinite(row + column))
                    throw new ArithmeticException("The system overflowed at this degree. Use a lower degree.");
                double factor = Math.ScaleB(1, (int)(Math.Log2(row / column) / 2));
                if (factor == 1)
                    continue;
                (changed, scale[i]) = (true, scale[i] * factor);
                for (int j = 0; j < size; j++)
                {
                    matrix[i, j] /= factor;
                    matrix[j, i] *= factor;
                }
            }
        }

        return scale;
    }
}
