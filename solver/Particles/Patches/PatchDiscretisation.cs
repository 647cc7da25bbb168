namespace SurfaceModes;

/// <summary>
/// The Galerkin discretisation of any surfaces by curved patches. On each, the charge for each unit of its parameters
/// is a polynomial, and the equation is tested with the same. Mirrors split it by parity.
/// </summary>
internal sealed class PatchDiscretisation : IDiscretisation, IRetardable
{
    // D needs only a few digits, and for a warning three. A potential is far smoother than its charge.
    private const double GainOfRetardation = 9;
    private const int OrderOfRoughRetardation = 3;
    private const double ResidualOfRoughModes = 1e-5;

    // The iterations aim at these shares of the quadrature's accuracy.
    private const double ShareOfSolutions = 0.1;
    private const double ShareOfModes = 10;

    private readonly PatchGrid grid;
    private readonly PatchOperator matrices;
    private readonly Lazy<PatchGrid> finer;
    private readonly Lazy<(PatchSector Sector, CoupledSystem System)[]> inUniformFields;

    public PatchDiscretisation(PatchLayout layout, PatchRules rules)
    {
        grid = new(new(layout, rules), rules);
        finer = new(() => new(grid.Tree, rules.Finer));
        matrices = new(grid);
        inUniformFields = new(() => SystemsOf(PatchSector.OfUniformFields(Frame)));
        Volumes = VolumesOn(grid.Far);
    }

    public int Degree => Rules.Order;

    public int Unknowns => grid.Unknowns;

    /// <summary>In the order of the unknowns.</summary>
    public PatchLayout Layout => grid.Tree.Layout;

    /// <summary>False if it is to list no modes.</summary>
    public bool HasModes { get; init; } = true;

    public PatchRules Rules => grid.Rules;

    /// <summary>A body's mirror image has no patches, so its volume stands with the body's own.</summary>
    public IReadOnlyList<double> Volumes { get; }

    public double VolumeError =>
        1e-14
        + 2 * Math.Abs(VolumesOn(new(Layout.Patches, SquareRule.Gauss(2 * Rules.FarNodes))).Sum() / Volumes.Sum() - 1);

    private PatchFrame Frame => Layout.Frame;

    private (PatchSector Sector, CoupledSystem System)[] Uniform => inUniformFields.Value;

    private double Accuracy => Math.Exp(-Rules.Gain);

    private double VolumeInUnit => Volumes.Sum() / Math.Pow(Frame.Bodies.Scale, 3);

    public IDiscretisation Unfolded() =>
        Frame.Mirrors == default ? this : new PatchDiscretisation(Layout.Unfolded(), Rules);

    public IReadOnlyList<Sector> Project(SourceSet sources) =>
        SectorsOf(sources == UniformField.AlongAxes ? Uniform : SystemsOf(PatchSector.Of(Frame, sources)));

    public ChargePicture Picture(int dark)
    {
        var undriven = Frame.Mirrors.Subsets.Except(Uniform.Select(part => part.Sector.Parity)).Where(_ => dark > 0);
        (PatchSector Sector, CoupledSystem)[] parts =
        [
            .. Uniform,
            .. SystemsOf([.. undriven.Select(PatchSector.Undriven)]),
        ];
        var picture = new PatchPicture(grid);
        ModalPart PartOf(Sector sector, Flip parity) =>
            new(sector, [new(sector.Shares, charge => picture.DensityOf(charge, parity))]);
        return new(picture.Grids(), [.. SectorsOf(parts).Zip(parts.Select(part => part.Sector.Parity), PartOf)]);
    }

    public IModeSearch SearchModes()
    {
        if (!HasModes)
            return new NoModes(Uniform.Length);

        double tolerance = Math.Max(ModalResponse.FullAccuracy, ShareOfModes * Accuracy);
        OperatorModes[] driven =
        [
            .. Uniform.Select(part => new OperatorModes(InUnitFields(part.Sector, part.System), tolerance)),
        ];
        return new PatchModes(driven, OfEveryParity, VolumeInUnit, Frame.Bodies.Continuum);
    }

    public IEnumerable<RetardedMode> RetardedModes(ModeFilter matter, bool isRough)
    {
        int order = isRough ? Math.Min(Degree, OrderOfRoughRetardation) : Degree;
        var ofPairs = new PatchGrid(grid.Tree, Rules with { Order = order, Gain = GainOfRetardation });
        return Uniform.SelectMany(part =>
        {
            var (sector, system) = part;
            var pairs = new PatchRetardation(ofPairs, sector.Parity, Degree);
            var form = new RetardationForm(pairs, sector.Shares.Times(system.Drives), Frame.Bodies.Scale);
            form = isRough ? form with { RitzResidual = ResidualOfRoughModes } : form;
            return form.ModesOf(system.Operator, sector.Shares.Times(system.Readouts), Volumes.Sum(), matter);
        });
    }

