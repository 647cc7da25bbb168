using System.Collections.Concurrent;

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

    /// <summary>A parity that no uniform field has.</summary>
    public static PatchSector Undriven(Flip parity) => new(parity, new(3, 1), nodes => Traces.Zero(1, nodes.Count));

    public static PatchSector[] Of(PatchFrame frame, SourceSet set)
    {
        var flips = frame.Mirrors.Subsets;
        int count = set.Sources.Count;

        // All parities share the values at each reflection of the nodes.
        ConcurrentDictionary<NodeSet, Lazy<Traces[]>> known = new();
        Traces Applied(NodeSet nodes, Flip parity)
        {
            var reflected = known.GetOrAdd(nodes, _ =>
                new(() => Array.ConvertAll(flips, flip => SourcesOn(nodes, flip, frame, set)))
            );
            var sum = Traces.Zero(count, nodes.Count);
            foreach (var (flip, values) in flips.Zip(reflected.Value))
            {
                sum.Fluxes.AddAt(0, values.Fluxes, flip.SignOf(parity) / frame.Gain);
                sum.Potentials.AddAt(0, values.Potentials, flip.SignOf(parity) / frame.Gain);
            }

            return sum;
        }

        var each = RealMatrix.Of(count, count, (source, drive) => source == drive ? 1 : 0);
        return [.. flips.Select(parity => new PatchSector(parity, each, nodes => Applied(nodes, parity)))];
    }

    private static Traces SourcesOn(NodeSet nodes, Flip flip, PatchFrame frame, SourceSet set)
    {
        var toSpace = frame.Axes.Transpose();
        Probe InSpace(int node)
        {
            var (point, normal) = nodes.ProbeAt(node).Reflected(flip);
            return new(frame.InSpace(point), nodes.Weights[node] * (toSpace * normal));
        }

        Probe[] probes = [.. Enumerable.Range(0, nodes.Count).Select(InSpace)];
        var traces = Traces.Zero(set.Sources.Count, nodes.Count);
        InOrder.Each([.. set.Sources.Index()], source =>
        {
            for (int node = 0; node < probes.Length; node++)
            {
                var (potential, field) = source.Item.At(probes[node].Point);
                traces.Fluxes[source.Index, node] = field.Dot(probes[node].Normal);
                traces.Potentials[source.Index, node] = potential / frame.Bodies.Scale;
            }
        });
        return traces;
    }

    private static RealMatrix Rows(RealMatrix all, int[] chosen)
    {
        var rows = new RealMatrix(chosen.Length, all.Columns);
        foreach (var (k, row) in chosen.Index())
            all[row].CopyTo(rows[k]);
        return rows;
    }
}
