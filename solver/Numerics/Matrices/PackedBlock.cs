using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A block of a matrix, from a row and a column on: Leftᵀ · Right, or just Right if there is no Left.
/// </summary>
internal sealed record PlacedBlock(int Row, int Column, RealMatrix? Left, RealMatrix Right)
{
    public int Rows => Left?.Columns ?? Right.Rows;

    public RealMatrix Entries() => Left?.Transpose().Times(Right) ?? Right;

    /// <summary>Those of a run of its own rows.</summary>
    public RealMatrix.Rented EntriesIn(int first, int count)
    {
        var entries = RealMatrix.Rent(count, Right.Columns);
        if (Left is null)
            entries.AddAt(0, Right.Slice(first, count));
        else
            RowProduct.Add(entries, Left.ColumnsIn(first..(first + count)).Transpose(), Right);
        return entries;
    }
}

/// <summary>The same in single precision, which halves the memory that an iteration reads at every step.</summary>
internal sealed class PackedBlock(PlacedBlock block)
{
    private readonly int row = block.Row;
    private readonly int column = block.Column;
    private readonly int count = block.Right.Rows;
    private readonly float[]? left = block.Left is null ? null : Packed(block.Left);
    private readonly float[] right = Packed(block.Right);

    public long Bytes => sizeof(float) * ((long)right.Length + (left?.Length ?? 0));

    /// <summary>Adds its product with each row of the vectors. Both matrices need a spare lane of columns.</summary>
    public void AddProduct(RealMatrix images, RealMatrix vectors, double factor, bool isTransposed) =>
        Simd.Run(new Product(this, images, vectors, factor, isTransposed));

    [MethodImpl(Simd.Hot)]
    private static float[] Packed(RealMatrix matrix)
    {
        float[] entries = new float[matrix.Rows * matrix.Stride];
        for (int i = 0; i < matrix.Rows; i++)
        {
            var from = matrix[i][..matrix.Columns];
            var to = entries.AsSpan(i * matrix.Stride, from.Length);
            for (int j = 0; j < from.Length; j++)
                to[j] = (float)from[j];
        }

        return entries;
    }

    private readonly struct Product(
        PackedBlock block,
        RealMatrix images,
        RealMatrix vectors,
        double factor,
        bool isTransposed
    ) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (reads, from) = isTransposed ? (block.left, block.row) : (block.right, block.column);
            var (writes, to) = isTransposed ? (block.right, block.column) : (block.left, block.row);
            if (block.count == 0)
                return;

            Span<double> weights = stackalloc double[block.count];
            for (int k = 0; k < vectors.Rows; k++)
            {
                if (reads is null)
                    vectors[k].Slice(from, block.count).CopyTo(weights);
                else
                    DotEach<T>(reads, ref vectors[k, from], weights);

                if (writes is null)
                    Simd.AddScaled(images[k].Slice(to, block.count), factor, weights);
                else
                    AddRows<T>(writes, weights, ref images[k, to]);
            }
        }

        // Four rows make a tile. One that overhangs the edge repeats the last row.
        [MethodImpl(Simd.Hot)]
        private static void DotEach<T>(float[] rows, ref double vector, Span<double> products)
            where T : struct, ILanes<T>
        {
            int last = products.Length - 1;
            int length = rows.Length / products.Length;
            for (int i0 = 0; i0 <= last; i0 += 4)
            {
                var (i1, i2, i3) = (Math.Min(i0 + 1, last), Math.Min(i0 + 2, last), Math.Min(i0 + 3, last));
                ref float row0 = ref rows[i0 * length];
                ref float row1 = ref rows[i1 * length];
                ref float row2 = ref rows[i2 * length];
                ref float row3 = ref rows[i3 * length];
                (T sum0, T sum1, T sum2, T sum3) = (0, 0, 0, 0);
                for (nint j = 0; j < length; j += T.Count)
                {
                    T entry = T.Load(ref vector, j);
                    sum0 = T.MultiplyAdd(T.Load(ref row0, j), entry, sum0);
                    sum1 = T.MultiplyAdd(T.Load(ref row1, j), entry, sum1);
                    sum2 = T.MultiplyAdd(T.Load(ref row2, j), entry, sum2);
                    sum3 = T.MultiplyAdd(T.Load(ref row3, j), entry, sum3);
                }

                (products[i0], products[i1]) = (sum0.Sum(), sum1.Sum());
                (products[i2], products[i3]) = (sum2.Sum(), sum3.Sum());
            }
        }

        [MethodImpl(Simd.Hot)]
        private void AddRows<T>(float[] rows, Span<double> weights, ref double image)
            where T : struct, ILanes<T>
        {
            int length = rows.Length / weights.Length;
            for (int i = 0; i < weights.Length; i++)
            {
                ref float row = ref rows[i * length];
                T weight = factor * weights[i];
                for (nint j = 0; j < length; j += T.Count)
                    T.MultiplyAdd(weight, T.Load(ref row, j), T.Load(ref image, j)).Store(ref image, j);
            }
        }
    }
}
