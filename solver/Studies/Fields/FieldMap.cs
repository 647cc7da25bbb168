namespace SurfaceModes.Studies;

/// <summary>The potential and the field on a square of points parallel to a coordinate plane.</summary>
internal sealed class FieldMap
{
    // The map's half-width, over the particle's.
    private const double Margin = 1.6;

    private readonly Vector3D across;
    private readonly Vector3D up;
    private readonly Vector3D centre;
    private readonly int count;

    /// <param name="count">Points along each side.</param>
    public FieldMap(Particle particle, ISolution solution, MapWindow window, int count)
    {
        Plane = window.Plane;
        this.count = count;
        across = AxisOf(Plane[0]);
        up = AxisOf(Plane[1]);
        centre = window.Centre ?? particle.Arrangement.Centre;

        var known = centre == default ? PlaneOutlines.Of(particle.Arrangement.LoneSolid, across, up) : null;
        var extents = (known ?? [])
            .SelectMany(outline => outline)
            .Select(point => Math.Max(Math.Abs(point.X), Math.Abs(point.Y)));
        double usual = particle.Arrangement.IsLone
            ? Margin * extents.DefaultIfEmpty(particle.Arrangement.Extent).Max()
            : particle.Arrangement.Extent + (Margin - 1) * particle.Arrangement.Scale;
        HalfWidth = window.Width / 2 ?? usual;
        Outlines = known ?? SubstrateLine(particle.Arrangement.Substrate);
        Cuts = known is null
            ?
            [
                .. particle
                    .Arrangement.Bodies.Select(body => BodyCut.Of(body, centre, across, up, HalfWidth))
                    .OfType<BodyCut>(),
            ]
            : [];

        Table = new(solution, [.. Enumerable.Range(0, count * count).Select(PointAt)]);
    }

    public FieldTable Table { get; }

    /// <summary>The coordinates of its middle, across and up.</summary>
    public (double X, double Y) Middle => (centre.Dot(across), centre.Dot(up));

    /// <summary>The bodies whose outlines are not among <see cref="Outlines"/>.</summary>
    public IReadOnlyList<BodyCut> Cuts { get; }

    /// <summary>The letters of the axes across and up.</summary>
    public string Plane { get; }

    /// <summary>Half the length of the square's side.</summary>
    public double HalfWidth { get; }

    /// <summary>Where the plane cuts the surface.</summary>
    public IReadOnlyList<(double X, double Y)[]> Outlines { get; }

    /// <summary>Whether any of its points lies inside the particle.</summary>
    public bool ShowsTheInside => Table.Samples.Any(sample => sample.IsInside);

    /// <summary>One value for each point, indexed across and then up.</summary>
    public double[,] Grid(Func<FieldSample, double> value) => GridOf(point => value(Table.Samples[point]));

    /// <summary>The same of |E| over that of the source alone. It is NaN where the field has no value.</summary>
    public double[,] Enhancements() => GridOf(point => Table.EnhancementAt(point) ?? double.NaN);

    private double[,] GridOf(Func<int, double> valueAt)
    {
        double[,] values = new double[count, count];
        for (int index = 0; index < values.Length; index++)
            values[index / count, index % count] = valueAt(index);
        return values;
    }

    private static Vector3D AxisOf(char letter) => Vector3D.Of(axis => axis == letter - 'x' ? 1 : 0);

    private List<(double X, double Y)[]> SubstrateLine(Substrate? substrate) =>
        substrate is null || up != Vector3D.UnitZ
            ? []
            :
            [
                [(Middle.X - HalfWidth, substrate.Height), (Middle.X + HalfWidth, substrate.Height)],
            ];

    // The middle of a cell of the grid.
    private Vector3D PointAt(int index)
    {
        double Coordinate(int cell) => (2.0 * cell + 1) / count - 1;
        return centre + HalfWidth * (Coordinate(index / count) * across + Coordinate(index % count) * up);
    }
}
