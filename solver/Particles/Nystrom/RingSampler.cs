namespace SurfaceModes;

/// <summary>
/// Evaluates charges of one azimuthal order between the nodes that they were solved on. The charge jumps at the ends of
/// its panels, and its flux has a logarithm there, so the rules are drawn towards those ends. Lengths are in the
/// arrangement's unit.
/// </summary>
/// <param name="applied">The sources on some nodes of a body, with fluxes per radian.</param>
/// <param name="half">If given, the charges are those of this half of a lone body.</param>
internal sealed class RingSampler(
    NystromDiscretisation bodies,
    int order,
    Func<Body, Node[], Traces> applied,
    MirrorHalf? half = null
)
{
    /// <summary>
    /// A panel's polynomial is integrated to round-off by the rules of one with so many degrees more.
    /// </summary>
    public const int ExtraDegrees = 8;

    // In K*σ, between faces that are not close.
    private const double RoundOff = 3e-14;

    private const int TargetsOfATile = 96;

    private readonly Arrangement arrangement = bodies.Layout.Arrangement;
    private readonly double turn = new AzimuthalWave(order, IsSine: false).Norm;

    /// <param name="charges">A row for each, over the nodes of all surfaces.</param>
    public Sampling Sample(RealMatrix charges)
    {
        charges = half?.Unfold(charges) ?? charges;
        int degree = bodies.Degree;
        var fine = NodesOn(DrawnToEnds(2 * degree + 6));
        var rough = NodesOn(DrawnToEnds(3 * degree / 2 + 5));
        double roundOff = RoundOff * Math.Max(arrangement.AspectRatio, arrangement.RoundOffInGaps);
        return new(
            SamplesOn(fine, charges, sourceDegree: degree + ExtraDegrees),
            SamplesOn(rough, charges, sourceDegree: degree + ExtraDegrees - 3),
            new RingNodes(bodies, fine, order),
            roundOff,
            degree
        );
    }

    // u = t(3 − t²)/2, with a Gauss rule in t.
    private static (double Node, double Weight)[] DrawnToEnds(int count) =>
        [
            .. GaussLegendre
                .On(-1, 1, count)
                .Select(t => (t.Node * (3 - t.Node * t.Node) / 2, 1.5 * (1 - t.Node * t.Node) * t.Weight)),
        ];

    private Dictionary<Body, Node[]> NodesOn((double, double)[] rule)
    {
        var byGrid = arrangement
            .Surfaces.Select(bodies.GridOf)
            .Distinct()
            .ToDictionary(grid => grid, grid => grid.NodesAt(rule));
        return arrangement.Surfaces.ToDictionary(body => body, body => byGrid[bodies.GridOf(body)]);
    }

    private SurfaceSamples SamplesOn(Dictionary<Body, Node[]> nodes, RealMatrix charges, int sourceDegree)
    {
        var surfaces = arrangement.Surfaces;
        var unknowns = Blocks.RangesOf(surfaces.Select(body => bodies.GridOf(body).Nodes.Length));
        var chargesOf = surfaces.Zip(unknowns.Select(charges.ColumnsIn)).ToDictionary();

        // A mirror gives half of the values.
        var mirror = half?.OnRule(bodies.Degree, nodes[surfaces[0]].Length / bodies.GridOf(surfaces[0]).Panels.Length);
        var targets = nodes.ToDictionary(each => each.Key, each => mirror?.Kept(each.Value) ?? each.Value);
        var direct = surfaces.ToDictionary(body => body, body => Traces.Zero(charges.Rows, targets[body].Length));
        var images = surfaces.ToDictionary(body => body, body => Traces.Zero(charges.Rows, targets[body].Length));
        foreach (var alike in bodies.Layout.Alike)
        {
            var solved = bodies.GridOf(alike[0].Source);
            var finer = new NodeGrid(solved.Panels, sourceDegree);
            (RealMatrix, Traces) UseOf(Pairing pairing) =>
                (
                    solved.Resampled(chargesOf[pairing.Source], finer.Nodes),
                    (pairing.Mirror is null ? direct : images)[pairing.Target]
                );
            var rings = bodies.TargetsOf(alike[0], targets[alike[0].Target]);
            AddLayers(finer, rings, Array.ConvertAll(alike, UseOf), bodies.SizeOf(alike[0].Source));
        }

        Traces Whole(Traces kept) =>
            mirror is null ? kept : new(mirror.Continued(kept.Fluxes), mirror.Continued(kept.Potentials));
        var onNodes = surfaces.Select(body => bodies.GridOf(body).Resampled(chargesOf[body], nodes[body]));
        return new(
            Blocks.RangesOf(surfaces.Select(body => nodes[body].Length)),
            OverATurn(Blocks.SideBySide(onNodes)),
            Joined(body => applied(body, nodes[body])),
            Joined(body => Whole(direct[body])),
            arrangement.Substrate is null ? null : Joined(body => images[body])
        );
    }

    /// <param name="uses">The charges of each source that these targets lie alike to, and what they add to.</param>
    private void AddLayers(NodeGrid sources, Target[] targets, (RealMatrix Charges, Traces Sum)[] uses, double size)
    {
        var layersAt = new NystromOperator(sources, order).Layers();
        for (int first = 0; first < targets.Length; first += TargetsOfATile)
        {
            var layers = layersAt(targets[first..Math.Min(targets.Length, first + TargetsOfATile)]);
            foreach (var (charges, sum) in uses)
            {
                sum.Fluxes.AddAt(first, charges.TimesTransposed(layers[0]), -1);
                sum.Potentials.AddAt(first, charges.TimesTransposed(layers[1]), 1 / size);
            }
        }
    }

    private Traces Joined(Func<Body, Traces> perRadian)
    {
        var joined = Traces.Joined([.. arrangement.Surfaces.Select(perRadian)]);
        return joined with { Fluxes = OverATurn(joined.Fluxes) };
    }

    private RealMatrix OverATurn(RealMatrix perRadian) => perRadian.Times(turn);
}
