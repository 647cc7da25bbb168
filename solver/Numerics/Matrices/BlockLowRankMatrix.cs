namespace SurfaceModes;

/// <summary>One block of a <see cref="BlockLowRankMatrix"/>: left · right, or just right if there is no left.</summary>
internal sealed record LowRankBlock(int Row, int Column, RealMatrix? Left, RealMatrix Right);

/// <summary>A square matrix of blocks, of which most are products of two thin factors.</summary>
internal sealed class BlockLowRankMatrix : IOperator
{
    private readonly int[] starts;
    private readonly BlockRow[] blockRows;

    /// <param name="sizes">The rows of each row of blocks.</param>
    /// <param name="blocks">Those in one place add up.</param>
    /// <param name="accuracy">The share by which entries may be off. If it allows, they are rounded.</param>
    public BlockLowRankMatrix(IReadOnlyList<int> sizes, IEnumerable<LowRankBlock> blocks, double accuracy)
    {
        // Blocks that share their entries go on sharing them.
        Dictionary<RealMatrix, Factor> known = [];
        Factor Stored(RealMatrix entries)
        {
            if (!known.TryGetValue(entries, out var factor))
                known[entries] = factor = Factor.Of(entries, accuracy);
            return factor;
        }

        starts = [.. Enumerable.Range(0, sizes.Count + 1).Select(part => sizes.Take(part).Sum())];
        var byRow = blocks.ToLookup(block => block.Row);
        blockRows = [.. sizes.Select((size, row) => new BlockRow(size, [.. byRow[row]], Stored))];
    }

    public int Rows => starts[^1];

    public RealMatrix Apply(RealMatrix vectors)
    {
        RealMatrix[] parts = [.. blockRows.Select((_, part) => PartOf(vectors, part))];
        var images = new RealMatrix(vectors.Rows, Rows);
        foreach (var (part, blockRow) in blockRows.Index())
            blockRow.Apply(parts, images, starts[part]);
        return images;
    }

    public RealMatrix ToMatrix() => Apply(RealMatrix.Of(Rows, Rows, (i, j) => i == j ? 1 : 0)).Transpose();

    public IOperator Transposed() => ToMatrix().Transpose();

    private RealMatrix PartOf(RealMatrix vectors, int part)
    {
        var own = new RealMatrix(vectors.Rows, starts[part + 1] - starts[part]);
        for (int k = 0; k < vectors.Rows; k++)
            vectors[k].Slice(starts[part], own.Columns).CopyTo(own[k]);
        return own;
    }

    /// <summary>A stored matrix.</summary>
    /// <param name="AddProduct">Adds its product with some vectors, the second argument, to the first.</param>
    private sealed record Factor(int Rows, int Columns, Action<RealMatrix, RealMatrix> AddProduct)
    {
        public static Factor Of(RealMatrix entries, double accuracy) =>
            accuracy >= SinglePrecisionMatrix.Rounding
                ? new(entries.Rows, entries.Columns, new SinglePrecisionMatrix(entries).AddProduct)
                : new(entries.Rows, entries.Columns, (result, vectors) => MatrixProduct.Add(result, entries, vectors));
    }

    /// <summary>
    /// One row of blocks. Its left factors stand side by side, since alone each is too thin to be quick.
    /// </summary>
    private sealed class BlockRow
    {
        private readonly (int Column, Factor Entries)[] whole;
        private readonly (int Column, Factor Right)[] thin;
        private readonly Factor lefts;

        public BlockRow(int size, LowRankBlock[] blocks, Func<RealMatrix, Factor> stored)
        {
            whole = [.. blocks.Where(block => block.Left is null).Select(block => (block.Column, stored(block.Right)))];
            thin =
            [
                .. blocks.Where(block => block.Left is not null).Select(block => (block.Column, stored(block.Right))),
            ];
            lefts = stored(SideBySide(size, [.. blocks.Select(block => block.Left).OfType<RealMatrix>()]));
        }

        /// <summary>Writes its part of the images, from one column on.</summary>
        public void Apply(RealMatrix[] parts, RealMatrix images, int firstColumn)
        {
            using var sums = RealMatrix.Rent(lefts.Rows, images.Rows);
            foreach (var (column, entries) in whole)
                entries.AddProduct(sums, parts[column]);
            lefts.AddProduct(sums, WeightsOfLefts(parts));

            for (int k = 0; k < images.Rows; k++)
            {
                for (int i = 0; i < sums.Rows; i++)
                    images[k, firstColumn + i] = sums[i, k];
            }
        }

        private static RealMatrix SideBySide(int rows, RealMatrix[] matrices)
        {
            var joined = new RealMatrix(rows, matrices.Sum(matrix => matrix.Columns));
            int first = 0;
            foreach (var matrix in matrices)
            {
                for (int i = 0; i < rows; i++)
                    matrix[i][..matrix.Columns].CopyTo(joined[i][first..]);
                first += matrix.Columns;
            }

            return joined;
        }

        private RealMatrix WeightsOfLefts(RealMatrix[] parts)
        {
            using var weights = RealMatrix.Rent(lefts.Columns, parts[0].Rows);
            int first = 0;
            foreach (var (column, right) in thin)
            {
                right.AddProduct(weights.Slice(first, right.Rows), parts[column]);
                first += right.Rows;
            }

            return weights.Transpose();
        }
    }
}
