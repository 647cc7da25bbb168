namespace SurfaceModes;

/// <summary>A line that is an axis of symmetry of every body, and that stands upright on any substrate.</summary>
internal sealed record CommonAxis(Vector3D Direction)
{
    // A tilt or an offset under this, in radians or as a share of the size, is round-off in the user's numbers.
    private const double Astray = 1e-12;

    /// <summary>Null if there is none.</summary>
    public static CommonAxis? Of(Arrangement arrangement)
    {
        var bodies = arrangement.Surfaces;
        if (bodies.Any(body => body.Solid.Profile is null))
            return null;

        Vector3D[] axes = [.. bodies.Where(body => !body.Solid.IsSphere).Select(AxisOf)];
        Vector3D[] offsets = [.. bodies.Select(body => 1 / arrangement.Scale * (body.Position - bodies[0].Position))];
        bool Suits(Vector3D direction) =>
            axes.Concat(offsets).All(vector => vector.Cross(direction).Length <= Astray * Math.Max(1, vector.Length));

        if (Suits(Vector3D.UnitZ))
            return new(Vector3D.UnitZ);
        var candidate = axes.Length > 0 ? axes[0] : offsets.MaxBy(offset => offset.Length).Normalized();
        return arrangement.Substrate is null && Suits(candidate) ? new(candidate) : null;
    }

    /// <summary>The profile of a body that has an axis.</summary>
    public static Profile ProfileOf(Body body) =>
        body.Solid.Profile ?? throw new InvalidOperationException("It has no axis.");

    /// <summary>1 if a body's profile runs along this axis, and −1 if against it.</summary>
    public int SenseOf(Body body) => body.Solid.IsSphere || AxisOf(body).Dot(Direction) > 0 ? 1 : -1;

    /// <summary>Two unit vectors across it. For z they are x and y.</summary>
    public (Vector3D First, Vector3D Second) Across() =>
        Direction == Vector3D.UnitZ ? (Vector3D.UnitX, Vector3D.UnitY) : Direction.Tangents();

    /// <summary>Takes the target's segments to the units and the origin of the source's.</summary>
    public ProfileMap MapOf(Pairing pairing)
    {
        var (target, source) = (ProfileOf(pairing.Target), ProfileOf(pairing.Source));
        int ofSource = SenseOf(pairing.Source);
        int sense = ofSource * SenseOf(pairing.Target) * (pairing.Mirror is null ? 1 : -1);
        double shift = ofSource * pairing.Offset.Dot(Direction) + sense * target.Centre - source.Centre;
        return new(target.Scale / source.Scale, sense, shift / source.Scale);
    }

    private static Vector3D AxisOf(Body body) => body.Orientation * ProfileOf(body).Axis;
}

/// <summary>A scaling of a half-plane, a mirror in z if the sense is −1, and then a shift along z.</summary>
internal sealed record ProfileMap(double Scaling, int Sense, double Shift)
{
    public Planar Of(Planar point) => new(Scaling * point.Rho, Sense * Scaling * point.Z + Shift);
}
