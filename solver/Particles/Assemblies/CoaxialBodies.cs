namespace SurfaceModes;

/// <summary>
/// Bodies on one axis, by the method for bodies of revolution. Each azimuthal order has its own system.
/// </summary>
internal sealed class CoaxialBodies : IDiscreteBodies
{
    private readonly CoaxialLayout layout;
    private readonly Dictionary<PanelLayout, NodeGrid> grids;
    private readonly CoupledSystem axial;
    private readonly CoupledSystem transverse;
    private readonly Lazy<RevolutionModes> modes;

    public CoaxialBodies(CoaxialLayout layout, int degree)
    {
        this.layout = layout;
        Degree = degree;
        grids = Surfaces
            .Select(layout.Of)
            .Distinct()
            .ToDictionary(panels => panels, panels => new NodeGrid(panels, degree));
        var blocks = layout.Alike.ToDictionary(alike => alike[0], alike => DipoleBlocksOf(alike[0]));
        axial = SystemOf(0, pairing => blocks[pairing][0]);
        transverse = SystemOf(1, pairing => blocks[pairing][1]);
        modes = new(FindModes);
    }

    public int Degree { get; }

    public int Unknowns => axial.Operator.Rows;

    public IReadOnlyList<double> Volumes => [.. Surfaces.Select(body => CommonAxis.ProfileOf(body).Volume)];

    public double UnresolvedBand => layout.UnresolvedBand(Degree);

    public CoaxialLayout Layout => layout;

    /// <summary>Those of the orders 0 and 1.</summary>
    public CoupledSystem[] Systems => [axial, transverse];

    private Body[] Surfaces => layout.Arrangement.Surfaces;

    private double UnitVolume => Math.Pow(layout.Arrangement.Scale, 3);

    public (Mode[] Modes, double Leak) Brightest() => modes.Value.Brightest();

    public Mode[] Bright() => modes.Value.Bright();

    public Mode[] All() => modes.Value.All();

    public void Prepare(IReadOnlyList<Media> spectrum, double residual) =>
        Array.ForEach(Systems, system => system.Prepare(spectrum, residual));

    public ComplexVector[] Dipoles(Media media, Vector3D field, int? driven)
    {
        var along = field.Dot(layout.Axis.Direction) * layout.Axis.Direction;
        ComplexVector[] From(CoupledSystem system, Vector3D part)
        {
            var sizes = part.Length == 0 ? new Complex[Surfaces.Length] : system.Dipoles(media, 0, driven);
            return [.. sizes.Select(size => UnitVolume * size * ComplexVector.Of(part))];
        }

        return [.. From(axial, along).Zip(From(transverse, field - along), (first, second) => first + second)];
    }

    public Func<Vector3D, Induced>[] Fields(Media media, Vector3D field)
    {
        var axialCharges = axial.Charges(media, 0);
        var transverseCharges = transverse.Charges(media, 0);
        Func<Vector3D, Induced> FieldOf(Body body, int surface)
        {
            int sense = layout.Axis.SenseOf(body);
            double area = Math.Pow(SizeOf(body), 2);
            Complex[] alongOwnAxis = [.. axialCharges[surface].Select(charge => sense * charge / area)];
            Complex[] across = [.. transverseCharges[surface].Select(charge => charge / area)];
            var rings = new RingField(CommonAxis.ProfileOf(body), GridOf(body), alongOwnAxis, across)
            {
                Axis = sense * layout.Axis.Direction,
            };
            return point => rings.At(point - body.Position, field);
        }

        return [.. Surfaces.Select(FieldOf)];
    }

    public Findings Qualified(Findings findings, IReadOnlyList<Media> media)
    {
        double? PowerOf(Body body, int surface) =>
            Arrangement
                .ContinuumOf(body)
                ?.PowerAt(media.Select(each => each.ContrastOf(surface)).Where(contrast => contrast != 1));

        return findings with
        {
            EdgePower = Surfaces.Select(PowerOf).Min(),
        };
    }

    // The panels follow the gaps, so the changes themselves show how the error falls.
    public double LeastRemainder(int lowerDegree) => 0;

    public IDiscreteBodies[] Coarser() =>
        [.. RevolutionMethod.DegreesUnder(Degree).Select(lower => new CoaxialBodies(layout, lower))];

    public NodeGrid GridOf(Body body) => grids[layout.Of(body)];

    /// <summary>The unit of a body's legs, in that of the arrangement.</summary>
    public double SizeOf(Body body) => CommonAxis.ProfileOf(body).Scale / layout.Arrangement.Scale;

    /// <summary>The target's rings, in the units and from the origin of the source.</summary>
    public Target[] TargetsOf(Pairing pairing) =>
        [.. GridOf(pairing.Target).Nodes.Select(layout.Axis.MapOf(pairing).Of)];

    private static RealMatrix Row(double[] values, double factor) =>
        RealMatrix.Of(1, values.Length, (_, j) => factor * values[j]);

    private CoupledSystem SystemOf(int order, Func<Pairing, RealMatrix> blockOf)
    {
        double SenseOf(Body body) => order == 0 ? layout.Axis.SenseOf(body) : 1;
        RealMatrix DriveOf(Body body) => Row(GridOf(body).Drive(order), SenseOf(body) * Math.Pow(SizeOf(body), 2));
        RealMatrix ReadoutOf(Body body) => Row(GridOf(body).Readout(order), SenseOf(body) * SizeOf(body));

        var blocks =
            from alike in layout.Alike
            let entries = blockOf(alike[0])
            from pairing in alike
            select (pairing, entries);
        return new(layout.Arrangement, blocks, [.. Surfaces.Select(DriveOf)], [.. Surfaces.Select(ReadoutOf)]);
    }

    private RealMatrix[] DipoleBlocksOf(Pairing pairing)
    {
        var sources = GridOf(pairing.Source);
        return pairing.IsSelf
            ? RingOperator.OfDipoles(sources)
            : new DipoleQuadrature(sources).Towards(TargetsOf(pairing));
    }

    private RealMatrix BlockOf(Pairing pairing, int order)
    {
        var sources = new RingOperator(GridOf(pairing.Source), order);
        return pairing.IsSelf ? sources.Assemble() : sources.Towards(TargetsOf(pairing));
    }

    private RevolutionModes FindModes()
    {
        OrderSystem Of(CoupledSystem system)
        {
            double[] drive = system.Drives[0][..Unknowns].ToArray();
            double[] readout = system.Readouts[0][..Unknowns].ToArray();
            return new(system.Operator, system.SpaceOf(0), drive, readout, Volumes.Sum() / UnitVolume);
        }

        return new(layout.Axis.Direction, Of(axial), Of(transverse), order =>
            SystemOf(order, pairing => BlockOf(pairing, order)).Operator
        )
        {
            Continuum = layout.Arrangement.Continuum,
            Surfaces = Surfaces.Length,
        };
    }
}
