namespace SurfaceModes;

/// <summary>
/// The Galerkin discretisation of star-shaped bodies in any arrangement. Each body's charge per solid angle is a sum of
/// spherical harmonics, and the equation is tested with the same.
/// </summary>
internal sealed class GalerkinDiscretisation : IDiscretisation, IRetardable
{
    // Harmonics never reach this on a rod or a disc, so finer grids would only cost time.
    private const double AccuracyOnCylinders = 1e-6;

    private readonly Arrangement arrangement;
    private readonly BoundaryBody[] parts;
    private readonly double accuracy;
    private readonly (Pairing Pairing, RealMatrix Entries)[] blocks;
    private readonly CoupledSystem system;

    /// <param name="parts">One for each surface. Equal solids have the same.</param>
    /// <param name="accuracy">What the grids between the bodies aim at.</param>
    public GalerkinDiscretisation(Arrangement arrangement, BoundaryBody[] parts, double accuracy)
    {
        this.arrangement = arrangement;
        this.parts = parts;
        this.accuracy = accuracy;
        var partOf = Surfaces.Zip(parts).ToDictionary();
        var coupling = new HarmonicCoupling(arrangement, -Math.Log(accuracy));
        RealMatrix BlockOf(Pairing pairing) =>
            pairing.IsSelf
                ? partOf[pairing.Target].Operator
                : coupling.Between(pairing, partOf[pairing.Target], partOf[pairing.Source]);

        blocks = Pairing.Share(arrangement.Alike, BlockOf);
        var (drives, readouts) = InSpace(arrangement, parts);
        system = new(arrangement, blocks, drives, readouts);
    }

    public int Degree => parts.Max(part => part.Degree);

    public int Unknowns => system.Operator.Rows;

    public CoupledSystem System => system;

    /// <summary>One for each surface.</summary>
    public IReadOnlyList<BoundaryBody> Parts => parts;

    /// <summary>What the grids between the bodies aim at.</summary>
    public double Accuracy => accuracy;

    public IReadOnlyList<double> Volumes => [.. parts.Select(part => part.Volume)];

    public double VolumeError => parts.Max(part => part.Response.VolumeError);

    private Body[] Surfaces => arrangement.Surfaces;

    /// <summary>Solves each distinct solid at one degree, and couples them.</summary>
    public static GalerkinDiscretisation Of(Arrangement arrangement, int degree, double accuracy)
    {
        BoundaryBody Solve(Solid solid) => new(SolveAlone(solid, degree, accuracy));
        var solved = arrangement.Surfaces.Select(body => body.Solid).Distinct().ToDictionary(solid => solid, Solve);
        return new(arrangement, [.. arrangement.Surfaces.Select(body => solved[body.Solid])], accuracy);
    }

    /// <param name="accuracy">What the grids aim at. The default is round-off.</param>
    public static ModalResponse SolveAlone(Solid solid, int degree, double? accuracy)
    {
        double? aim = solid.PlainCylinder is null ? accuracy : Math.Max(accuracy ?? 0, AccuracyOnCylinders);
        return aim is { } rough
            ? BoundaryMethod.SolveRoughly(ShapeOf(solid), degree, rough)
            : BoundaryMethod.Solve(ShapeOf(solid), degree);
    }

    /// <summary>The shape of a solid that is star-shaped.</summary>
    public static Shape ShapeOf(Solid solid) =>
        solid.Shape ?? throw new InvalidOperationException("It is not star-shaped.");

    /// <summary>Each surface's drives and readouts, for the axes and the unit of the arrangement.</summary>
    public static (RealMatrix[] Drives, RealMatrix[] Readouts) InSpace(Arrangement arrangement, BoundaryBody[] parts)
    {
        // The rows are this power of a length.
        RealMatrix Turned(RealMatrix rows, Body body, int power)
        {
            var map = Math.Pow(ShapeOf(body.Solid).Size / arrangement.Scale, power) * body.Orientation;
            var turned = new RealMatrix(3, rows.Columns);
            Points.Map(map, rows, turned);
            return turned;
        }

        var drives = arrangement.Surfaces.Zip(parts, (body, part) => Turned(part.Drive, body, power: 2));
        var readouts = arrangement.Surfaces.Zip(parts, (body, part) => Turned(part.Readout, body, power: 1));
        return ([.. drives], [.. readouts]);
    }

