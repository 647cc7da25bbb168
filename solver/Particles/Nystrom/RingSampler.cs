namespace SurfaceModes;

/// <summary>
/// Evaluates charges between the nodes that they were solved on. The charge jumps at the ends of its panels, and its
/// flux has a logarithm there, so the rules are drawn towards those ends. Lengths are in the arrangement's unit.
/// </summary>
/// <param name="half">If given, the charges are those of this half of a lone body.</param>
internal sealed class RingSampler(NystromDiscretisation bodies, MirrorHalf? half = null)
{
    /// <summary>
    /// A panel's polynomial is integrated to round-off by the rules of one with so many degrees more.
    /// </summary>
    public const int ExtraDegrees = 8;

    // In K*σ, between faces that are not close. The recurrence over the orders loses some more.
    private const double RoundOff = 3e-14;
    private const double RoundOffOfHigherOrders = 1e-12;

    private readonly Arrangement arrangement = bodies.Layout.Arrangement;
    private readonly Lock turn = new();
    private readonly List<RingCharges> announced = [];
    private readonly Dictionary<RealMatrix, (SurfaceSamples Fine, SurfaceSamples Rough)> evaluated = [];
    private readonly RingNodes?[] places = new RingNodes[2];
    private bool hasManyOrders;

    public Dictionary<Body, Node[]> Fine => field ??= NodesOn(DrawnToEnds(2 * bodies.Degree + 6));

    public Dictionary<Body, Node[]> Rough => field ??= NodesOn(DrawnToEnds(3 * bodies.Degree / 2 + 5));

    /// <inheritdoc cref="ISector.Announce"/>
    public void Announce(RingCharges charges)
    {
        lock (turn)
            announced.Add(charges);
    }

    /// <param name="charges">Over the nodes of all surfaces.</param>
    /// <param name="applied">The sources on some nodes of a body, with fluxes per radian.</param>
    public Sampling Sample(RingCharges charges, Func<Body, Node[], Traces> applied)
    {
        var (fine, rough, nodes) = Evaluated(charges);
        Traces AppliedOn(Dictionary<Body, Node[]> rule) => Joined(body => applied(body, rule[body]), charges.Order);
        double least = hasManyOrders ? RoundOffOfHigherOrders : RoundOff;
        return new(
            fine with
            {
                Applied = AppliedOn(Fine),
            },
            rough with
            {
                Applied = AppliedOn(Rough),
            },
            nodes,
            least * Math.Max(arrangement.AspectRatio, arrangement.RoundOffInGaps),
            bodies.Degree
        );
    }

    // u = t(3 − t²)/2, with a Gauss rule in t.
    private static (double Node, double Weight)[] DrawnToEnds(int count) =>
        [
            .. GaussLegendre
                .On(-1, 1, count)
                .Select(t => (t.Node * (3 - t.Node * t.Node) / 2, 1.5 * (1 - t.Node * t.Node) * t.Weight)),
        ];

    private static RealMatrix OverATurn(RealMatrix perRadian, int order) =>
        perRadian.Times(new AzimuthalWave(order, IsSine: false).Norm);

    private (SurfaceSamples Fine, SurfaceSamples Rough, RingNodes Nodes) Evaluated(RingCharges charges)
    {
        lock (turn)
        {
            if (!evaluated.ContainsKey(charges.Rows))
                EvaluateTogether([.. announced.Union([charges])]);
            evaluated.Remove(charges.Rows, out var samples);

            // A profile's charge has less energy with each order, so that of order 1 covers all above it.
            int order = Math.Min(charges.Order, 1);
            return (
                samples.Fine,
                samples.Rough,
                places[order] ??= new(bodies, Fine, order, keepsKernels: hasManyOrders)
            );
        }
    }

    private void EvaluateTogether(RingCharges[] all)
    {
        announced.Clear();
        hasManyOrders |= all.Any(each => each.Order > 1);
        RingCharges[] whole = [.. all.Select(each => each with { Rows = half?.Unfold(each.Rows) ?? each.Rows })];
        var fine = SamplesOn(Fine, whole, sourceDegree: bodies.Degree + ExtraDegrees);
        var rough = SamplesOn(Rough, whole, sourceDegree: bodies.Degree + ExtraDegrees - 3);
        foreach (var (k, each) in all.Index())
            evaluated[each.Rows] = (fine[k], rough[k]);
    }

    private Dictionary<Body, Node[]> NodesOn((double, double)[] rule)
    {
        var byGrid = arrangement
            .Surfaces.Select(bodies.GridOf)
            .Distinct()
            .ToDictionary(grid => grid, grid => grid.NodesAt(rule));
        return arrangement.Surfaces.ToDictionary(body => body, body => byGrid[bodies.GridOf(body)]);
    }

    // Their sources are still to be filled in.
    private SurfaceSamples[] SamplesOn(Dictionary<Body, Node[]> nodes, RingCharges[] all, int sourceDegree)
    {
        var surfaces = arrangement.Surfaces;
        var unknowns = surfaces
            .Zip(Blocks.RangesOf(surfaces.Select(body => bodies.GridOf(body).Nodes.Length)))
            .ToDictionary();
        RealMatrix Resampled(int k, Body body, Node[] others) =>
            bodies.GridOf(body).Resampled(all[k].Rows.ColumnsIn(unknowns[body]), others);

        // A mirror gives half of the values.
        var mirror = half?.OnRule(bodies.Degree, nodes[surfaces[0]].Length / bodies.GridOf(surfaces[0]).Panels.Length);
        var targets = nodes.ToDictionary(each => each.Key, each => mirror?.Kept(each.Value) ?? each.Value);
        Dictionary<Body, Traces> Zeros(RingCharges charges) =>
            surfaces.ToDictionary(body => body, body => Traces.Zero(charges.Rows.Rows, targets[body].Length));
        var direct = Array.ConvertAll(all, Zeros);
        var images = arrangement.Substrate is null ? [] : Array.ConvertAll(all, Zeros);
        foreach (var alike in bodies.Layout.Alike)
        {
            var finer = new NodeGrid(bodies.GridOf(alike[0].Source).Panels, sourceDegree);
            var uses =
                from pairing in alike
                from k in Enumerable.Range(0, all.Length)
                let sums = pairing.Mirror is null ? direct : images
                select (all[k] with { Rows = Resampled(k, pairing.Source, finer.Nodes) }, sums[k][pairing.Target]);
            var rings = bodies.TargetsOf(alike[0], targets[alike[0].Target]);
            new RingLayers(finer, rings, bodies.SizeOf(alike[0].Source)).Add([.. uses]);
        }

        Traces Whole(Traces kept) =>
            mirror is null ? kept : new(mirror.Continued(kept.Fluxes), mirror.Continued(kept.Potentials));
        SurfaceSamples SamplesOf(RingCharges charges, int k) =>
            new(
                Blocks.RangesOf(surfaces.Select(body => nodes[body].Length)),
                OverATurn(Blocks.SideBySide(surfaces.Select(body => Resampled(k, body, nodes[body]))), charges.Order),
                Traces.Zero(0, 0),
                Joined(body => Whole(direct[k][body]), charges.Order),
                arrangement.Substrate is null ? null : Joined(body => images[k][body], charges.Order)
            );
        return [.. all.Select(SamplesOf)];
    }

    private Traces Joined(Func<Body, Traces> perRadian, int order)
    {
        var joined = Traces.Joined([.. arrangement.Surfaces.Select(perRadian)]);
        return joined with { Fluxes = OverATurn(joined.Fluxes, order) };
    }
}
