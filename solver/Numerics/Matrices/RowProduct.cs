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

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        int last = left.Rows - 1;
        int terms = right.Rows;
        nint stride = right.Stride;
        ref double source = ref right[0, 0];
        for (int i0 = 0; i0 <= last; i0 += 4)
        {
            // Four rows make a tile. One that overhangs the edge repeats the last row.
            int i1 = Math.Min(i0 + 1, last);
            int i2 = Math.Min(i0 + 2, last);
            int i3 = Math.Min(i0 + 3, last);
            ref double factors0 = ref left[i0, 0];
            ref double factors1 = ref left[i1, 0];
            ref double factors2 = ref left[i2, 0];
            ref double factors3 = ref left[i3, 0];
            ref double row0 = ref result[i0, 0];
            ref double row1 = ref result[i1, 0];
            ref double row2 = ref result[i2, 0];
            ref double row3 = ref result[i3, 0];
            for (nint j = 0; j < stride; j += T.Count)
            {
                T sum0 = T.Load(ref row0, j);
                T sum1 = T.Load(ref row1, j);
                T sum2 = T.Load(ref row2, j);
                T sum3 = T.Load(ref row3, j);
                for (nint k = 0; k < terms; k++)
                {
                    T term = T.Load(ref source, k * stride + j);
                    sum0 = T.MultiplyAdd(Unsafe.Add(ref factors0, k), term, sum0);
                    sum1 = T.MultiplyAdd(Unsafe.Add(ref factors1, k), term, sum1);
                    sum2 = T.MultiplyAdd(Unsafe.Add(ref factors2, k), term, sum2);
                    sum3 = T.MultiplyAdd(Unsafe.Add(ref factors3, k), term, sum3);
                }

                sum0.Store(ref row0, j);
                sum1.Store(ref row1, j);
                sum2.Store(ref row2, j);
                sum3.Store(ref row3, j);
            }
        }
    }
}
