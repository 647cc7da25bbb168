using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Adds a complex combination of a matrix's rows to two rows of the result: its real and its imaginary part.
/// </summary>
internal readonly ref struct Combination(
    RealMatrix functions,
    int firstRow,
    ReadOnlySpan<Complex> coefficients,
    RealMatrix result,
    int resultRow
) : IKernel
{
    private readonly ReadOnlySpan<Complex> coefficients = coefficients;

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        bool rowsFit = firstRow + coefficients.Length <= functions.Rows && resultRow + 2 <= result.Rows;
        if (functions.Stride != result.Stride || !rowsFit)
            throw new ArgumentException("The sizes of the rows and the result do not fit.");

        ref double source = ref functions[firstRow, 0];
        ref double target = ref result[resultRow, 0];
        nint stride = result.Stride;
        nint last = stride - T.Count;
        for (nint i0 = 0; i0 <= last; i0 += 4 * T.Count)
        {
            // Four vectors make a tile. One that overhangs the edge repeats the last vector.
            nint i1 = Math.Min(i0 + T.Count, last);
            nint i2 = Math.Min(i1 + T.Count, last);
            nint i3 = Math.Min(i2 + T.Count, last);
            var sum0 = Pair<T>.Load(ref target, i0, stride);
            var sum1 = Pair<T>.Load(ref target, i1, stride);
            var sum2 = Pair<T>.Load(ref target, i2, stride);
            var sum3 = Pair<T>.Load(ref target, i3, stride);
            nint row = 0;
            foreach (ref readonly var coefficient in coefficients)
            {
                Pair<T> factor = new(coefficient.Real, coefficient.Imaginary);
                sum0 = sum0.Plus(factor, T.Load(ref source, row + i0));
                sum1 = sum1.Plus(factor, T.Load(ref source, row + i1));
                sum2 = sum2.Plus(factor, T.Load(ref source, row + i2));
                sum3 = sum3.Plus(factor, T.Load(ref source, row + i3));
                row += stride;
            }

            sum0.Store(ref target, i0, stride);
            sum1.Store(ref target, i1, stride);
            sum2.Store(ref target, i2, stride);
            sum3.Store(ref target, i3, stride);
        }
    }
}
