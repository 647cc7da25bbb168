namespace SurfaceModes;

/// <summary>A mesh, as the polyhedron that it is. It may have holes, dents, cavities and separate parts.</summary>
internal sealed class FacetSolid(FacetSurface surface) : Solid
{
    // A mesh of few faces is sampled between its vertices too, up to about this many points.
    private const int Samples = 2000;

    public FacetSurface Surface => surface;

    public override double Size { get; } = Math.Cbrt(3 * surface.Volume / (4 * Math.PI));

    public override Profile? Profile => null;

    public override Shape? Shape => null;

    public override double AspectRatio => Extent / Size;

    public override Vector3D Centre => surface.Box.Centre;

    public override double Extent { get; } = surface.Vertices.Max(vertex => (vertex - surface.Box.Centre).Length);

    public override ContinuousSpectrum Continuum => field ??= surface.Continuum();

    public override IEnumerable<Chart> Charts() => surface.Charts();

    private protected override (Vector3D Foot, Vector3D Normal) Project(Vector3D point) => surface.Project(point);

    private protected override IEnumerable<Vector3D> SurfacePoints() =>
        PointsOfCharts(Math.Max(1, (int)Math.Sqrt(Samples / surface.Facets.Length)));
}
