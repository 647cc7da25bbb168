namespace SurfaceModes;

/// <summary>
/// A convex polyhedron, sharp or rounded. The rounded one is what a ball sweeps inside the sharp one: every point
/// within the ball's radius of a smaller core. So it is exactly plane faces, and pieces of cylinders and of spheres.
/// </summary>
internal sealed class Polyhedron
{
    public const int MaxSides = 48;

    // A core that has collapsed takes its faces from that of a ball which is smaller by this share.
    private const double JustSmaller = 1e-5;
    private const double RoundOff = 1e-12;

    /// <param name="vertices">The body is their convex hull.</param>
    /// <exception cref="ArgumentException">They hold no volume, or the rounding does not fit.</exception>
    public Polyhedron(Vector3D[] vertices, double rounding)
    {
        var planes = ConvexHull.Of(vertices);
        var around = Box.Around(vertices);
        Require.That(
            rounding == 0 || rounding >= Lengths.LeastFillet * around.Diagonal,
            nameof(rounding),
            $"is {rounding}; it must be 0, or at least a millionth of the body"
        );
        Rounding = rounding;
        Size = around.Diagonal;
        Core = CoreOf(planes, around, rounding) ?? throw Misfit(planes, around, rounding);
        Inner = Inside(planes, rounding);
    }

    public double Rounding { get; }

    /// <summary>The diagonal of the box around the sharp body.</summary>
    public double Size { get; }

    /// <summary>Where the ball's centre can be.</summary>
    public Polytope Core { get; }

    /// <summary>The half-spaces that make the core.</summary>
    public HalfSpace[] Inner { get; }

    /// <summary>By Steiner's formula.</summary>
    public double Volume
    {
        get
        {
            double HeightOf(Face face) => face.Normal.Dot(Core.Vertices[face.Corners[0]] - Core.Vertices[0]);
            double ofFaces = Core.Faces.Sum(face => Core.AreaOf(face) * (HeightOf(face) / 3 + Rounding));
            double ofEdges = Core.Edges.Sum(edge => Core.LengthOf(edge) * edge.Turn / 2);
            return ofFaces + Rounding * Rounding * (ofEdges + 4 * Math.PI / 3 * Rounding);
        }
    }

    public static Polyhedron OfBox(Vector3D size, double rounding)
    {
        Array.ForEach(size.ToArray(), side => Lengths.Check(side, nameof(size)));
        Lengths.CheckAspect(size.ToArray().Max() / size.ToArray().Min(), nameof(size));
        double[] halves = [0.5, -0.5];
        var corners = from x in halves from y in halves from z in halves select new Vector3D(x, y, z);
        return new([.. corners.Select(corner => Matrix3D.Diagonal(size) * corner)], rounding);
    }

    /// <summary>Centred, about z, with a corner on +x.</summary>
    public static Polyhedron OfPrism(int sides, double edge, double height, double rounding)
    {
        var polygon = RegularPolygon(sides, edge, height, nameof(height));
        var up = height / 2 * Vector3D.UnitZ;
        return new([.. polygon.Select(corner => corner + up), .. polygon.Select(corner => corner - up)], rounding);
    }

    /// <inheritdoc cref="OfPrism"/>
    public static Polyhedron OfBipyramid(int sides, double edge, double length, double rounding) =>
        new(
            [.. RegularPolygon(sides, edge, length, nameof(length)), new(0, 0, length / 2), new(0, 0, -length / 2)],
            rounding
        );

    public IEnumerable<Chart> Charts()
    {
        var faces = Core.Faces.Where(face => Core.AreaOf(face) > RoundOff * Size * Size).SelectMany(OfFace);
        if (Rounding == 0)
            return faces;

        var edges = Core.Edges.Where(edge => Core.LengthOf(edge) > RoundOff * Size).Select(OfEdge);
        var corners = Enumerable.Range(0, Core.Vertices.Length).SelectMany(OfCorner);
        return faces.Concat(edges).Concat(corners).Select(chart => chart with { Detail = Rounding });
    }

