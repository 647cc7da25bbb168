namespace SurfaceModes.Harness;

/// <summary>What another solver can fairly be asked of a particle.</summary>
internal static class WellPosed
{
    // Every body has infinitely many modes between −Crowd and −1/Crowd. A convention: a sphere's levels lie there from
    // l = 4 on, and are within 4% of each other.
    private const double Crowd = 1.3;

    /// <summary>
    /// Whether a mesh can single out the bright mode at this ε. Among the modes that crowd at −1, which is the
    /// brightest changes with the mesh. Only an ellipsoid's other modes are all dark.
    /// </summary>
    public static bool IsResonance(Particle particle, double permittivity)
    {
        bool isCrowded = permittivity is > -Crowd and < -1 / Crowd;
        return !isCrowded || Ellipsoid.Of(particle) is not null;
    }

    /// <summary>Whether the tensor is the sharp body's own, and not that of a mesh's rounding of its edges.</summary>
    public static bool IsTensor(Particle particle, Complex permittivity) =>
        particle.Arrangement.Continuum?.Holds(permittivity.Real) != true;
}
