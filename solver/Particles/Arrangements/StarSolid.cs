namespace SurfaceModes;

/// <summary>A body whose whole surface is seen from its origin.</summary>
internal class StarSolid : Solid
{
    private const int RingsOfExtent = 24;
    private const int LeastRings = 16;
    private const int MostRings = 96;

    private readonly Lazy<Profile?> profile;

    /// <param name="takesArcs">Whether a sphere's profile is two arcs, which are quicker than a series.</param>
    public StarSolid(Shape shape, bool takesArcs = false)
    {
        Shape = shape;
        profile = new(() => takesArcs && IsSphere ? Cylinder.Rod(2 * Size, 2 * Size).Profile : Meridian.Of(shape));
    }

    public override double Size => Shape.Size;

    public override Profile? Profile => profile.Value;

    public override Shape Shape { get; }

    public override double AspectRatio => Shape.AspectRatio;

    public override double Extent =>
        Size * SphereRule.Nodes(RingsOfExtent).Max(node => Shape.At(node.Direction).Position.Length);

    public bool IsEllipsoid =>
        ((Shape as TransformedShape)?.Original ?? Shape) is ParametricShape { IsEllipsoid: true };

    public override bool IsSphere => IsEllipsoid && AspectRatio < 1 + 1e-14;

    public override bool HasPlainCharts => Shape.Features.All(feature => feature.IsEdge);

    public override IEnumerable<Chart> Charts() =>
        PlainCylinder is { } plain ? StarCharts.Of(Shape, plain.Profile) : StarCharts.Of(Shape);

    // Along the ray, which needs no search.
    private protected override (Vector3D Foot, Vector3D Normal) Project(Vector3D point)
    {
        var (position, areaNormal) = Shape.At(Shape.ParameterOf(point.Length > 0 ? point : Vector3D.UnitZ));
        return (Size * position, areaNormal.Normalized());
    }

    private protected override IEnumerable<Vector3D> SurfacePoints()
    {
        var spread = Shape.Features.Where(feature => feature.Centre is null);
        double narrowest = spread.Select(feature => feature.Width).Append(1).Min();
        int rings = (int)Math.Clamp(3 / narrowest, LeastRings, MostRings);
        var centres = Shape.Features.Select(feature => feature.Centre).OfType<Vector3D>();
        Vector3D[] parameters = [.. SphereRule.Nodes(rings).Select(node => node.Direction), .. centres];
        var points = Points.Of(parameters);
        Shape.MapToSurface(points, null);
        return Enumerable.Range(0, parameters.Length).Select(i => Size * points.Point(i));
    }
}