    public Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field)
    {
        (Flip, Complex[]) ChargeOf(PatchSector sector, CoupledSystem system, int drive)
        {
            double strength = field.Dot(sector.Shares.Point(drive));
            var inUnitField = strength == 0 ? new Complex[Unknowns] : system.Solver(drive, null, null)(media);
            return (sector.Parity, Array.ConvertAll(inUnitField, charge => strength * charge));
        }

        (Flip, Complex[])[] parts =
        [
            .. Uniform.SelectMany(
                part => Enumerable.Range(0, part.Sector.Shares.Columns),
                (part, drive) => ChargeOf(part.Sector, part.System, drive)
            ),
        ];
        var (fine, rough) = (new PatchField(finer.Value, parts), new PatchField(grid, parts));

        // The first surface has the field of all, since a mirror may hide one in another.
        Induced At(Vector3D point, Body body, bool isFirst)
        {
            var (potential, own) = isFirst ? fine.At(point) : default;
            double distance = body.DistanceOf(point);
            return new(potential, own, distance < 0, Math.Abs(distance) / body.Solid.Size)
            {
                QuadratureError = () => isFirst ? (rough.At(point).Field - own).Length : 0,
            };
        }

        return
        [
            .. Frame.Bodies.Surfaces.Select(
                (body, surface) => (Func<Vector3D, Induced>)(point => At(point, body, surface == 0))
            ),
        ];
    }

    public Func<Vector3D, (Complex Potential, ComplexVector Field)> SingleLayer(
        SourceSet sources,
        Complex[][] charges
    ) => new PatchField(finer.Value, [.. Frame.Mirrors.Subsets.Zip(charges)]).At;

    private Sector[] SectorsOf((PatchSector, CoupledSystem)[] parts)
    {
        var sampler = new Lazy<PatchSampler>(() => new(finer.Value));
        Sector SectorOf((PatchSector Sector, CoupledSystem System) part) =>
            new(part.System, part.Sector.Shares)
            {
                Announce = charges => sampler.Value.Announce(part.Sector.Parity, charges),
                Sampler = (charges, _) => sampler.Value.Sample(part.Sector, part.System, charges),
            };
        return Array.ConvertAll(parts, part => SectorOf(part));
    }

    private ModalSystem InUnitFields(PatchSector sector, CoupledSystem system) =>
        new(system.Operator, sector.Shares.Times(system.Drives), sector.Shares.Times(system.Readouts), VolumeInUnit);

    private (ModalSystem, int)[] OfEveryParity()
    {
        Flip[] bright = [.. Uniform.Select(part => part.Sector.Parity)];
        Flip[] dark = [.. Frame.Mirrors.Subsets.Except(bright)];
        var none = new RealMatrix(3, Unknowns);
        var ofDark = matrices.Of(dark).Select(each => new ModalSystem(each.Direct, none, none, VolumeInUnit));
        var all = Uniform.Select(part => InUnitFields(part.Sector, part.System)).Concat(ofDark);

        // A closed surface has a net charge only if the charge is even in each mirror that cuts it.
        var shells = Layout.Patches.Select(PatchLayout.ShellOf).Distinct();
        int NetChargesIn(Flip parity) => shells.Count(shell => parity.Within(Layout.MirrorsOf(shell)) == default);
        return [.. all.Zip(bright.Concat(dark).Select(NetChargesIn))];
    }

    private (PatchSector, CoupledSystem)[] SystemsOf(PatchSector[] sectors)
    {
        var surfaces = Blocks.RangesOf(grid.Tree.CountsBySurface.Select(count => count * Rules.Size));
        CoupledSystem SystemOf(PatchSector sector, (IOperator, IOperator) operators)
        {
            var (fluxes, potentials) = sector.Applied(grid.Far);
            var (drives, readouts) = (grid.Tested(grid.Far, fluxes), grid.OnBasis(grid.Far, potentials).Times(-1));
            return new(
                Frame.Bodies,
                operators,
                [.. surfaces.Select(drives.ColumnsIn)],
                [.. surfaces.Select(readouts.ColumnsIn)]
            )
            {
                Residual = Math.Max(1e-14, ShareOfSolutions * Accuracy),
            };
        }

        return
        [
            .. sectors.Zip(matrices.Of([.. sectors.Select(sector => sector.Parity)]), (sector, own) =>
                (sector, SystemOf(sector, own))
            ),
        ];
    }

    // A third of ∮ x·n dS. It is about a point of the surface, moved into the planes that cut it.
    private double[] VolumesOn(NodeSet nodes)
    {
        var surfaces = Frame.Bodies.Surfaces;
        double unit = Frame.Mirrors.Subsets.Length * Math.Pow(Frame.Bodies.Scale, 3) / 3;
        double[] volumes = new double[surfaces.Length];
        foreach (
            var shell in Layout.Patches.Index().GroupBy(each => PatchLayout.ShellOf(each.Item), each => each.Index)
        )
        {
            var any = nodes.Points.Point(nodes.FirstOf(shell.First()));
            var cut = Layout.MirrorsOf(shell.Key);
            var origin = Vector3D.Of(axis => cut.Has(axis) ? 0 : any[axis]);
            volumes[shell.Key.Surface] +=
                unit * shell.Sum(patch => nodes.Integral(patch, probe => probe.Normal.Dot(probe.Point - origin)));
        }

        return volumes;
    }
}
