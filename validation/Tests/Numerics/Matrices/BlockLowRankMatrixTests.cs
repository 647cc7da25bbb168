namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class BlockLowRankMatrixTests
{
    private static readonly int[] Sizes = [5, 11, 3];

    private static readonly LowRankBlock[] Blocks =
    [
        new(0, 0, null, Filled(5, 5, 1)),
        new(0, 1, Filled(5, 2, 2), Filled(2, 11, 3)),
        new(0, 2, Filled(5, 9, 4), Filled(9, 3, 5)),
        new(0, 2, null, Filled(5, 3, 6)),
        new(1, 0, Filled(11, 1, 7), Filled(1, 5, 8)),
        new(2, 1, null, Filled(3, 11, 9)),
    ];

    [Fact]
    public void It_is_the_plain_matrix_of_its_blocks_multiplied_out()
    {
        var plain = MultipliedOut();
        var factored = new BlockLowRankMatrix(Sizes, Blocks, accuracy: 0);
        var vectors = Filled(2, 19, 10);

        AreNear(plain.Apply(vectors), factored.Apply(vectors));
        AreNear(plain.ToMatrix(), factored.ToMatrix());
        AreNear(plain.Transposed().ToMatrix(), factored.Transposed().ToMatrix());
    }

    // Each entry is a sum of up to ten terms of about 1, and a term has two factors.
    [Theory]
    [InlineData(5.9e-8, 0, 1e-13)]
    [InlineData(6e-8, 1e-9, 20 * 6e-8)]
    public void Its_entries_are_rounded_only_if_the_accuracy_allows(double accuracy, double least, double most)
    {
        var plain = MultipliedOut().ToMatrix();
        var factored = new BlockLowRankMatrix(Sizes, Blocks, accuracy).ToMatrix();
        var misses =
            from i in Enumerable.Range(0, plain.Rows)
            from j in Enumerable.Range(0, plain.Columns)
            select Math.Abs(factored[i, j] - plain[i, j]);
        Assert.InRange(Quantity.Largest(misses), least, most);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 8)]
    [InlineData(7, 19)]
    [InlineData(18, 5)]
    public void One_vector_has_the_image_that_the_plain_sums_give(int rows, int columns)
    {
        var matrix = Filled(rows, columns, 1);
        var vector = Filled(1, columns, 2);
        double Sum(int row) => Enumerable.Range(0, columns).Sum(j => matrix[row, j] * vector[0, j]);
        AreNear(RealMatrix.Of(1, rows, (_, row) => Sum(row)), matrix.Apply(vector));
    }

    private static BlockMatrix MultipliedOut()
    {
        static RealMatrix Whole(LowRankBlock block) =>
            block.Left?.TimesTransposed(block.Right.Transpose()) ?? block.Right;
        return new(Sizes, Blocks.Select(block => new Block(block.Row, block.Column, Whole(block))));
    }

    private static void AreNear(RealMatrix expected, RealMatrix actual)
    {
        Assert.Equal(expected.Rows, actual.Rows);
        for (int row = 0; row < expected.Rows; row++)
            Near.Each(expected[row].ToArray(), actual[row].ToArray(), 1e-13);
    }

    private static RealMatrix Filled(int rows, int columns, int seed) =>
        RealMatrix.Of(rows, columns, (i, j) => Math.Sin(seed + 3 * i * (j + 1) + j * j));
}
