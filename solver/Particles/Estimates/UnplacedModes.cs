namespace SurfaceModes;

/// <summary>The weak modes that a degree has not placed yet. They crowd towards L = ½.</summary>
internal static class UnplacedModes
{
    /// <summary>Empirical: the factor on a change between two degrees, if they <see cref="MayLieOn"/> it.</summary>
    public const double Caution = 4;

    // Empirical: with more loss than this in L, no weak mode stands out.
    private const double OrdinaryGap = 0.03;

    // Without loss there is no bound on what such a mode adds. It is taken to be no nearer than this.
    private const double LeastGap = 1e-12;

    /// <summary>Whether a contrast has little loss, and lies where resonances do.</summary>
    public static bool MayLieOn(IEnumerable<Complex> contrasts) =>
        PlacesOf(contrasts).Any(place => Math.Abs(place.Imaginary) < OrdinaryGap && place.Real is > 0 and < 1);

    /// <summary>
    /// A further factor for the modes beyond the degree. They are driven no harder than those behind the change, but
    /// only the loss keeps them off the permittivity.
    /// </summary>
    /// <param name="band">How near to L = ½ they lie.</param>
    public static double Gain(IEnumerable<Complex> contrasts, double band)
    {
        var inBand = PlacesOf(contrasts).Where(place => (place - 0.5).Magnitude < band);
        double gap = inBand.Select(place => Math.Abs(place.Imaginary)).Append(OrdinaryGap).Min();
        return OrdinaryGap / Math.Max(LeastGap, gap);
    }

    private static IEnumerable<Complex> PlacesOf(IEnumerable<Complex> contrasts) =>
        contrasts.Where(contrast => contrast != 1).Select(contrast => 1 / (1 - contrast));
}
