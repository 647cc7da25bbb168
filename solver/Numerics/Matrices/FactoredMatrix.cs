namespace SurfaceModes;

/// <summary>One block of a <see cref="FactoredMatrix"/>: left · right, or just right if there is no left.</summary>
[Experimental("SurfaceModesPlumbing")]
public sealed record FactoredBlock(int Row, int Column, RealMatrix? Left, RealMatrix Right);

/// <summary>A square matrix of blocks, of which most are products of two thin factors.</summary>
[Experimental("SurfaceModesPlumbing")]
public sealed class FactoredMatrix : IOperator
{
    private readonly int[] starts;
    private readonly BlockRow[] blockRows;

    /// <param name="sizes">The rows of each row of blocks.</param>
    /// <param name="blocks">Those in one place add up.</param>
    public FactoredMatrix(IReadOnlyList<int> sizes, IEnumerable<FactoredBlock> blocks)
    {
        starts = [.. Enumerable.Range(0, sizes.Count + 1).Select(part => sizes.Take(part).Sum())];
        var byRow = blocks.ToLookup(block => block.Row);
        blockRows = [.. sizes.Select((size, row) => new BlockRow(size, [.. byRow[row]]))];
    }

    /// <inheritdoc/>
    public int Rows => starts[^1];

    /// <inheritdoc/>
    public RealMatrix Apply(RealMatrix vectors)
    {
        RealMatrix[] parts = [.. blockRows.Select((_, part) => PartOf(vectors, part))];
        var images = new RealMatrix(vectors.Rows, Rows);
        foreach (var (part, blockRow) in blockRows.Index())
            blockRow.Apply(parts, images, starts[part]);
        return images;
    }

    /// <inheritdoc/>
    public RealMatrix ToMatrix() => Apply(RealMatrix.Of(Rows, Rows, (i, j) => i == j ? 1 : 0)).Transpose();

    /// <inheritdoc/>
    public IOperator Transposed() => ToMatrix().Transpose();

    private RealMatrix PartOf(RealMatrix vectors, int part)
    {
        var own = new RealMatrix(vectors.Rows, starts[part + 1] - starts[part]);
        for (int k = 0; k < vectors.Rows; k++)
            vectors[k].Slice(starts[part], own.Columns).CopyTo(own[k]);
        return own;
    }

    /// <summary>
    /// One row of blocks. Its left factors stand side by side, since alone each is too thin to be quick.
    /// </summary>
    private sealed class BlockRow
    {
        private readonly FactoredBlock[] whole;
        private readonly (int Column, RealMatrix Right)[] thin;
        private readonly RealMatrix lefts;

        public BlockRow(int size, FactoredBlock[] blocks)
        {
            whole = Array.FindAll(blocks, block => block.Left is null);
            thin = [.. blocks.Where(block => block.Left is not null).Select(block => (block.Column, block.Right))];
            lefts = new(size, thin.Sum(block => block.Right.Rows));
            int first = 0;
            foreach (var left in blocks.Select(block => block.Left).OfType<RealMatrix>())
            {
                for (int i = 0; i < size; i++)
                    left[i][..left.Columns].CopyTo(lefts[i][first..]);
                first += left.Columns;
            }
        }

        /// <summary>Writes its part of the images, from one column on.</summary>
        public void Apply(RealMatrix[] parts, RealMatrix images, int firstColumn)
        {
            using var sums = RealMatrix.Rent(lefts.Rows, images.Rows);
            foreach (var block in whole)
                MatrixProduct.Add(sums, block.Right, parts[block.Column]);
            MatrixProduct.Add(sums, lefts, WeightsOfLefts(parts));

            for (int k = 0; k < images.Rows; k++)
            {
                for (int i = 0; i < sums.Rows; i++)
                    images[k, firstColumn + i] = sums[i, k];
            }
        }

        private RealMatrix WeightsOfLefts(RealMatrix[] parts)
        {
            using var weights = RealMatrix.Rent(lefts.Columns, parts[0].Rows);
            int first = 0;
            foreach (var (column, right) in thin)
            {
                MatrixProduct.Add(weights.Slice(first, right.Rows), right, parts[column]);
                first += right.Rows;
            }

            return weights.Transpose();
        }
    }
}
