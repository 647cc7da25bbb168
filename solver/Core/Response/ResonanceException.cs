using static System.FormattableString;

namespace SurfaceModes;

/// <summary>The permittivity lies on a resonance, to round-off, where the response is infinite.</summary>
public sealed class ResonanceException : ArgumentException
{
    /// <summary>Says at which permittivity, and how to avoid it.</summary>
    internal ResonanceException(double permittivity)
        : base(Describe(Invariant($"{permittivity:G12}"))) { }

    private static string Describe(string eps) =>
        $"eps = {eps} lies on a resonance, where the response is infinite. Add some loss, as in {eps}+0.01i.";
}