    public IReadOnlyList<Sector> Project(SourceSet sources)
    {
        var own = sources == UniformField.AlongAxes ? system : SystemOf(sources);
        var sampler = new GalerkinSampler(arrangement, parts, blocks, accuracy);
        Sampling Sample(RealMatrix charges, double negligible) => sampler.Sample(sources, own, charges, negligible);
        return [Sector.OfEachSource(own) with { Sampler = Sample }];
    }

    public IModeSearch SearchModes() =>
        system.SearchModes(Volumes.Sum(), Math.Max(accuracy, ModalResponse.FullAccuracy));

    public ChargePicture Picture(int dark) => new HarmonicPicture(arrangement, this).Of();

    public IEnumerable<RetardedMode> RetardedModes(ModeFilter matter, bool isRough) =>
        HarmonicRetardation.Of(arrangement, this, matter);

    public Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field)
    {
        Complex[][][] byAxis =
        [
            .. Enumerable.Range(0, 3).Select(axis => field[axis] == 0 ? [] : system.Charges(media, axis)),
        ];
        Complex[] ChargeOn(int surface) =>
            Superposed(field, parts[surface].Operator.Rows, axis => byAxis[axis][surface]);
        return [.. Surfaces.Select((_, surface) => LayerOf(surface, ChargeOn(surface)))];
    }

    public Func<Vector3D, (Complex Potential, ComplexVector Field)> SingleLayer(SourceSet sources, Complex[][] charges)
    {
        Func<Vector3D, Induced>[] layers =
        [
            .. Surfaces.Select((_, surface) => LayerOf(surface, charges[0][system.RangeOf(surface)])),
        ];
        return point =>
        {
            var each = Array.ConvertAll(layers, layer => layer(point));
            return (
                each.Select(part => part.Potential).Aggregate(Complex.Add),
                each.Select(part => part.Field).Aggregate((sum, part) => sum + part)
            );
        };
    }

    private static Complex[] Superposed(Vector3D field, int count, Func<int, Complex[]> inUnitField)
    {
        var sum = new Complex[count];
        foreach (int axis in Enumerable.Range(0, 3).Where(axis => field[axis] != 0))
        {
            foreach (var (k, value) in inUnitField(axis).Index())
                sum[k] += field[axis] * value;
        }

        return sum;
    }

    private Func<Vector3D, Induced> LayerOf(int surface, Complex[] unknowns)
    {
        var (body, part) = (Surfaces[surface], parts[surface]);
        double size = part.Shape.Size;
        double perArea = Math.Pow(arrangement.Scale / size, 2);
        var charge = Array.ConvertAll(unknowns, each => perArea * each);
        var (x, y, z) = body.Orientation;
        return point =>
        {
            var (potential, own, error, distance) = part.FieldOf(charge, 1 / size * body.Own(point));
            var inSpace = new ComplexVector(own.Dot(x), own.Dot(y), own.Dot(z));
            return new(size * potential, inSpace, body.DistanceOf(point) < 0, distance) { QuadratureError = error };
        };
    }

    private CoupledSystem SystemOf(SourceSet sources)
    {
        (RealMatrix Drive, RealMatrix Readout) RowsOf(Body body, BoundaryBody part)
        {
            var nodes = part.Sampled(GalerkinSampler.RingsOfSources(part.Degree));
            var applied = GalerkinSampler.SourcesOn(nodes, body, arrangement, sources);
            return (nodes.Analyse(applied.Fluxes).Transpose(), nodes.Analyse(applied.Potentials).Transpose().Times(-1));
        }

        (RealMatrix Drive, RealMatrix Readout)[] rows = [.. Surfaces.Zip(parts, RowsOf)];
        return new(arrangement, blocks, [.. rows.Select(each => each.Drive)], [.. rows.Select(each => each.Readout)]);
    }
}
