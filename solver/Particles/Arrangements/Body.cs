namespace SurfaceModes;

/// <summary>What a body or a substrate is made of. With neither given, it takes the permittivity asked for.</summary>
/// <param name="Permittivity">Its own, over the medium's.</param>
/// <param name="Material">The name of its own material, which has a permittivity only at a wavelength.</param>
internal sealed record Filling(Complex? Permittivity = null, string? Material = null);

/// <summary>The half-space z &lt; height.</summary>
internal sealed record Substrate(double Height, Filling Filling)
{
    /// <summary>The mirror in its surface, for a direction.</summary>
    public static Matrix3D Flip => Matrix3D.Diagonal(new(1, 1, -1));

    public Vector3D Mirror(Vector3D point) => point with { Z = 2 * Height - point.Z };
}

/// <summary>A solid in its place.</summary>
/// <param name="Number">Its place in the list of bodies, from 0.</param>
/// <param name="Position">Where the solid's origin is.</param>
internal sealed record Body(int Number, Solid Solid, Vector3D Position, Filling Filling)
{
    /// <summary>The turn that takes the solid's own axes to those of space.</summary>
    public Matrix3D Orientation { get; init; } = Matrix3D.Identity;

    public Vector3D Centre => InSpace(Solid.Centre);

    /// <summary>A point of the solid, in space.</summary>
    public Vector3D InSpace(Vector3D point) => Position + Orientation * point;

    /// <summary>
    /// How far a point of space is outside it, and negative inside. It is rough far from the surface.
    /// </summary>
    public double DistanceOf(Vector3D point) => Solid.DistanceOf(Own(point));

    /// <summary>A point of space, in the solid's own frame.</summary>
    public Vector3D Own(Vector3D point) => Orientation.Transpose() * (point - Position);
}
