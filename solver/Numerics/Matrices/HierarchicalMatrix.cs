namespace SurfaceModes;

/// <summary>A multiple of the identity plus blocks of any size, of which the large ones have low rank.</summary>
internal sealed record HierarchicalMatrix(int Rows, double Diagonal, (PackedBlock Block, double Factor)[] Blocks)
    : IOperator
{
    // Threads share the blocks in so many parts, however many cores there are.
    private static readonly int[] Parts = [0, 1, 2, 3];

    private bool IsTransposed { get; init; }

    public RealMatrix Apply(RealMatrix vectors)
    {
        var padded = new RealMatrix(vectors.Rows, Rows + Simd.Widest);
        padded.AddAt(0, vectors);
        RealMatrix ImagesOf(int part)
        {
            var images = new RealMatrix(padded.Rows, padded.Columns);
            for (int k = part; k < Blocks.Length; k += Parts.Length)
                Blocks[k].Block.AddProduct(images, padded, Blocks[k].Factor, IsTransposed);
            return images.ColumnsIn(..Rows);
        }

        var sum = vectors.Times(Diagonal);
        foreach (var images in InOrder.All(Parts, ImagesOf))
            sum.AddAt(0, images);
        return sum;
    }

    public RealMatrix ToMatrix() => Apply(RealMatrix.Of(Rows, Rows, (i, j) => i == j ? 1 : 0)).Transpose();

    public IOperator Transposed() => this with { IsTransposed = !IsTransposed };
}
