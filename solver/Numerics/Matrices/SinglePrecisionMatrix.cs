using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A matrix whose entries are stored in single precision. Its products are summed in double precision. An iteration
/// that reads a large matrix at every step is bound by the processor's cache, and this takes half as much of it.
/// </summary>
internal sealed class SinglePrecisionMatrix
{
    /// <summary>The most that an entry changes, as a share of itself.</summary>
    public const double Rounding = 6e-8;

    private readonly float[] entries;
    private readonly int stride;

    // The entries are stored as multiples of this, so that those of a very faint block do not underflow.
    private readonly double unit;

    [MethodImpl(Simd.Hot)]
    public SinglePrecisionMatrix(RealMatrix matrix)
    {
        Rows = matrix.Rows;
        Columns = matrix.Columns;
        stride = matrix.Stride;
        unit = UnitOf(matrix);
        entries = new float[Math.Max(1, Rows * stride)];
        double perUnit = 1 / unit;
        for (int i = 0; i < Rows; i++)
        {
            var row = matrix[i];
            for (int j = 0; j < Columns; j++)
                entries[i * stride + j] = (float)(perUnit * row[j]);
        }
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>result += this · vectorsᵀ, as <see cref="MatrixProduct"/> has it.</summary>
    public void AddProduct(RealMatrix result, RealMatrix vectors)
    {
        if (Columns != vectors.Columns || result.Rows != Rows || result.Columns != vectors.Rows)
            throw new ArgumentException("The sizes of the factors and the result do not fit.");
        Simd.Run(new Product(result, this, vectors));
    }

    private static double UnitOf(RealMatrix matrix)
    {
        double norm = Math.Sqrt(Enumerable.Range(0, matrix.Rows).Sum(i => Simd.Dot(matrix[i], matrix[i])));
        return norm > 0 ? norm : 1;
    }

    /// <summary>A tile is four rows with two vectors. Beyond the edge, it repeats the last of either.</summary>
    public readonly struct Product(RealMatrix result, SinglePrecisionMatrix matrix, RealMatrix vectors) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int lastRow = matrix.Rows - 1;
            int stride = matrix.stride;
            for (int i = 0; i <= lastRow; i += 4)
            {
                ref float row0 = ref matrix.entries[i * stride];
                ref float row1 = ref matrix.entries[Math.Min(i + 1, lastRow) * stride];
                ref float row2 = ref matrix.entries[Math.Min(i + 2, lastRow) * stride];
                ref float row3 = ref matrix.entries[Math.Min(i + 3, lastRow) * stride];
                for (int j = 0; j < vectors.Rows; j += 2)
                {
                    ref double first = ref vectors[j, 0];
                    ref double second = ref vectors[Math.Min(j + 1, vectors.Rows - 1), 0];

                    // Each holds one row's sums with the two vectors, as if they were the parts of a complex one.
                    Pair<T> sum0 = default;
                    Pair<T> sum1 = default;
                    Pair<T> sum2 = default;
                    Pair<T> sum3 = default;
                    for (nint k = 0; k < stride; k += T.Count)
                    {
                        var both = new Pair<T>(T.Load(ref first, k), T.Load(ref second, k));
                        sum0 = sum0.Plus(both, T.Load(ref row0, k));
                        sum1 = sum1.Plus(both, T.Load(ref row1, k));
                        sum2 = sum2.Plus(both, T.Load(ref row2, k));
                        sum3 = sum3.Plus(both, T.Load(ref row3, k));
                    }

                    Store(i, j, sum0.Sum());
                    Store(i + 1, j, sum1.Sum());
                    Store(i + 2, j, sum2.Sum());
                    Store(i + 3, j, sum3.Sum());
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private void Store(int row, int column, Complex sums)
        {
            if (row >= result.Rows)
                return;
            result[row, column] += matrix.unit * sums.Real;
            if (column + 1 < result.Columns)
                result[row, column + 1] += matrix.unit * sums.Imaginary;
        }
    }
}
