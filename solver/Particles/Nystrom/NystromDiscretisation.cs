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
    private readonly ConcurrentDictionary<SourceSet, SourceWaves> waves = new();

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

    /// <summary>How much of a source's energy may lie in azimuthal orders that are not solved.</summary>
    public double UntreatedShare { get; init; } = 1e-16;

    public CoaxialLayout Layout { get; }

    /// <summary>The orders 0 and 1.</summary>
    public DipoleOrder[] DipoleOrders { get; }

    private Body[] Surfaces => Layout.Arrangement.Surfaces;

    public IReadOnlyList<Sector> Project(SourceSet sources)
    {
        if (sources != UniformField.AlongAxes)
            return WavesOf(sources).Sectors;

        Sector Along(Vector3D direction, int order)
        {
            var dipoles = DipoleOrders[order];
            var sampler = new RingSampler(this, dipoles.Half);
            Sampling Sample(RealMatrix charges, double _) =>
                sampler.Sample(new(order, charges), (body, nodes) => UnitFieldOn(body, nodes, order));
            return new(dipoles.Driven, RealMatrix.Of(3, 1, (axis, _) => direction[axis])) { Sampler = Sample };
        }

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
            var finer = new NodeGrid(GridOf(body).Panels, Degree + RingSampler.ExtraDegrees);
            Complex[] OnFiner(Complex[] charges, double factor) =>
                GridOf(body).Resampled(RealMatrix.PartsOf(charges), finer.Nodes).Combine([factor, new(0, factor)]);
            Complex[] alongOwnAxis = OnFiner(axialCharges[surface], sense / area);
            Complex[] across = OnFiner(transverseCharges[surface], 1 / area);
            var rings = new RingField(CommonAxis.ProfileOf(body), finer, alongOwnAxis, across)
            {
                Axis = sense * Layout.Axis.Direction,
            };
            return point => rings.At(point - body.Position, field);
        }

        return [.. Surfaces.Select(LayerOf)];
    }

    public Func<Vector3D, (Complex Potential, ComplexVector Field)> SingleLayer(SourceSet sources, Complex[][] charges)
    {
        WaveField LayerOf(Body body, int surface) =>
            new(this, body, WavesOf(sources), charges.Select(charge => charge[DipoleOrders[0].Whole.RangeOf(surface)]));
        WaveField[] layers = [.. Surfaces.Select(LayerOf)];
        return point =>
            layers
                .Select(layer => layer.At(point))
                .Aggregate((sum, part) => (sum.Potential + part.Potential, sum.Field + part.Field));
    }

    public ChargePicture Picture(int dark) => new RingPicture(this).Of(dark);

    /// <summary>For each order from 0 on, the blocks of ½ − K*.</summary>
    public (Pairing, RealMatrix)[][] BlocksUpTo(int highestOrder)
    {
        if (highestOrder <= 1)
            return [BlocksOf(0), BlocksOf(1)];

        var all = Pairing.Share(Layout.Alike, pairing =>
            NystromOperator.OfAllOrders(GridOf(pairing.Source), TargetsOf(pairing), highestOrder)
        );
        return
        [
            .. Enumerable
                .Range(0, highestOrder + 1)
                .Select(order => Array.ConvertAll(all, each => (each.Pairing, each.Work[order]))),
        ];
    }

    public IEnumerable<RetardedMode> RetardedModes(ModeFilter matter, bool isRough) =>
        Enumerable.Range(0, 2).SelectMany(order => new RingRetardation(Layout.Axis.Direction, order, matter).Of(this));

    public NodeGrid GridOf(Body body) => grids[Layout.Of(body)];

    /// <summary>The unit of a body's segments, in that of the arrangement.</summary>
    public double SizeOf(Body body) => CommonAxis.ProfileOf(body).Scale / Layout.Arrangement.Scale;

    /// <summary>A point of space, in the units and from the origin of a body's segments.</summary>
    public Planar InProfileOf(Body body, Vector3D point)
    {
        var profile = CommonAxis.ProfileOf(body);
        var axis = Layout.Axis.SenseOf(body) * Layout.Axis.Direction;
        var offset = point - body.Position;
        return 1 / profile.Scale * new Planar(offset.Cross(axis).Length, offset.Dot(axis) - profile.Centre);
    }

    /// <summary>The target's rings, in the units and from the origin of the source.</summary>
    /// <param name="nodes">The default is those of its grid.</param>
    public Target[] TargetsOf(Pairing pairing, Node[]? nodes = null)
    {
        nodes ??= GridOf(pairing.Target).Nodes;
        if (pairing.IsSelf)
            return [.. nodes.Select(node => node.AsTarget())];

        var map = Layout.Axis.MapOf(pairing);
        Target Mapped(Node node)
        {
            var normal = node.Normal with { Z = map.Sense * node.Normal.Z };
            return new(map.Of(node.Spot.Point), normal, map.Scaling * map.Scaling * node.Area);
        }

        return [.. nodes.Select(Mapped)];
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

    // A constant in the potential of a body and its cores changes nothing, so each is measured from its own middle.
    private Traces UnitFieldOn(Body body, Node[] nodes, int order)
    {
        double MiddleOf(Body each) =>
            each.Position.Dot(Layout.Axis.Direction) + Layout.Axis.SenseOf(each) * CommonAxis.ProfileOf(each).Centre;
        double offset =
            (MiddleOf(body) - MiddleOf(Layout.Arrangement.OutermostAround(body))) / Layout.Arrangement.Scale;
        double size = SizeOf(body);
        int sense = Layout.Axis.SenseOf(body);
        double Across(Node node) => order == 0 ? sense * node.Normal.Z : node.Normal.Rho;
        double Along(Node node) => order == 0 ? offset + sense * size * node.Spot.Point.Z : size * node.Spot.Rho;
        return new(
            Row([.. nodes.Select(node => node.Area * Across(node))], size * size),
            Row([.. nodes.Select(Along)], -1)
        );
    }

    private SourceWaves WavesOf(SourceSet sources) => waves.GetOrAdd(sources, _ => new(this, sources));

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
