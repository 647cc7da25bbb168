using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// The Nyström discretisation of bodies on one axis. The unknowns are the charges of rings, and each azimuthal order
/// has its own system.
/// </summary>
internal sealed class NystromDiscretisation : IDiscretisation, IRetardable
{
    public const int LeastDegree = 3;

    private readonly Dictionary<PanelLayout, NodeGrid> grids;
    private readonly ConcurrentDictionary<int, (Pairing, RealMatrix)[]> blocksByOrder = new();

    public NystromDiscretisation(CoaxialLayout layout, int degree)
    {
        Layout = layout;
        Degree = degree;
        grids = Surfaces
            .Select(layout.Of)
            .Distinct()
            .ToDictionary(panels => panels, panels => new NodeGrid(panels, degree));

        // The two orders that a uniform field drives share their integrals.
        var both = Pairing.Share(layout.Alike, DipoleBlocksOf);
        blocksByOrder[0] = [.. both.Select(each => (each.Pairing, each.Work[0]))];
        blocksByOrder[1] = [.. both.Select(each => (each.Pairing, each.Work[1]))];
        DipoleOrders = [DipoleOrderOf(0), DipoleOrderOf(1)];
    }

    public int Degree { get; }

    public int Unknowns => DipoleOrders[0].Whole.Operator.Rows;

    public IReadOnlyList<double> Volumes => [.. Surfaces.Select(body => CommonAxis.ProfileOf(body).Volume)];

    public CoaxialLayout Layout { get; }

    /// <summary>The orders 0 and 1.</summary>
    public DipoleOrder[] DipoleOrders { get; }

    private Body[] Surfaces => Layout.Arrangement.Surfaces;

    public IReadOnlyList<Sector> Project(SourceSet sources)
    {
        if (sources != UniformField.AlongAxes)
            return ProjectOnAllOrders(sources);

        Sector Along(Vector3D direction, int order) =>
            new(DipoleOrders[order].Driven, RealMatrix.Of(3, 1, (axis, _) => direction[axis]));

        var (first, second) = Layout.Axis.Across();
        return [Along(Layout.Axis.Direction, order: 0), Along(first, order: 1), Along(second, order: 1)];
    }

    public IModeSearch SearchModes()
    {
        double volume = Volumes.Sum() / Math.Pow(Layout.Arrangement.Scale, 3);
        RitzSearch axial = new(DipoleOrders[0], volume);
        RitzSearch transverse = new(DipoleOrders[1], volume);
        IOperator OperatorOf(int order) => InUniformField(order).Operator;

        return new RevolutionModes(Layout.Axis, axial, transverse, OperatorOf)
        {
            Continuum = Layout.Arrangement.Continuum,
            Surfaces = Surfaces.Length,
        };
    }

