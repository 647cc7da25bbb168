namespace SurfaceModes;

/// <summary>
/// What drives the surface charge: an applied potential Φ₀, as it is with no body there. It is harmonic inside every
/// body. A complex one is two sources, its real and its imaginary part.
/// </summary>
internal interface ISource
{
    double Potential(Vector3D point);

    /// <summary>−∇Φ₀.</summary>
    Vector3D Field(Vector3D point);

    /// <summary>From a point to where the potential is singular. The residual is sampled on that scale.</summary>
    double DistanceFrom(Vector3D point);

    /// <summary>A point at which it is singular. Null if it has none, or does not say.</summary>
    Vector3D? Place => null;

    /// <summary>Both at once, where that is quicker.</summary>
    (double Potential, Vector3D Field) At(Vector3D point) => (Potential(point), Field(point));
}
