namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class BlockMatrixTests
{
    private static readonly RealMatrix Shared = Filled(3, 3, 1);

    private static readonly BlockMatrix Matrix = new(
        [3, 9, 3],
        [
            new(0, 0, Shared),
            new(2, 2, Shared),
            new(2, 0, Shared, -2),
            new(1, 2, Filled(9, 3, 2)),
            new(0, 0, Filled(3, 3, 3), 0.5),
        ]
    );

    [Fact]
    public void Blocks_stand_in_their_places_and_add_up()
    {
        var whole = Matrix.ToMatrix();
        Assert.Equal(Shared[1, 2] + 0.5 * Filled(3, 3, 3)[1, 2], whole[1, 2]);
        Assert.Equal((-2 * Shared[0, 1], Filled(9, 3, 2)[8, 0], 0), (whole[12, 1], whole[11, 12], whole[0, 14]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void It_applies_as_its_entries_do(int count)
    {
        var vectors = Filled(count, 15, 4);
        var whole = Matrix.ToMatrix();
        var images = Matrix.Apply(vectors);
        for (int k = 0; k < count; k++)
        {
            var expected = Enumerable
                .Range(0, 15)
                .Select(i => Enumerable.Range(0, 15).Sum(j => whole[i, j] * vectors[k, j]));
            Near.Each(expected, images[k][..15].ToArray(), 1e-14);
        }
    }

    private static RealMatrix Filled(int rows, int columns, int seed) =>
        RealMatrix.Of(rows, columns, (i, j) => Math.Sin(seed + 3 * i + j * j));
}
