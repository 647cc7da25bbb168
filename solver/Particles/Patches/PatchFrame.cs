namespace SurfaceModes;

/// <summary>
/// Coordinates in which an arrangement's mirrors, and the surface of any substrate, are coordinate planes. Lengths are
/// in units of its scale.
/// </summary>
/// <param name="Axes">As rows.</param>
internal sealed record PatchFrame(Arrangement Bodies, Vector3D Origin, Matrix3D Axes)
{
    /// <summary>The planes that were used: only what lies on their positive side has patches.</summary>
    public Flip Mirrors { get; init; }

    /// <summary>The reflections that give all charges from those on the patches, images included.</summary>
    public Flip[] Flips => (Bodies.Substrate is null ? Mirrors : Mirrors.With(Flip.OfAxis(2))).Subsets;

    /// <summary>A charge on the patches is this much larger, so that integrals over them are those over all.</summary>
    public double Gain => Math.Sqrt(Mirrors.Subsets.Length);

    /// <summary>
    /// Those of space, and those of the first body if it is turned. Each is about the bodies' middle.
    /// </summary>
    public static IEnumerable<PatchFrame> CandidatesFor(Arrangement bodies)
    {
        var sum = bodies.Surfaces.Select(body => body.Centre).Aggregate((total, centre) => total + centre);
        var middle = 1.0 / bodies.Surfaces.Length * sum;
        var origin = middle with { Z = bodies.Substrate?.Height ?? middle.Z };
        var own = bodies.Surfaces[0].Orientation.Transpose();
        Matrix3D[] axes =
            bodies.Substrate is null || own.Z == Vector3D.UnitZ ? [Matrix3D.Identity, own] : [Matrix3D.Identity];
        return axes.Distinct().Select(each => new PatchFrame(bodies, origin, each));
    }

    /// <summary>Whether a reflection gives a charge's image in the substrate.</summary>
    public bool IsImage(Flip flip) => Bodies.Substrate is not null && flip.Has(2);

    public Vector3D Into(Vector3D point) => 1 / Bodies.Scale * (Axes * (point - Origin));

    public Vector3D InSpace(Vector3D point) => Origin + Bodies.Scale * (Axes.Transpose() * point);

    /// <summary>Every surface's charts, each as one patch.</summary>
    public IEnumerable<Patch> WholePatches()
    {
        var ofSolids = Bodies
            .Surfaces.Select(body => body.Solid)
            .Distinct()
            .ToDictionary(solid => solid, solid => solid.Charts().ToArray());
        return from entry in Bodies.Surfaces.Index()
            let linear = 1 / Bodies.Scale * (Axes * entry.Item.Orientation)
            from chart in ofSolids[entry.Item.Solid]
            select Patch.Whole(MovedChart.Of(chart, linear, Into(entry.Item.Position)), entry.Index);
    }
}
