namespace SurfaceModes.Studies;

/// <summary>The potential and the field on a square of points parallel to a coordinate plane.</summary>
internal sealed class FieldMap
{
    private const int Format = 1;

    // The map's half-width, over the particle's.
    private const double Margin = 1.6;

    private const string Titles =
        "x,y,z,inside,potential_re,potential_im,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,"
        + "field_magnitude,error_estimate,format";

    private readonly Vector3D across;
    private readonly Vector3D up;
    private readonly Vector3D centre;
    private readonly int count;
    private readonly FieldSample[] samples;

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

        var indices = Enumerable.Range(0, count * count).AsParallel().AsOrdered();
        samples = [.. indices.Select(index => solution.At(PointAt(index)))];
    }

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
    public bool ShowsTheInside => samples.Any(sample => sample.IsInside);

    /// <summary>The largest estimate off the surface. Null for the projection scheme.</summary>
    public double? WorstEstimate => samples.Where(sample => !IsOnSurface(sample)).Max(sample => sample.ErrorEstimate);

    /// <summary>Whether the point lies on the surface, where the field jumps.</summary>
    public static bool IsOnSurface(FieldSample sample) => sample.ErrorEstimate is double.PositiveInfinity;

    /// <summary>One value for each point, indexed across and then up.</summary>
    public double[,] Grid(Func<FieldSample, double> value)
    {
        double[,] values = new double[count, count];
        foreach (var (index, sample) in samples.Index())
            values[index / count, index % count] = value(sample);
        return values;
    }

    /// <summary>One row a point. On the surface, where the field jumps, its cells are empty.</summary>
    public void WriteCsv(TextWriter writer)
    {
        writer.WriteLine(Titles);
        foreach (var (index, sample) in samples.Index())
        {
            double?[] place = [.. PointAt(index).ToArray(), sample.IsInside ? 1 : 0];
            double?[] potential = [sample.Potential.Real, sample.Potential.Imaginary];
            writer.WriteLine(Numbers.CsvRow([.. place, .. potential, .. FieldCells(sample), Format]));
        }
    }

    private static Vector3D AxisOf(char letter) => Vector3D.Of(axis => axis == letter - 'x' ? 1 : 0);

    private static double?[] FieldCells(FieldSample sample)
    {
        var (x, y, z) = sample.Field;
        double?[] parts = [x.Real, x.Imaginary, y.Real, y.Imaginary, z.Real, z.Imaginary];
        double?[] cells = [.. parts, sample.Field.Length, sample.ErrorEstimate];
        return IsOnSurface(sample) ? new double?[cells.Length] : cells;
    }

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
