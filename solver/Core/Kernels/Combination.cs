using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Adds a complex combination of a matrix's rows to two rows of the result: its real and its imaginary part.</summary>
internal readonly ref struct Combination(RealMatrix functions, int firstRow, ReadOnlySpan<Complex> coefficients, RealMatrix result, int resultRow) : IKernel
{
    private readonly ReadOnlySpan<Complex> coefficients = coefficients;

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        if (functions.Stride != result.Stride || firstRow + coefficients.Length > functions.Rows || resultRow + 2 > result.Rows)
            throw new ArgumentException("The sizes of the rows and the result do not fit.");
        ref double source = ref functions[firstRow, 0], target = ref result[resultRow, 0];
        for (nint i0 = 0, stride = result.Stride, last = stride - T.Count; i0 <= last; i0 += 4 * T.Count)
        {
            // A tile that overhangs the edge repeats the last vector.
            nint i1 = Math.Min(i0 + T.Count, last), i2 = Math.Min(i1 + T.Count, last), i3 = Math.Min(i2 + T.Count, last), row = 0;
            Pair<T> a = Pair<T>.Load(ref target, i0, stride), b = Pair<T>.Load(ref target, i1, stride), c = Pair<T>.Load(ref target, i2, stride), d = Pair<T>.Load(ref target, i3, stride);
            foreach (ref readonly var coefficient in coefficients)
            {
                Pair<T> factor = new(coefficient.Real, coefficient.Imaginary);
                (a, b) = (a.Plus(factor, T.Load(ref source, row + i0)), b.Plus(factor, T.Load(ref source, row + i1)));
                (c, d) = (c.Plus(factor, T.Load(ref source, row + i2)), d.Plus(factor, T.Load(ref source, row + i3)));
                row += stride;
            }

            a.Store(ref target, i0, stride);
            b.Store(ref target, i1, stride);
            c.Store(ref target, i2, stride);
            d.Store(ref target, i3, stride);
        }
    }
}
