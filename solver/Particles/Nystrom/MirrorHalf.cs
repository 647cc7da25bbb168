namespace SurfaceModes;

/// <summary>
/// The charges of a mirrored body that are even, or those that are odd. The operator keeps the two apart, and a uniform
/// field drives only one, so that half of the unknowns suffice. Each is a node with its image, scaled to unit length.
/// </summary>
internal sealed class MirrorHalf
{
    private static readonly double Share = Math.Sqrt(0.5);

    private readonly (int Node, int Image)[] pairs;
    private readonly int sign;

    private MirrorHalf((int Node, int Image)[] pairs, int sign)
    {
        this.pairs = pairs;
        this.sign = sign;
    }

    /// <summary>The half that no uniform field drives.</summary>
    public MirrorHalf Other => new(pairs, -sign);

    /// <summary>The odd half for a field along the axis, and the even one across it. Null with no mirror.</summary>
    public static MirrorHalf? DrivenIn(NodeGrid grid, int order)
    {
        if (MirrorImages.Of(grid) is not { } images)
            return null;

        var pairs =
            from node in Enumerable.Range(0, grid.Nodes.Length)
            let image = MirrorImages.OfNode(grid, images, node)
            where node < image
            select (node, image);
        return new([.. pairs], order == 0 ? -1 : 1);
    }

    /// <summary>The same half, on another rule for each panel.</summary>
    /// <param name="solved">The nodes on each panel now.</param>
    /// <param name="count">Those of the other rule.</param>
    public MirrorHalf OnRule(int solved, int count)
    {
        var others =
            from pair in pairs
            where pair.Node % solved == 0
            from k in Enumerable.Range(0, count)
            select (pair.Node / solved * count + k, pair.Image / solved * count + k);
        return new([.. others], sign);
    }

    /// <summary>One of each node and its image.</summary>
    public T[] Kept<T>(T[] all) => Array.ConvertAll(pairs, pair => all[pair.Node]);

    /// <summary>Functions of this parity on all nodes, from their values on those that are kept.</summary>
    public RealMatrix Continued(RealMatrix kept) => Unfold(kept).Times(1 / Share);

    /// <summary>An operator on this half. An image's row says what its node's does.</summary>
    public RealMatrix Fold(RealMatrix whole)
    {
        var half = new RealMatrix(pairs.Length, pairs.Length);
        for (int i = 0; i < pairs.Length; i++)
        {
            var wholeRow = whole[pairs[i].Node];
            var row = half[i];
            for (int j = 0; j < pairs.Length; j++)
                row[j] = wholeRow[pairs[j].Node] + sign * wholeRow[pairs[j].Image];
        }

        return half;
    }

    /// <summary>The part of a drive or a readout that lies in this half.</summary>
    public double[] Fold(double[] whole) =>
        Array.ConvertAll(pairs, pair => Share * (whole[pair.Node] + sign * whole[pair.Image]));

    /// <summary>The charges of all the nodes, with a row for each row of the half.</summary>
    public RealMatrix Unfold(RealMatrix half)
    {
        var whole = new RealMatrix(half.Rows, 2 * pairs.Length);
        for (int row = 0; row < half.Rows; row++)
        {
            for (int i = 0; i < pairs.Length; i++)
            {
                whole[row, pairs[i].Node] = Share * half[row, i];
                whole[row, pairs[i].Image] = sign * Share * half[row, i];
            }
        }

        return whole;
    }

    public Complex[] Unfold(Complex[] half) => Unfold(RealMatrix.PartsOf(half)).Combine([1, Complex.ImaginaryOne]);
}
