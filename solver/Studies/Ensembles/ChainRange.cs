namespace SurfaceModes.Studies;

/// <summary>The permittivities at which a study drives its chains.</summary>
internal sealed class ChainRange(Study study, Chain chain)
{
    private readonly Complex[] permittivities = chain.Scan is { } scan
        ? [.. scan.Values().Select(real => new Complex(real, scan.Loss))]
        : study.Light?.Permittivities() ?? [];

    /// <summary>The least |Im ε|/|ε − 1|, which is how near the range comes to a pole in L, as a share of L.</summary>
    public double LeastLoss => LeastLossOf(permittivities);

    /// <summary>
    /// The most that a relative error in the resonances is magnified in a dipole. They lie at negative ε, and a dipole
    /// goes as one over the distance from them.
    /// </summary>
    public double Magnification =>
        permittivities.Max(eps => eps.Real < 0 ? eps.Magnitude / Math.Abs(eps.Imaginary) : 1);

    public static double LeastLossOf(IEnumerable<Complex> permittivities)
    {
        var scattering = permittivities.Where(eps => eps != 1);
        return scattering.Select(eps => Math.Abs(eps.Imaginary) / (eps - 1).Magnitude).DefaultIfEmpty().Min();
    }

    /// <summary>Over the base shape's size cubed, and in the order of <see cref="ChainOutcome.Values"/>.</summary>
    /// <param name="dipoles">Those of all bodies, at a permittivity and in one of the chain's fields.</param>
    public ComplexVector[] Dipoles(Func<Complex, int, ComplexVector[]> dipoles)
    {
        Complex perVolume = Math.Pow(study.Smooth().Arrangement.Scale, -3);
        var all =
            from field in Enumerable.Range(0, ChainOutcome.Fields)
            from permittivity in permittivities
            from dipole in dipoles(permittivity, field)
            select perVolume * dipole;
        return [.. all];
    }
}
