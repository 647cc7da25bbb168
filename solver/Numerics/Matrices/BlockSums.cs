namespace SurfaceModes;

/// <summary>
/// Dense square matrices that are sums of the same blocks, each with factors of its own. They are filled a strip of
/// rows at a time, which the cache holds.
/// </summary>
/// <param name="height">The rows of a strip. Every block consists of whole strips.</param>
/// <param name="terms">At least one block, with a factor for each matrix.</param>
internal sealed class BlockSums(int rows, int height, double diagonal, (PlacedBlock Block, double[] Factors)[] terms)
{
    private readonly int count = terms[0].Factors.Length;
    private readonly int[] firstRows = [.. Enumerable.Range(0, rows / height).Select(strip => strip * height)];

    public IOperator[] InDoublePrecision()
    {
        RealMatrix[] matrices = [.. Enumerable.Range(0, count).Select(_ => new RealMatrix(rows, rows))];
        InOrder.Each(firstRows, first => Fill(first, Array.ConvertAll(matrices, each => each.Slice(first, height))));
        return [.. matrices];
    }

    public IOperator[] InSinglePrecision()
    {
        PackedBlock[] StripsFrom(int first)
        {
            using var all = RealMatrix.Rent(count * height, rows);
            RealMatrix[] strips = [.. Enumerable.Range(0, count).Select(k => all.Slice(k * height, height))];
            Fill(first, strips);
            return Array.ConvertAll(strips, strip => new PackedBlock(new(first, 0, null, strip)));
        }

        var packed = InOrder.All(firstRows, StripsFrom);
        HierarchicalMatrix Joined(int k) => new(rows, 0, [.. packed.Select(strips => (strips[k], 1.0))]);
        return [.. Enumerable.Range(0, count).Select(Joined)];
    }

    private void Fill(int first, RealMatrix[] strips)
    {
        foreach (var (block, factors) in terms)
        {
            if (first < block.Row || first >= block.Row + block.Rows)
                continue;

            using var entries = block.EntriesIn(first - block.Row, height);
            for (int k = 0; k < count; k++)
                strips[k].AddAt(block.Column, entries, factors[k]);
        }

        foreach (var strip in strips)
        {
            for (int row = 0; row < height; row++)
                strip[row, first + row] += diagonal;
        }
    }
}
