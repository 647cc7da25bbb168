using static System.FormattableString;

namespace SurfaceModes;

/// <summary>The permittivity lies on a resonance, to round-off, where the response is infinite.</summary>
public sealed class ResonanceException : ArgumentException
{
    internal ResonanceException(double permittivity)
        : base(Invariant($"eps = {permittivity:G12} lies on a resonance, where the response is infinite. Add some loss, as in {permittivity:G12}+0.01i."))
    {
    }
}
