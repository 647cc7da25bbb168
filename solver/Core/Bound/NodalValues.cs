using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Complex functions at the nodes of a rule.</summary>
/// <param name="parts">Two rows for each function: its real and its imaginary part.</param>
internal sealed class NodalValues(RealMatrix parts)
{
    public int Count => parts.Rows / 2;

    /// <summary>The two rows of one function.</summary>
    public RealMatrix PartsOf(int function) => parts.Slice(2 * function, 2);

    public Complex[] ValuesOf(int function) => PartsOf(function).Combine([1, Complex.ImaginaryOne]);

    /// <summary>
    /// Adds a combination of real rows to each function, with that function's weights times a factor.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public NodalValues Add(Complex[][] weights, RealMatrix rows, Complex factor)
    {
        // A map has many sources, of which each trial takes only a few that stand together.
        int first = weights.Min(each => Array.FindIndex(each, IsUsed) is >= 0 and var place ? place : rows.Rows);
        int end = weights.Max(each => Array.FindLastIndex(each, IsUsed)) + 1;
        if (end <= first)
            return this;

        using var factors = RealMatrix.Rent(parts.Rows, end - first);
        for (int function = 0; function < Count; function++)
        {
            for (int row = first; row < Math.Min(end, weights[function].Length); row++)
            {
                Complex weight = factor * weights[function][row];
                factors[2 * function, row - first] = weight.Real;
                factors[2 * function + 1, row - first] = weight.Imaginary;
            }
        }

        RowProduct.Add(parts, factors, rows.Slice(first, end - first));
        return this;
    }

    /// <summary>Adds other functions, each times a factor that is its own on each surface.</summary>
    /// <param name="factor">By function and by surface.</param>
    [MethodImpl(Simd.Hot)]
    public NodalValues Add(NodalValues other, Range[] surfaces, Func<int, int, Complex> factor)
    {
        for (int function = 0; function < Count; function++)
        {
            for (int surface = 0; surface < surfaces.Length; surface++)
            {
                Complex by = factor(function, surface);
                var real = parts[2 * function][surfaces[surface]];
                var imaginary = parts[2 * function + 1][surfaces[surface]];
                var otherReal = other.Parts[2 * function][surfaces[surface]];
                var otherImaginary = other.Parts[2 * function + 1][surfaces[surface]];
                Simd.AddScaled(real, by.Real, otherReal);
                Simd.AddScaled(imaginary, by.Real, otherImaginary);
                if (by.Imaginary == 0)
                    continue;

                Simd.AddScaled(real, -by.Imaginary, otherImaginary);
                Simd.AddScaled(imaginary, by.Imaginary, otherReal);
            }
        }

        return this;
    }

    /// <summary>∮ fₐ g_b dS, for these functions f and the others g.</summary>
    public Complex[,] Integrals(NodalValues other) => Integrals(other, sign: 1);

    /// <summary>The same with the complex conjugate of each f.</summary>
    public Complex[,] ConjugateIntegrals(NodalValues other) => Integrals(other, sign: -1);

    /// <summary>
    /// The root of the sum of |∮ f g dS|² over runs of nodes, for one function here and of the others.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public double ScatterOfIntegrals(NodalValues other, int function, int run)
    {
        var (own, others) = (PartsOf(function), other.PartsOf(function));
        double squares = 0;
        for (int first = 0; first < parts.Columns; first += run)
        {
            double Product(int left, int right) => Simd.Dot(own[left].Slice(first, run), others[right][first..]);
            squares += Math.Pow(Product(0, 0) - Product(1, 1), 2) + Math.Pow(Product(0, 1) + Product(1, 0), 2);
        }

        return Math.Sqrt(squares);
    }

    private RealMatrix Parts => parts;

    private static bool IsUsed(Complex weight) => weight != 0;

    [MethodImpl(Simd.Hot)]
    private Complex[,] Integrals(NodalValues other, int sign)
    {
        var sums = parts.TimesTransposed(other.Parts);
        var integrals = new Complex[Count, other.Count];
        for (int a = 0; a < Count; a++)
        {
            for (int b = 0; b < other.Count; b++)
            {
                double real = sums[2 * a, 2 * b] - sign * sums[2 * a + 1, 2 * b + 1];
                double imaginary = sums[2 * a, 2 * b + 1] + sign * sums[2 * a + 1, 2 * b];
                integrals[a, b] = new(real, imaginary);
            }
        }

        return integrals;
    }
}
