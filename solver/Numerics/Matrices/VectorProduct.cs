using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// image = matrix · vector, where the two are single rows. Four sums at once keep the processor busy, which one does
/// not.
/// </summary>
internal readonly struct VectorProduct(RealMatrix image, RealMatrix matrix, RealMatrix vector) : IKernel
{
    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        int last = matrix.Rows - 1;
        nint length = matrix.Stride;
        ref double entries = ref vector[0][..matrix.Stride][0];
        for (int i0 = 0; i0 <= last; i0 += 4)
        {
            // A tile that overhangs the edge repeats the last row.
            int i1 = Math.Min(i0 + 1, last);
            int i2 = Math.Min(i0 + 2, last);
            int i3 = Math.Min(i0 + 3, last);
            ref double row0 = ref matrix[i0, 0];
            ref double row1 = ref matrix[i1, 0];
            ref double row2 = ref matrix[i2, 0];
            ref double row3 = ref matrix[i3, 0];
            T sum0 = 0;
            T sum1 = 0;
            T sum2 = 0;
            T sum3 = 0;
            for (nint j = 0; j < length; j += T.Count)
            {
                T entry = T.Load(ref entries, j);
                sum0 = T.MultiplyAdd(T.Load(ref row0, j), entry, sum0);
                sum1 = T.MultiplyAdd(T.Load(ref row1, j), entry, sum1);
                sum2 = T.MultiplyAdd(T.Load(ref row2, j), entry, sum2);
                sum3 = T.MultiplyAdd(T.Load(ref row3, j), entry, sum3);
            }

            image[0, i0] = sum0.Sum();
            image[0, i1] = sum1.Sum();
            image[0, i2] = sum2.Sum();
            image[0, i3] = sum3.Sum();
        }
    }
}
