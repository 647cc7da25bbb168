using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// result += left · rightᵀ. Both factors run along their rows, as tables of functions on quadrature
/// points do, so nothing is packed. Tiles of 4 × 3 sums fill the 16 registers of AVX2.
/// </summary>
internal readonly struct MatrixProduct(RealMatrix result, RealMatrix left, RealMatrix right, bool lowerOnly) : IKernel
{
    /// <param name="lowerOnly">For a symmetric result: tiles wholly above the diagonal are skipped.</param>
    public static void Add(RealMatrix result, RealMatrix left, RealMatrix right, bool lowerOnly = false)
    {
        if (left.Columns != right.Columns || result.Rows != left.Rows || result.Columns != right.Rows)
            throw new ArgumentException("The sizes of the factors and the result do not fit.");
        Simd.Run(new MatrixProduct(result, left, right, lowerOnly));
    }

    /// <summary>Completes a result of which only the lower half was summed.</summary>
    public static void MirrorLower(RealMatrix result)
    {
        for (int i = 0; i < result.Rows; i++)
        {
            for (int j = 0; j < i; j++)
                result[j, i] = result[i, j];
        }
    }

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        int lastRow = left.Rows - 1;
        int lastColumn = right.Rows - 1;
        nint length = left.Stride;
        for (int i = 0; i <= lastRow; i += 4)
        {
            // A tile that overhangs the edge repeats the last row, and stores only what is inside.
            ref double a0 = ref left[i, 0];
            ref double a1 = ref left[Math.Min(i + 1, lastRow), 0];
            ref double a2 = ref left[Math.Min(i + 2, lastRow), 0];
            ref double a3 = ref left[Math.Min(i + 3, lastRow), 0];
            int end = lowerOnly ? Math.Min(lastColumn, i + 3) : lastColumn;
            for (int j = 0; j <= end; j += 3)
            {
                ref double b0 = ref right[j, 0];
                ref double b1 = ref right[Math.Min(j + 1, lastColumn), 0];
                ref double b2 = ref right[Math.Min(j + 2, lastColumn), 0];

                // Sum sij is of row i of the tile with its column j. Separate variables stay in registers.
                T s00,
                    s01,
                    s02,
                    s10,
                    s11,
                    s12,
                    s20,
                    s21,
                    s22,
                    s30,
                    s31,
                    s32;
                s00 = s01 = s02 = s10 = s11 = s12 = s20 = s21 = s22 = s30 = s31 = s32 = 0;
                for (nint k = 0; k < length; k += T.Count)
                {
                    T x = T.Load(ref b0, k);
                    T y = T.Load(ref b1, k);
                    T z = T.Load(ref b2, k);
                    Accumulate(T.Load(ref a0, k), x, y, z, ref s00, ref s01, ref s02);
                    Accumulate(T.Load(ref a1, k), x, y, z, ref s10, ref s11, ref s12);
                    Accumulate(T.Load(ref a2, k), x, y, z, ref s20, ref s21, ref s22);
                    Accumulate(T.Load(ref a3, k), x, y, z, ref s30, ref s31, ref s32);
                }

                Store(i, j, s00.Sum(), s01.Sum(), s02.Sum());
                Store(i + 1, j, s10.Sum(), s11.Sum(), s12.Sum());
                Store(i + 2, j, s20.Sum(), s21.Sum(), s22.Sum());
                Store(i + 3, j, s30.Sum(), s31.Sum(), s32.Sum());
            }
        }
    }

    [MethodImpl(Simd.Inline)]
    private static void Accumulate<T>(T a, T x, T y, T z, ref T withX, ref T withY, ref T withZ)
        where T : struct, ILanes<T>
    {
        withX = T.MultiplyAdd(a, x, withX);
        withY = T.MultiplyAdd(a, y, withY);
        withZ = T.MultiplyAdd(a, z, withZ);
    }

    [MethodImpl(Simd.Inline)]
    private void Store(int row, int column, double first, double second, double third)
    {
        if (row >= result.Rows)
            return;
        ref double target = ref result[row, column];
        target += first;
        if (column + 1 < result.Columns)
            Unsafe.Add(ref target, 1) += second;
        if (column + 2 < result.Columns)
            Unsafe.Add(ref target, 2) += third;
    }
}
