using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// result += left · right: each row of the result is a sum of the rows of right. Unlike <see cref="MatrixProduct"/>,
/// it stays quick when those rows are few.
/// </summary>
internal readonly struct RowProduct(RealMatrix result, RealMatrix left, RealMatrix right) : IKernel
{
    public static void Add(RealMatrix result, RealMatrix left, RealMatrix right)
    {
        if (left.Columns != right.Rows || result.Rows != left.Rows || result.Columns != right.Columns)
            throw new ArgumentException("The sizes of the factors and the result do not fit.");
        Simd.Run(new RowProduct(result, left, right));
    }

    /// <summary>The same on rows that stand one after the other, and whose length is a whole number of lanes.</summary>
    [MethodImpl(Simd.Hot)]
    public static void Add<T>(ref double result, RealMatrix left, ref double right, nint length)
        where T : struct, ILanes<T>
    {
        int last = left.Rows - 1;
        int terms = left.Columns;
        for (int i0 = 0; i0 <= last; i0 += 4)
        {
            // Four rows of two vectors make a tile. One that overhangs an edge repeats the last row or vector.
            int i1 = Math.Min(i0 + 1, last);
            int i2 = Math.Min(i0 + 2, last);
            int i3 = Math.Min(i0 + 3, last);
            ref double factors0 = ref left[i0, 0];
            ref double factors1 = ref left[i1, 0];
            ref double factors2 = ref left[i2, 0];
            ref double factors3 = ref left[i3, 0];
            for (nint j = 0; j < length; j += 2 * T.Count)
            {
                nint gap = j + T.Count < length ? T.Count : 0;
                var sum0 = Pair<T>.Load(ref result, i0 * length + j, gap);
                var sum1 = Pair<T>.Load(ref result, i1 * length + j, gap);
                var sum2 = Pair<T>.Load(ref result, i2 * length + j, gap);
                var sum3 = Pair<T>.Load(ref result, i3 * length + j, gap);
                for (nint k = 0; k < terms; k++)
                {
                    var term = Pair<T>.Load(ref right, k * length + j, gap);
                    sum0 = sum0.Plus(term, Unsafe.Add(ref factors0, k));
                    sum1 = sum1.Plus(term, Unsafe.Add(ref factors1, k));
                    sum2 = sum2.Plus(term, Unsafe.Add(ref factors2, k));
                    sum3 = sum3.Plus(term, Unsafe.Add(ref factors3, k));
                }

                sum0.Store(ref result, i0 * length + j, gap);
                sum1.Store(ref result, i1 * length + j, gap);
                sum2.Store(ref result, i2 * length + j, gap);
                sum3.Store(ref result, i3 * length + j, gap);
            }
        }
    }

    public void Run<T>()
        where T : struct, ILanes<T> => Add<T>(ref result[0, 0], left, ref right[0, 0], right.Stride);
}
