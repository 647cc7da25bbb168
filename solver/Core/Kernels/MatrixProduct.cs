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
        int rows = left.Rows, columns = right.Rows;
        nint length = left.Stride;
        for (int i = 0; i < rows; i += 4)
        {
            // A tile that overhangs the edge repeats the last row, and stores only what is inside.
            ref double a0 = ref left[i, 0], a1 = ref left[Math.Min(i + 1, rows - 1), 0];
            ref double a2 = ref left[Math.Min(i + 2, rows - 1), 0], a3 = ref left[Math.Min(i + 3, rows - 1), 0];
            for (int j = 0, end = lowerOnly ? Math.Min(columns, i + 4) : columns; j < end; j += 3)
            {
                ref double b0 = ref right[j, 0], b1 = ref right[Math.Min(j + 1, columns - 1), 0], b2 = ref right[Math.Min(j + 2, columns - 1), 0];
                T s00 = 0, s01 = 0, s02 = 0, s10 = 0, s11 = 0, s12 = 0, s20 = 0, s21 = 0, s22 = 0, s30 = 0, s31 = 0, s32 = 0;
                for (nint k = 0; k < length; k += T.Count)
                {
                    T x = T.Load(ref b0, k), y = T.Load(ref b1, k), z = T.Load(ref b2, k);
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