    private static Vector3D[] RegularPolygon(int sides, double edge, double height, string nameOfHeight)
    {
        Require.Between(sides, 3, MaxSides, nameof(sides));
        Lengths.Check(edge, nameof(edge));
        Lengths.Check(height, nameOfHeight);
        double radius = edge / (2 * double.SinPi(1.0 / sides));
        Lengths.CheckAspect(Math.Max(2 * radius / height, height / (2 * radius)), nameOfHeight);
        var turns = Enumerable.Range(0, sides).Select(k => double.SinCosPi(2.0 * k / sides));
        return [.. turns.Select(turn => radius * new Vector3D(turn.CosPi, turn.SinPi, 0))];
    }

    private static HalfSpace[] Inside(HalfSpace[] planes, double depth) =>
        [.. planes.Select(plane => plane with { Offset = plane.Offset - depth })];

    private static Polytope? CoreOf(HalfSpace[] planes, Box around, double rounding)
    {
        var inner = Inside(planes, rounding);
        bool Fits(Vector3D vertex) => inner.All(plane => plane.DistanceOf(vertex) <= RoundOff * around.Diagonal);
        if (Polytope.Of(inner, around) is { } whole)
            return whole;

        var collapsed = Polytope
            .Of(Inside(planes, (1 - JustSmaller) * rounding), around)
            ?.Shrunk(JustSmaller * rounding);
        return collapsed?.Vertices.All(Fits) == true ? collapsed : null;
    }

    private static RuleException Misfit(HalfSpace[] planes, Box around, double rounding)
    {
        const int halvings = 24;
        double fits = 0;
        for (int k = 1; k <= halvings; k++)
        {
            double tried = fits + Math.ScaleB(around.Diagonal, -k);
            fits = Polytope.IsEmpty(Inside(planes, tried), around) ? fits : tried;
        }

        return rounding > fits
            ? new(
                nameof(rounding),
                Invariant($"is {rounding}, but the largest ball that fits has the radius {fits:G5}")
            )
            : new("vertices", "make faces that lie almost in one plane; give them with more digits, or with fewer");
    }

    private IEnumerable<Chart> OfFace(Face face)
    {
        var joint = Rounding > 0 ? Joint.Bend : Joint.Corner;
        Vector3D[] corners = [.. Core.CornersOf(face).Select(corner => corner + Rounding * face.Normal)];
        return corners.Length == 4
            ? [QuadChart.Flat(corners, joint)]
            : QuadChart.Around(corners, joint, middle => middle).Select(quad => quad with { IsFlat = true });
    }

    // The normal turns from the left face's to the right one's, anticlockwise about the edge.
    private Chart OfEdge(PolytopeEdge edge)
    {
        var along = edge.Left.Normal.Cross(edge.Right.Normal).Normalized();
        var frame = new Matrix3D(edge.Left.Normal, along.Cross(edge.Left.Normal), along).Transpose();
        Ends ends = new(Joint.Bend, Joint.Bend);
        var cylinder = new SweptChart(new(Rounding, 0), new(0, Core.LengthOf(edge)), Turn: 0, 0, edge.Turn);
        return MovedChart.Of(cylinder with { AlongU = ends, AlongV = ends }, frame, Core.Vertices[edge.From]);
    }

    private IEnumerable<Chart> OfCorner(int vertex)
    {
        Vector3D[] normals = [.. Core.FacesAt(vertex).Select(face => face.Normal)];
        return from quad in QuadChart.Around(normals, Joint.Bend, middle => middle.Normalized())
            let onSphere = quad.Describing(new RadialChart(quad, Shape: null))
            select MovedChart.Of(onSphere, Rounding * Matrix3D.Identity, Core.Vertices[vertex]);
    }
}
