namespace SurfaceModes.Studies;

/// <summary>A mesh, as the polyhedron that it is.</summary>
/// <param name="fitted">Gives its smooth fit, if it has one and the user has not ruled that out.</param>
internal sealed class FacetParticle(FacetSolid solid, Func<StarParticle>? fitted = null) : LoneParticle(solid)
{
    private readonly Lazy<StarParticle>? smooth = fitted is null ? null : new(fitted);

    public override Shape? Shape => smooth?.Value.Shape;

    internal override Particle Smoothed => smooth?.Value ?? (Particle)this;

    internal override string ToToml()
    {
        static string Lines(IEnumerable<double[]> rows) =>
            string.Concat(rows.Select(row => $"  {TomlDocument.List(row)},\n"));
        string vertices = Lines(solid.Surface.Vertices.Select(vertex => vertex.ToArray()));
        string triangles = Lines(solid.Surface.Triangles.Select(each => new double[] { each.A, each.B, each.C }));
        return $"[shape]\nfacets.vertices = [\n{vertices}]\nfacets.triangles = [\n{triangles}]\n";
    }
}
