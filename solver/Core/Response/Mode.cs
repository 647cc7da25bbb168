namespace SurfaceModes;

/// <summary>
/// A surface mode: one term of α(ε) = V Σ F / (L + 1/(ε − 1)). A degenerate mode is listed once for each copy.
/// </summary>
/// <param name="Permittivity">The resonant permittivity, 1 − 1/L.</param>
/// <param name="Strength">tr F. The strengths of a particle sum to 3, and a dark mode has 0.</param>
/// <param name="Axis">
/// The unit direction of the dipole, with its largest component positive. Zero for a dark mode.
/// </param>
public sealed record Mode(double Permittivity, double Strength, Vector3D Axis)
{
    /// <summary>
    /// The imaginary part of the permittivity. True modes have none: it marks a pair that this degree does not resolve.
    /// </summary>
    public double ImaginaryPart { get; init; }

    /// <summary>
    /// The azimuthal order m, if the method is that for bodies of revolution. From 1 on a mode is twofold.
    /// </summary>
    public int? Order { get; init; }

    /// <summary>The three modes that error estimates and checks are about, by rising permittivity.</summary>
    /// <param name="modes">In falling order of strength.</param>
    internal static Mode[] ThreeBrightest(IEnumerable<Mode> modes) =>
        [.. modes.Take(3).OrderBy(mode => mode.Permittivity)];
}
