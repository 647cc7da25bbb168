namespace SurfaceModes;

/// <summary>How near a source is to the bodies.</summary>
internal static class Clearance
{
    /// <summary>The least distance from a body, as a share of the radius of the sphere of its volume.</summary>
    public const double Least = 1e-3;

    // As such a share: from here on, a method follows a source as quickly as it does a shape.
    private const double Far = 0.5;

    public static double Between(ISource source, Body body) =>
        body.Solid.Least(point => source.DistanceFrom(body.InSpace(point)));

    /// <summary>Whether any of the sources needs a finer discretisation than a body does by itself.</summary>
    public static bool IsNear(IEnumerable<SourceSet> sets, Arrangement bodies)
    {
        var shares =
            from source in sets.SelectMany(set => set.Singular)
            from body in bodies.Surfaces
            select Between(source, body) / body.Solid.Size;
        return shares.Any(share => share < Far);
    }

    /// <summary>The first body that a source touches or nearly touches. Null if there is none.</summary>
    public static Body? TooNear(ISource source, Arrangement bodies) =>
        bodies.Surfaces.FirstOrDefault(body =>
        {
            double limit = Least * body.Solid.Size;
            return source.DistanceFrom(body.Position) < body.Solid.Reach + limit && Between(source, body) < limit;
        });

    /// <summary>A body and its limit, to follow "within".</summary>
    public static string LimitInWords(Body body, Arrangement bodies) =>
        Invariant(
            $"{Least * body.Solid.Size:G3} of {NameOf(body, bodies)}, which is the limit: {100 * Least}% of its size"
        );

    public static string NameOf(Body body, Arrangement bodies) =>
        bodies.Bodies.Count == 1 ? "the body" : Invariant($"body {body.Number}");
}
