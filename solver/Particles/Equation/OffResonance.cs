namespace SurfaceModes;

/// <summary>Refuses a solution that lies on a resonance without loss.</summary>
internal static class OffResonance
{
    // Round-off puts a pole within about 1e-14 of its place, so a gain this large has under two digits.
    private const double LargestGain = 1e12;

    /// <param name="permittivity">The one that was asked for, which the error names.</param>
    /// <exception cref="ResonanceException">The solution is far larger than its drive, or is not finite.</exception>
    public static void Require(Complex[] solution, double driveLength, Complex permittivity)
    {
        if (!solution.All(entry => entry.Magnitude < LargestGain * driveLength))
            throw new ResonanceException(permittivity.Real);
    }
}
