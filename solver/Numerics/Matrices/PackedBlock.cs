using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A block of a matrix, from a row and a column on: Leftᵀ · Right, or just Right if there is no Left.
/// </summary>
internal sealed record PlacedBlock(int Row, int Column, RealMatrix? Left, RealMatrix Right)
{
    public RealMatrix Entries() => Left?.Transpose().Times(Right) ?? Right;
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
            for (int j = 0; j < matrix.Columns; j++)
                entries[i * matrix.Stride + j] = (float)matrix[i, j];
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
            for (int k = 0; k < vectors.Rows; k++)
            {
                ref double vector = ref vectors[k, from];
                ref double image = ref images[k, to];
                for (int i = 0; i < block.count; i++)
                {
                    double weight = reads is null ? Unsafe.Add(ref vector, i) : Dot<T>(reads, i, ref vector);
                    if (writes is null)
                        Unsafe.Add(ref image, i) += factor * weight;
                    else
                        AddScaled<T>(ref image, factor * weight, writes, i);
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private double Dot<T>(float[] rows, int index, ref double vector)
            where T : struct, ILanes<T>
        {
            int length = rows.Length / block.count;
            ref float entries = ref rows[index * length];
            T sum = 0;
            for (nint j = 0; j < length; j += T.Count)
                sum = T.MultiplyAdd(T.Load(ref entries, j), T.Load(ref vector, j), sum);
            return sum.Sum();
        }

        [MethodImpl(Simd.Inline)]
        private void AddScaled<T>(ref double image, T weight, float[] rows, int index)
            where T : struct, ILanes<T>
        {
            int length = rows.Length / block.count;
            ref float entries = ref rows[index * length];
            for (nint j = 0; j < length; j += T.Count)
                T.MultiplyAdd(weight, T.Load(ref entries, j), T.Load(ref image, j)).Store(ref image, j);
        }
    }
}
