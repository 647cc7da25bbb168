namespace SurfaceModes;

/// <summary>The symmetry of a body in the plane z = 0, which halves the work on its operator.</summary>
internal static class MirrorImages
{
    // In units of the profile's scale for an anchor, and of itself for an offset.
    private const double RoundOff = 4e-15;

    /// <summary>
    /// For each panel, that which is its mirror image node by node. Null if there is no such symmetry.
    /// </summary>
    public static int[]? Of(NodeGrid grid)
    {
        int[][] byLeg =
        [
            .. grid
                .Panels.Index()
                .GroupBy(entry => entry.Item.ProfileSegment, entry => entry.Index)
                .Select(segment => segment.ToArray()),
        ];
        int[] images = [.. byLeg.AsEnumerable().Reverse().SelectMany(panels => panels)];

        bool IsMirrored(int node)
        {
            var own = grid.Nodes[node].Spot;
            var other = grid.Nodes[OfNode(grid, images, node)].Spot;
            return Miss(own.ProfileSegment.Anchor, other.ProfileSegment.Anchor) <= RoundOff
                && Miss(own.Offset, other.Offset) <= RoundOff * own.Offset.Length;
        }

        return Enumerable.Range(0, grid.Nodes.Length).All(IsMirrored) ? images : null;
    }

    /// <summary>A node's image, from those of the panels.</summary>
    public static int OfNode(NodeGrid grid, int[] images, int node) =>
        images[node / grid.Degree] * grid.Degree + node % grid.Degree;

    /// <summary>Fills matrices from a body to itself. A panel whose image is done copies that one's rows.</summary>
    /// <param name="writeRow">Computes one node's row in each of them.</param>
    public static void FillRows(NodeGrid grid, RealMatrix[] matrices, Action<int> writeRow)
    {
        int[]? images = Of(grid);
        for (int panel = 0; panel < grid.Panels.Length; panel++)
        {
            if (images is not null && images[panel] < panel)
            {
                foreach (var matrix in matrices)
                    CopyRows(matrix, images, panel);
                continue;
            }

            for (int row = panel * grid.Degree; row < (panel + 1) * grid.Degree; row++)
                writeRow(row);
        }
    }

    private static void CopyRows(RealMatrix matrix, int[] images, int panel)
    {
        int degree = matrix.Rows / images.Length;
        for (int j = 0; j < degree; j++)
        {
            var known = matrix[images[panel] * degree + j];
            var row = matrix[panel * degree + j];
            for (int source = 0; source < images.Length; source++)
                known.Slice(images[source] * degree, degree).CopyTo(row[(source * degree)..]);
        }
    }

    private static double Miss(Planar own, Planar image) => (own - image with { Z = -image.Z }).Length;
}
