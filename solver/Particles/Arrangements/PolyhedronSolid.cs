namespace SurfaceModes;

/// <summary>A box, a prism, a bipyramid or any other convex polyhedron.</summary>
internal sealed class PolyhedronSolid(Polyhedron polyhedron) : Solid
{
    private const int StepsOfAChart = 6;

    private readonly Polytope core = polyhedron.Core;

    public Polyhedron Polyhedron => polyhedron;

    public override double Size { get; } = Math.Cbrt(3 * polyhedron.Volume / (4 * Math.PI));

    public override Profile? Profile => null;

    public override Shape? Shape => null;

    public override double AspectRatio =>
        Extent / polyhedron.Inner.Min(plane => polyhedron.Rounding - plane.DistanceOf(Centre));

    public override Vector3D Centre { get; } =
        1.0 / polyhedron.Core.Vertices.Length * polyhedron.Core.Vertices.Aggregate((sum, vertex) => sum + vertex);

    public override double Extent => core.Vertices.Max(vertex => (vertex - Centre).Length) + polyhedron.Rounding;

    public override ContinuousSpectrum? Continuum => polyhedron.Rounding > 0 ? null : field ??= OfSharpEdges();

    private Facet[] Facets => field ??= [.. core.Faces.Select(core.CornersOf).SelectMany(Fan)];

    public override IEnumerable<Chart> Charts() => polyhedron.Charts();

    private protected override (Vector3D Foot, Vector3D Normal) Project(Vector3D point)
    {
        const double roundOff = 1e-13;
        var plane = polyhedron.Inner.MaxBy(each => each.DistanceOf(point));
        if (plane.DistanceOf(point) <= roundOff * polyhedron.Size)
            return (point + (polyhedron.Rounding - plane.DistanceOf(point)) * plane.Normal, plane.Normal);

        var nearest = Facets.Select(facet => facet.NearestTo(point)).MinBy(foot => (foot - point).Length);
        var normal = (point - nearest).Normalized();
        return (nearest + polyhedron.Rounding * normal, normal);
    }

    private protected override IEnumerable<Vector3D> SurfacePoints() => PointsOfCharts(StepsOfAChart);

    private static IEnumerable<Facet> Fan(Vector3D[] corners) =>
        corners.Skip(1).Zip(corners.Skip(2), (from, to) => new Facet(corners[0], from, to));

    private ContinuousSpectrum OfSharpEdges()
    {
        var corners = core.Vertices.Select((_, vertex) => core.FacesAt(vertex).Select(face => face.Normal));
        return ContinuousSpectrum.OfCorners(core.Edges.Max(edge => edge.Turn), corners);
    }
}
