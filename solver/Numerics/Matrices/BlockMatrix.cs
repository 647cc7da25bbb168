namespace SurfaceModes;

/// <summary>One block of a <see cref="BlockMatrix"/>: these entries times a factor.</summary>
internal sealed record Block(int Row, int Column, RealMatrix Entries, double Factor = 1);

/// <summary>
/// A square matrix of blocks. Blocks in one place add up. Those that share their entries are stored once, and applied
/// in one product.
/// </summary>
internal sealed class BlockMatrix : IOperator
{
    private readonly int[] starts;
    private readonly Block[][] groups;

    /// <param name="sizes">The rows of each row of blocks.</param>
    public BlockMatrix(IReadOnlyList<int> sizes, IEnumerable<Block> blocks)
    {
        starts = new int[sizes.Count + 1];
        for (int k = 0; k < sizes.Count; k++)
            starts[k + 1] = starts[k] + sizes[k];
        groups = [.. blocks.GroupBy(block => block.Entries).Select(group => group.ToArray())];
    }

    public int Rows => starts[^1];

    // That of a lone body needs no copies.
    private RealMatrix? OnlyBlock => starts.Length == 2 && groups is [[{ Factor: 1 } only]] ? only.Entries : null;

    /// <summary>The rows of one row of blocks.</summary>
    public Range RangeOf(int part) => starts[part]..starts[part + 1];

    public RealMatrix Apply(RealMatrix vectors)
    {
        if (OnlyBlock is { } only)
            return only.Apply(vectors);

        var images = new RealMatrix(vectors.Rows, Rows);
        foreach (var group in groups)
            AddImages(group, vectors, images);
        return images;
    }

    public RealMatrix ToMatrix()
    {
        if (OnlyBlock is { } only)
            return only;

        var whole = new RealMatrix(Rows, Rows);
        foreach (var (row, column, entries, factor) in groups.SelectMany(group => group))
        {
            for (int i = 0; i < entries.Rows; i++)
                AddScaled(whole[starts[row] + i][RangeOf(column)], factor, entries[i]);
        }

        return whole;
    }

    public IOperator Transposed()
    {
        var blocks =
            from alike in groups
            let entries = alike[0].Entries.Transpose()
            from block in alike
            select new Block(block.Column, block.Row, entries, block.Factor);
        return new BlockMatrix([.. starts.Zip(starts.Skip(1), (start, end) => end - start)], blocks);
    }

    // A part of a row is not padded, so the vector kernels cannot take it.
    private static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    private void AddImages(Block[] group, RealMatrix vectors, RealMatrix images)
    {
        int count = vectors.Rows;
        var entries = group[0].Entries;
        using var parts = RealMatrix.Rent(group.Length * count, entries.Columns);
        for (int k = 0; k < parts.Rows; k++)
            vectors[k % count][RangeOf(group[k / count].Column)].CopyTo(parts[k]);

        var applied = entries.Apply(parts);
        for (int k = 0; k < parts.Rows; k++)
        {
            var block = group[k / count];
            AddScaled(images[k % count][RangeOf(block.Row)], block.Factor, applied[k]);
        }
    }
}
