namespace SurfaceModes.Studies;

/// <summary>
/// A square of points in the xy-plane, at which electrons pass along z. Those that symmetry makes equal are solved
/// once.
/// </summary>
internal sealed class ImpactPoints
{
    // The map's half-width goes this many of the bodies' scale beyond them.
    private const double Margin = 0.8;

    // Places that agree to this share of the half-width are the same but for round-off.
    private const double SamePlace = 1e-10;

    private readonly Arrangement bodies;

    /// <param name="count">Points along each side.</param>
    public ImpactPoints(Arrangement bodies, MapWindow window, int count)
    {
        this.bodies = bodies;
        Count = count;
        Centre = window.Centre ?? bodies.Centre;
        HalfWidth = window.Width / 2 ?? ReachAcross() + Margin * bodies.Scale;

        var representativeOf = Symmetry();
        (long, long) KeyOf(Vector3D place) =>
            (
                (long)Math.Round((place.X - Centre.X) / (SamePlace * HalfWidth)),
                (long)Math.Round((place.Y - Centre.Y) / (SamePlace * HalfWidth))
            );
        var equal = Enumerable.Range(0, count * count).GroupBy(cell => KeyOf(representativeOf(PointAt(cell))));
        var all = InOrder.All([.. equal], cells => PathThrough(representativeOf(PointAt(cells.First())), [.. cells]));
        Paths =
        [
            .. all.OfType<ImpactPath>()
                .OrderBy(path => path.Remoteness)
                .ThenBy(path => Math.Atan2(path.Y - bodies.Centre.Y, path.X - bodies.Centre.X)),
        ];
    }

    public int Count { get; }

    public Vector3D Centre { get; }

    public double HalfWidth { get; }

    /// <summary>Those that pass the bodies by half a cell or more. Neighbours in the list need alike meshes.</summary>
    public ImpactPath[] Paths { get; }

    /// <summary>The middle of a cell. They run up each column, and then across.</summary>
    public Vector3D PointAt(int cell)
    {
        double Coordinate(int step) => (2.0 * step + 1) / Count - 1;
        return Centre + HalfWidth * new Vector3D(Coordinate(cell / Count), Coordinate(cell % Count), 0);
    }

    private double ReachAcross() =>
        bodies.Surfaces.Max(body =>
            -body.Solid.Least(point =>
                -Math.Max(Math.Abs((body.InSpace(point) - Centre).X), Math.Abs((body.InSpace(point) - Centre).Y))
            )
        );

    private ImpactPath? PathThrough(Vector3D place, int[] cells)
    {
        var line = new ElectronWave(place, Wavenumber: 1, IsSine: false);
        double DistanceFrom(Body body) =>
            line.DistanceFrom(body.Position) > 2 * body.Solid.Reach
                ? line.DistanceFrom(body.Position) - body.Solid.Reach
                : Clearance.Between(line, body);
        double distance = bodies.Surfaces.Min(DistanceFrom);
        double least = Math.Max(HalfWidth / Count, Clearance.Least * bodies.Scale);
        return distance < least ? null : new(place.X, place.Y, (int)Math.Log(distance / least, 4), cells);
    }

    // It takes all equal points to one. By reciprocity the loss is the same whichever way along z the electron goes.
    private Func<Vector3D, Vector3D> Symmetry()
    {
        if (CommonAxis.Of(bodies)?.Direction == Vector3D.UnitZ)
        {
            var axis = bodies.Surfaces[0].Position;
            return point => axis + double.Hypot(point.X - axis.X, point.Y - axis.Y) * Vector3D.UnitX;
        }

        if (MethodCatalogue.Patches.WhyNot(bodies) is not null)
            return point => point;

        var frame = Folding.Of(bodies).Frame;
        var along = frame.Axes * Vector3D.UnitZ;
        Flip[] keeping = [.. frame.Mirrors.Subsets.Where(flip => flip.Of(along).Cross(along).Length < SamePlace)];
        return point =>
            keeping
                .Select(flip => frame.InSpace(flip.Of(frame.Into(point))))
                .MaxBy(image => image.X + Math.E * image.Y);
    }
}

/// <summary>One path that is solved.</summary>
/// <param name="Remoteness">It rises by 1 for each factor of 4 in the distance from the bodies.</param>
/// <param name="Cells">Those that it stands for.</param>
internal sealed record ImpactPath(double X, double Y, int Remoteness, int[] Cells);