    public Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field)
    {
        var axialCharges = DipoleOrders[0].Charges(media);
        var transverseCharges = DipoleOrders[1].Charges(media);
        Func<Vector3D, Induced> LayerOf(Body body, int surface)
        {
            int sense = Layout.Axis.SenseOf(body);
            double area = Math.Pow(SizeOf(body), 2);
            Complex[] alongOwnAxis = [.. axialCharges[surface].Select(charge => sense * charge / area)];
            Complex[] across = [.. transverseCharges[surface].Select(charge => charge / area)];
            var rings = new RingField(CommonAxis.ProfileOf(body), GridOf(body), alongOwnAxis, across)
            {
                Axis = sense * Layout.Axis.Direction,
            };
            return point => rings.At(point - body.Position, field);
        }

        return [.. Surfaces.Select(LayerOf)];
    }

    public IEnumerable<RetardedMode> RetardedModes(ModeFilter matter) =>
        Enumerable.Range(0, 2).SelectMany(order => new RingRetardation(Layout.Axis.Direction, order, matter).Of(this));

    // Each degree takes the panels at an edge deeper by a fixed factor.
    public Findings Qualified(Findings findings, IReadOnlyList<Media> media)
    {
        double? PowerOf(Body body, int surface)
        {
            var contrasts = media.Select(each => each.ContrastOf(surface)).Where(contrast => contrast != 1);
            return Arrangement.ContinuumOf(body)?.PowerAt(contrasts);
        }

        return findings with
        {
            UnresolvedBand = Layout.UnresolvedBand(Degree),
            DecayAtEdges = PanelLayout.DepthPerDegree * Surfaces.Select(PowerOf).Min(),
        };
    }

    // One lower degree alone agrees by chance at some points.
    public IDiscretisation[] Coarser()
    {
        int lower = Degree - Math.Max(2, Degree / 5);
        return lower < LeastDegree
            ? []
            : [new NystromDiscretisation(Layout, lower), new NystromDiscretisation(Layout, lower + 1)];
    }

    public NodeGrid GridOf(Body body) => grids[Layout.Of(body)];

    /// <summary>The unit of a body's segments, in that of the arrangement.</summary>
    public double SizeOf(Body body) => CommonAxis.ProfileOf(body).Scale / Layout.Arrangement.Scale;

    /// <summary>The target's rings, in the units and from the origin of the source.</summary>
    public Target[] TargetsOf(Pairing pairing)
    {
        var map = Layout.Axis.MapOf(pairing);
        Target Mapped(Node node)
        {
            var normal = node.Normal with { Z = map.Sense * node.Normal.Z };
            return new(map.Of(node.Spot.Point), normal, map.Scaling * map.Scaling * node.Area);
        }

        return [.. GridOf(pairing.Target).Nodes.Select(Mapped)];
    }

    private static RealMatrix Row(double[] values, double factor) =>
        RealMatrix.Of(1, values.Length, (_, j) => factor * values[j]);

    private (Pairing, RealMatrix)[] BlocksOf(int order) =>
        blocksByOrder.GetOrAdd(order, _ => Pairing.Share(Layout.Alike, pairing => BlockOf(pairing, order)));

    private DipoleOrder DipoleOrderOf(int order)
    {
        var whole = InUniformField(order);
        var half = Layout.Arrangement.IsLone ? MirrorHalf.DrivenIn(GridOf(Surfaces[0]), order) : null;
        return new(Layout.Arrangement, whole, half);
    }

    private CoupledSystem InUniformField(int order)
    {
        double SenseOf(Body body) => order == 0 ? Layout.Axis.SenseOf(body) : 1;
        RealMatrix DriveOf(Body body) => Row(GridOf(body).Drive(order), SenseOf(body) * Math.Pow(SizeOf(body), 2));
        RealMatrix ReadoutOf(Body body) => Row(GridOf(body).Readout(order), SenseOf(body) * SizeOf(body));

        return new(Layout.Arrangement, BlocksOf(order), [.. Surfaces.Select(DriveOf)], [.. Surfaces.Select(ReadoutOf)]);
    }

    // The orders rise with the degree, so that the change between two degrees shows those that are left out.
    private Sector[] ProjectOnAllOrders(SourceSet sources)
    {
        // A reaction is quadratic in the drive, so a smaller share of that is round-off.
        const double negligible = 1e-8;
        int highestOrder = Math.Min(Degree, RingIntegrals.MaxOrder);
        RingSamples[] samples =
        [
            .. Surfaces.Select(body => new RingSamples(Layout, body, GridOf(body), sources, highestOrder)),
        ];
        double least = negligible * samples.Max(each => each.LargestFlux);

        List<Sector> sectors = [];
        foreach (var wave in AzimuthalWave.UpTo(highestOrder))
        {
            RealMatrix[] drives = [.. samples.Select(each => each.Drive(wave))];
            if (sectors.Count > 0 && drives.All(drive => RingSamples.Largest(drive) <= least))
                continue;

            RealMatrix[] readouts = [.. samples.Select(each => each.Readout(wave))];
            sectors.Add(Sector.OfEachSource(new(Layout.Arrangement, BlocksOf(wave.Order), drives, readouts)));
        }

        return [.. sectors];
    }

    private RealMatrix[] DipoleBlocksOf(Pairing pairing)
    {
        var sources = GridOf(pairing.Source);
        return pairing.IsSelf
            ? NystromOperator.OfDipoles(sources)
            : new DipoleQuadrature(sources).Towards(TargetsOf(pairing));
    }

    private RealMatrix BlockOf(Pairing pairing, int order)
    {
        var sources = new NystromOperator(GridOf(pairing.Source), order);
        return pairing.IsSelf ? sources.Assemble() : sources.Towards(TargetsOf(pairing));
    }
}
