namespace SurfaceModes.Studies;

/// <summary>How each particle is solved.</summary>
/// <param name="Degree">N; for auto, the highest degree to try.</param>
/// <param name="MaxResidual">The projection discards a case if e₁ or e₂ exceeds this at any of its resonances.</param>
/// <param name="Tolerance">
/// For auto: the relative error of the three brightest resonances. For chains: that of the transmissions.
/// </param>
internal sealed record StudyMethod(Method Method, int Degree, double MaxResidual = 0.1, double Tolerance = 1e-3)
{
    /// <summary>The highest degree that auto tries in a study, unless told otherwise.</summary>
    public const int DefaultCap = 24;

    /// <summary>The method in words, as a summary gives it.</summary>
    public override string ToString() =>
        Method switch
        {
            Method.Projection => Invariant(
                $"projection at N = {Degree}, discarding cases with e1 or e2 over {MaxResidual}"
            ),
            Method.Boundary => Invariant($"the boundary method at N = {Degree}, on every particle"),
            _ => Invariant($"auto to {Numbers.Magnitude(Tolerance)}, up to N = {Degree}, on every particle"),
        };
}
