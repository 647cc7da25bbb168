namespace SurfaceModes;

/// <summary>A body whose charge sends flux through another, directly or from its image in the substrate.</summary>
internal sealed record Pairing(Body Target, Body Source, Substrate? Mirror = null)
{
    // Offsets that agree to this share of the bodies' size are the same but for round-off.
    private const double SameOffset = 2e-13;

    public bool IsSelf => Mirror is null && Target == Source;

    /// <summary>
    /// From the source's origin to the target's. Flux from an image is flux through the target's image.
    /// </summary>
    public Vector3D Offset => (Mirror?.Mirror(Target.Position) ?? Target.Position) - Source.Position;

    /// <summary>Equal for two pairings that differ only by a shift, and so can share their work.</summary>
    public object Likeness
    {
        get
        {
            if (IsSelf)
                return Target.Solid;
            var steps = Vector3D.Of(axis => Math.Round(Offset[axis] / (SameOffset * Source.Solid.Size)) + 0.0);
            return (Target.Solid, Target.Orientation, Source.Solid, Source.Orientation, steps, Mirror is null);
        }
    }

    /// <summary>Does some work once for each group of pairings that are alike.</summary>
    public static (Pairing Pairing, T Work)[] Share<T>(
        IEnumerable<IEnumerable<Pairing>> alike,
        Func<Pairing, T> work
    ) => [.. from same in alike let done = work(same.First()) from pairing in same select (pairing, done)];
}
