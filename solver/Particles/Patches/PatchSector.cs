namespace SurfaceModes;

/// <summary>The part of some sources that has one parity.</summary>
/// <param name="Shares">As <see cref="Sector.Shares"/>.</param>
/// <param name="Applied">n·E₀ times the nodes' areas, and Φ₀, for each right-hand side.</param>
internal sealed record PatchSector(Flip Parity, RealMatrix Shares, Func<NodeSet, Traces> Applied)
{
    /// <summary>A uniform field is odd in the mirror that it crosses, and even in the others.</summary>
    public static PatchSector[] OfUniformFields(PatchFrame frame)
    {
        PatchSector Along(IGrouping<Flip, int> group)
        {
            int[] axes = [.. group];
            Traces Applied(NodeSet nodes) =>
                new(
                    Rows(nodes.AreaNormals, axes).ScaledBy(nodes.Weights).Times(frame.Gain),
                    Rows(nodes.Points, axes).Times(-frame.Gain)
                );
            return new(
                group.Key,
                RealMatrix.Of(3, axes.Length, (source, drive) => frame.Axes[axes[drive], source]),
                Applied
            );
        }

        return [.. Enumerable.Range(0, 3).GroupBy(axis => Flip.OfAxis(axis).Within(frame.Mirrors)).Select(Along)];
    }

    public static PatchSector[] Of(PatchFrame frame, SourceSet set)
    {
        var flips = frame.Mirrors.Subsets;
        int count = set.Sources.Count;
        var toSpace = frame.Axes.Transpose();
        Traces Applied(NodeSet nodes, Flip parity)
        {
            var sum = Traces.Zero(count, nodes.Count);
            foreach (
                var (flip, node) in flips.SelectMany(
                    _ => Enumerable.Range(0, nodes.Count),
                    (flip, node) => (flip, node)
                )
            )
            {
                var (point, normal) = nodes.ProbeAt(node).Reflected(flip);
                double share = flip.SignOf(parity) / frame.Gain;
                foreach (var (row, source) in set.Sources.Index())
                {
                    sum.Fluxes[row, node] +=
                        share * nodes.Weights[node] * source.Field(frame.InSpace(point)).Dot(toSpace * normal);
                    sum.Potentials[row, node] += share * source.Potential(frame.InSpace(point)) / frame.Bodies.Scale;
                }
            }

            return sum;
        }

        var each = RealMatrix.Of(count, count, (source, drive) => source == drive ? 1 : 0);
        return [.. flips.Select(parity => new PatchSector(parity, each, nodes => Applied(nodes, parity)))];
    }

    private static RealMatrix Rows(RealMatrix all, int[] chosen)
    {
        var rows = new RealMatrix(chosen.Length, all.Columns);
        foreach (var (k, row) in chosen.Index())
            all[row].CopyTo(rows[k]);
        return rows;
    }
}
