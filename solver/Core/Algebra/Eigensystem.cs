using System.Runtime.CompilerServices;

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
        double[] scale = Balance(balanced);
        var schur = new SchurForm(balanced);
        Values = ValuesOf(schur.Triangle);
        Vectors = schur.Basis.Transpose().TimesTransposed(VectorsOf(schur));
        for (int i = 0; i < scale.Length; i++)
            Simd.Scale(Vectors[i], scale[i]);
        VectorRows = Vectors.Transpose();
    }

    public Complex[] Values { get; }

    /// <summary>The right eigenvectors, as columns.</summary>
    public RealMatrix Vectors { get; }

    /// <summary>The same, as rows.</summary>
    public RealMatrix VectorRows { get; }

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
    public Complex[] Coordinates(Complex[] shares)
    {
        var coordinates = new Complex[shares.Length];
        for (int k = 0; k < shares.Length; k++)
            coordinates[k] = Values[k].Imaginary switch { > 0 => shares[k] + shares[k + 1], < 0 => Complex.ImaginaryOne * (shares[k - 1] - shares[k]), _ => shares[k] };
        return coordinates;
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
            values[k - 1] = new(triangle[k, k] + half, Math.Sqrt(-(half * half + triangle[k, k - 1] * triangle[k - 1, k])));
            values[k] = Complex.Conjugate(values[k - 1]);
        }

        return values;
    }

    // [a b; c d]·(x, y) = (p, q), with complete pivoting: at a repeated pair the block is singular, and Cramer's rule loses half the digits.
    private static (Complex X, Complex Y) SolveBlock(Complex a, Complex b, Complex c, Complex d, Complex p, Complex q, double least)
    {
        if (Math.Max(c.Magnitude, d.Magnitude) > Math.Max(a.Magnitude, b.Magnitude))
            (a, b, c, d, p, q) = (c, d, a, b, q, p);
        bool swapped = b.Magnitude > a.Magnitude;
        if (swapped)
            (a, b, c, d) = (b, a, d, c);
        Complex pivot = d - c / a * b, second = (q - c / a * p) / (pivot.Magnitude > least ? pivot : least), first = (p - b * second) / a;
        return swapped ? (second, first) : (first, second);
    }

    // Back substitution in (T − λ)x = 0, a block at a time. Row k of the result is vector k.
    [MethodImpl(Simd.Hot)]
    private RealMatrix VectorsOf(SchurForm schur)
    {
        var (t, least) = (schur.Triangle, SchurForm.Precision * schur.Norm + 1e-300);
        var vectors = new RealMatrix(t.Rows + 1, t.Rows);
        for (int k = 0; k < t.Rows; k += Values[k].Imaginary == 0 ? 1 : 2)
        {
            var (value, isPair) = (Values[k], Values[k].Imaginary != 0);
            Span<double> real = vectors[k], imaginary = vectors[isPair ? k + 1 : t.Rows];
            real[k] = 1;
            if (isPair)
            {
                Complex gap = value - t[k, k];
                double length = Math.Abs(t[k, k + 1]) + gap.Magnitude;
                (real[k], real[k + 1], imaginary[k + 1]) = (t[k, k + 1] / length, gap.Real / length, gap.Imaginary / length);
            }

            for (int i = k - 1; i >= 0; i--)
            {
                Complex rest = new(Simd.Dot(t[i], real), isPair ? Simd.Dot(t[i], imaginary) : 0), gap = t[i, i] - value, x;

                // Inside a degenerate level the divisor is round-off, and any small number serves.
                if (Values[i].Imaginary == 0)
                {
                    x = -rest / (Math.Abs(gap.Real) + Math.Abs(gap.Imaginary) > least ? gap : least);
                }
                else
                {
                    Complex restAbove = new(Simd.Dot(t[i - 1], real), Simd.Dot(t[i - 1], imaginary));
                    (x, var below) = SolveBlock(t[i - 1, i - 1] - value, t[i - 1, i], t[i, i - 1], gap, -restAbove, -rest, least);
                    (real[i], imaginary[i]) = (below.Real, below.Imaginary);
                    i--;
                }

                (real[i], imaginary[i]) = (x.Real, x.Imaginary);
            }
        }

        return vectors.Slice(0, t.Rows);
    }

    // Parlett and Reinsch, Numer. Math. 13, 293. The diagonal counts in the norms, so that a nearly
    // diagonal matrix is left alone and its round-off is not scaled up.
    [MethodImpl(Simd.Hot)]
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
