namespace SurfaceModes;

/// <summary>A local maximum of |αE| over Re ε.</summary>
/// <param name="Permittivity">Re ε at the maximum.</param>
/// <param name="RelativeHeight">|αE| for a unit field, over |α(−2 + i·loss)| of the sphere of equal volume.</param>
/// <param name="Angle">The angle between the dipole and the field, from 0 to π/2.</param>
public sealed record Peak(double Permittivity, double RelativeHeight, double Angle);
