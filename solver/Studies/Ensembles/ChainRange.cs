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

    /// <summary>The values of a <see cref="ChainOutcome"/>.</summary>
    /// <param name="dipoles">Those of all bodies, at a permittivity and in one of the chain's fields.</param>
    public double[] Values(Func<Complex, int, ComplexVector[]> dipoles)
    {
        Complex perVolume = Math.Pow(study.Smooth().Size, -3);
        var squares =
            from field in Enumerable.Range(0, ChainOutcome.Fields)
            from permittivity in permittivities
            from dipole in dipoles(permittivity, field)
            select Math.Pow((perVolume * dipole).Length, 2);
        return [.. squares];
    }
}
