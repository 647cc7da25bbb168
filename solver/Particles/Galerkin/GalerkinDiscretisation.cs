namespace SurfaceModes;

/// <summary>
/// The Galerkin discretisation of star-shaped bodies in any arrangement. Each body's charge per solid angle is a sum of
/// spherical harmonics, and the equation is tested with the same.
/// </summary>
internal sealed class GalerkinDiscretisation : IDiscretisation, IRetardable
{
    // Empirical: where the curvature jumps, the error falls as about this power of the degree.
    private const double OrderOnCylinders = 1.5;

    private const double WidestBand = 0.15;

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

    private double AspectRatio => parts.Max(part => part.Shape.AspectRatio);

    private Body[] Surfaces => arrangement.Surfaces;

    /// <summary>Solves each distinct solid at one degree, and couples them.</summary>
    public static GalerkinDiscretisation Of(Arrangement arrangement, int degree, double accuracy)
    {
        BoundaryBody Solve(Solid solid)
        {
            double aim = solid.PlainCylinder is null ? accuracy : Math.Max(accuracy, CylinderError.AccuracyOfGrids);
            return new(BoundaryMethod.SolveRoughly(ShapeOf(solid), degree, aim));
        }

        var solved = arrangement.Surfaces.Select(body => body.Solid).Distinct().ToDictionary(solid => solid, Solve);
        return new(arrangement, [.. arrangement.Surfaces.Select(body => solved[body.Solid])], accuracy);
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
        if (sources == UniformField.AlongAxes)
            return [Sector.OfEachSource(system)];

        (RealMatrix Drive, RealMatrix Readout)[] rows =
        [
            .. Surfaces.Zip(parts, (body, part) => RowsOf(sources, body, part)),
        ];
        RealMatrix[] drives = [.. rows.Select(each => each.Drive)];
        RealMatrix[] readouts = [.. rows.Select(each => each.Readout)];
        return [Sector.OfEachSource(new(arrangement, blocks, drives, readouts))];
    }

    public IModeSearch SearchModes() =>
        system.SearchModes(Volumes.Sum(), Math.Max(accuracy, ModalResponse.FullAccuracy));

    public IEnumerable<RetardedMode> RetardedModes(ModeFilter matter) =>
        HarmonicRetardation.Of(arrangement, this, matter);

