namespace SurfaceModes;

/// <summary>A corner of a profile, with the radius of the arc that rounds it. A radius of 0 leaves it sharp.</summary>
internal sealed record Corner(double Rho, double Z, double Fillet)
{
    public Planar Place => new(Rho, Z);

    /// <summary>Its place, as a message gives it.</summary>
    public override string ToString() => Invariant($"[{Rho:G8}, {Z:G8}]");
}
