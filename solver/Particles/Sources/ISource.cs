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
}

/// <summary>Sources whose reactions on each other are asked for, such as the three orientations of a dipole.</summary>
/// <param name="Name">What outputs call them.</param>
internal sealed record SourceSet(string Name, IReadOnlyList<ISource> Sources);