    public Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field)
    {
        Complex[][][] byAxis =
        [
            .. Enumerable.Range(0, 3).Select(axis => field[axis] == 0 ? [] : system.Charges(media, axis)),
        ];
        var dipoles = new Reactions(arrangement, Project(UniformField.AlongAxes)).Dipoles(media, field, driven: null);
        Complex[] ChargeOf(BoundaryBody part, int surface)
        {
            double perArea = Math.Pow(arrangement.Scale / part.Shape.Size, 2);
            return Superposed(perArea * field, part.Operator.Rows, axis => byAxis[axis][surface]);
        }

        Complex[][] charges = [.. parts.Select(ChargeOf)];
        double perField = field.Length == 0 ? 0 : 1 / field.Length;
        Func<Vector3D, Induced> FieldOf(Body body, int surface)
        {
            var part = parts[surface];
            double size = part.Shape.Size;
            var charge = charges[surface];
            double polarizability = perField * dipoles[surface].Length / part.Volume;
            double unseen = perField * UnseenOn(surface, charges);
            var missed = part.MissedInField(media.ContrastOf(surface), polarizability);
            var ofUnseen = part.OfDriveBeyondDegree(media.ContrastOf(surface));
            var (x, y, z) = body.Orientation;
            return point =>
            {
                var (potential, own, distance) = part.FieldOf(charge, 1 / size * body.Own(point));
                bool isInside = body.DistanceOf(point) < 0;
                return new(size * potential, new(own.Dot(x), own.Dot(y), own.Dot(z)), isInside, distance)
                {
                    Missed = missed(distance, isInside),
                    OfNeighbours = unseen * ofUnseen(distance),
                };
            };
        }

        return [.. Surfaces.Select(FieldOf)];
    }

    public Findings Qualified(Findings findings, IReadOnlyList<Media> media)
    {
        // Empirical: the factor on a rod's own error.
        const double caution = 2;
        double MissedOn(Body body, int surface)
        {
            var contrasts = media.Select(each => each.ContrastOf(surface)).Where(contrast => contrast != 1);
            double ofEdges = body.Solid.PlainCylinder is { } plain ? CylinderError.OfPlain(plain, Degree, []) : 0;
            return parts[surface].Missed(contrasts) + caution * ofEdges;
        }

        return findings with
        {
            // On a sphere, degree l has L = ½ − 1/(4l + 2).
            UnresolvedBand = Math.Min(WidestBand, 1.5 * AspectRatio / (4 * Degree + 2)),
            LeastRemainder = LeastRemainder,
            Missed = Surfaces.Select(MissedOn).Max(),
            RoundOffGain = Math.Max(findings.RoundOffGain, AspectRatio * AspectRatio),
        };
    }

    public double LeastRemainder(int lowerDegree)
    {
        double OfCrease(Body body)
        {
            double? order = body.Solid.PlainCylinder is null
                ? BoundaryBody.OrderOf(ShapeOf(body.Solid))
                : OrderOnCylinders;
            return order is { } power ? 1 / (Math.Pow((double)Degree / lowerDegree, power) - 1) : 0;
        }

        return Surfaces.Max(body => Math.Max(OfCrease(body), RemainderInGap(body, lowerDegree)));
    }

    public IDiscretisation[] Coarser()
    {
        int period = parts.Max(part => part.Shape.Period);
        int lower = DegreePlan.Ladder(period, Degree).LastOrDefault(degree => degree < Degree);
        if (lower < 1)
            return [];

        // In a narrow gap each degree has grids of its own, and the errors of two can agree by chance.
        bool hasNearPair = arrangement.Pairings.Any(IsNear) && lower + 1 < Degree;
        int[] degrees = hasNearPair ? [lower, lower + 1] : [lower];
        return [.. degrees.Select(degree => Of(arrangement, degree, accuracy))];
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

    // The grid rises with the degree, so that the change between two degrees shows its error.
    private (RealMatrix Drive, RealMatrix Readout) RowsOf(SourceSet set, Body body, BoundaryBody part)
    {
        var sampled = new SampledBody(part, rings: 2 * part.Degree + 16);
        var (points, normals) = sampled.Whole;
        double size = part.Shape.Size;
        Vector3D PlaceOf(int k) => body.InSpace(size * points.Point(k));
        Vector3D AreaOf(int k) => Math.Pow(size / arrangement.Scale, 2) * (body.Orientation * normals.Point(k));
        RealMatrix HarmonicsOf(Func<ISource, int, double> value)
        {
            var values = RealMatrix.Of(set.Sources.Count, points.Columns, (source, k) => value(set.Sources[source], k));
            return sampled.Analyse(values).Transpose();
        }

        var drive = HarmonicsOf((source, k) => source.Field(PlaceOf(k)).Dot(AreaOf(k)));
        var readout = HarmonicsOf((source, k) => -source.Potential(PlaceOf(k)) / arrangement.Scale);
        return (drive, readout);
    }

    // Beyond one reach, the harmonics of a neighbour's flux fall from the start, and a lower degree shows the rest.
    private bool IsNear(Pairing pairing) =>
        pairing is { Mirror: null, IsSelf: false } && arrangement.GapOf(pairing) < pairing.Target.Solid.Reach;

    private double UnseenOn(int surface, Complex[][] charges)
    {
        var peaks =
            from block in blocks
            where block.Pairing.Target == Surfaces[surface] && IsNear(block.Pairing)
            let other = Array.IndexOf(Surfaces, block.Pairing.Source)
            select new UnseenFlux(block.Pairing, parts[surface], parts[other], block.Entries).Of(charges[other]);
        return peaks.Append(0).Max();
    }

    // A point charge at the gap g draws a share l²(1 + g)^(−2l) of its image from degree l. That still rises at low
    // degrees, where two of them could agree only because neither sees the neighbour yet.
    private double RemainderInGap(Body body, int lowerDegree)
    {
        const double most = 1e6;
        double decay = 2 * Math.Log(1 + Math.Min(most, arrangement.GapAround(body) / body.Solid.Reach));
        double Beyond(int l) => Math.Exp(-decay * (l - lowerDegree)) * (Math.Pow(decay * l + 1, 2) + 1);
        return Beyond(Degree) / Math.Max(Beyond(lowerDegree) - Beyond(Degree), Beyond(Degree) / most);
    }
}
