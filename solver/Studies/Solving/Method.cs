namespace SurfaceModes.Studies;

/// <summary>The ways to solve a particle.</summary>
public enum Method
{
    /// <summary>The paper's scheme: see <see cref="ProjectionMethod"/>.</summary>
    Projection,

    /// <summary>The boundary-integral method: see <see cref="BoundaryMethod"/>.</summary>
    Boundary,

    /// <summary>The particle's best method, raised until it meets a tolerance.</summary>
    Auto,

    /// <summary>The Fourier–Nyström method, for a particle with an axis of symmetry.</summary>
    Revolution,

    /// <summary>
    /// High-order curved patches, for any particle. Without a degree they are refined to a tolerance.
    /// </summary>
    Patches,
}
