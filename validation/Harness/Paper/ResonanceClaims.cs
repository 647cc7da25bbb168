using MathNet.Numerics;
using static SurfaceModes.Harness.ClaimChecks;

namespace SurfaceModes.Harness;

/// <summary>Section III A: the resonances of ellipsoids.</summary>
internal static class ResonanceClaims
{
    private static readonly double[] Ratios = Range(0.5, 2, 16);
    private static readonly Vector3D X = Vector3D.UnitX;
    private static readonly Vector3D Z = Vector3D.UnitZ;

    public static IEnumerable<CaseResult> All()
    {
        // With s = t/(1 − t), the integrals run from 0 to 1.
        static double Factor(double ratio, Func<double, double> integrand) =>
            ratio / 2 * Integrate.OnClosedInterval(t => t < 1 ? integrand(t / (1 - t)) / Math.Pow(1 - t, 2) : 0, 0, 1);
        yield return Claim(
            "III-depolarization",
            "L(R) = (R/2) ∫ ds / ((s + R)² √(2(s + 1)(s + R²))).",
            ClaimStatus.Corrected,
            "That gives 0.177 for a sphere, which has 1/3. The right integrand is 1 / ((s + 1)(s + R²)^(3/2)).",
            [
                RoundsTo("L(1) as printed", 0.177, decimals: 3, [0], _ =>
                        Factor(1, s => 1 / (Math.Pow(s + 1, 2) * Math.Sqrt(2 * (s + 1) * (s + 1))))
                    )
                    .AfterTheData(),
                Equal("L(1.5) corrected, over the value from Carlson's integral", 1, 1e-5, [0], _ =>
                        Factor(1.5, s => 1 / ((s + 1) * Math.Pow(s + 2.25, 1.5)))
                        / new Ellipsoid(new(1, 1, 1.5)).Axes[2].Depolarization
                    )
                    .FromOutside(),
            ]
        );

        const double plasma = 1.4e16;
        const double tau = 3e-14;
        const double omega = 8e15;
        Complex printed = 1 - plasma * tau / (omega * new Complex(omega * tau, 1));
        Complex corrected = 1 - plasma * plasma * tau / (omega * new Complex(omega * tau, 1));
        yield return Claim(
            "III-drude",
            "Drude gold, ε = 1 − ω_p τ / (ω(ωτ + i)), is about −2 + 0.01i at 8e15 per second.",
            ClaimStatus.Corrected,
            "ω_p must be squared. The value is then −2.0624 + 0.01276i; as printed it is 1.",
            [
                Equal("Re ε as printed", 1, 1e-5, [0], _ => printed.Real).AfterTheData(),
                RoundsTo("Re ε corrected", -2.0624, decimals: 4, [0], _ => corrected.Real).AfterTheData(),
                RoundsTo("Im ε corrected", 0.01276, decimals: 5, [0], _ => corrected.Imaginary).AfterTheData(),
            ]
        );

        yield return Claim(
            "III-resonances",
            "A spheroid's resonances are very good even at small N, along x and z, and well away from a sphere.",
            ClaimStatus.Reproduced,
            "From R = 0.5 to 2 they are within 5% at N = 3, and within 1% at N = 7.",
            [
                AtMost("largest relative error, R from 0.5 to 2", 0.05, [3, 5], WorstError),
                AtMost("largest relative error at the paper's degree", 0.01, [7], WorstError),
            ],
            AgainstRatio(X, "x"),
            AgainstRatio(Z, "z")
        );

        yield return Claim(
            "III-prolate",
            "At R = 1.5 along z the exact resonance is −3.29. N = 1 gives −3.18, and N = 7 is within 0.01.",
            ClaimStatus.Reproduced,
            "We find −3.2922, −3.1835 and −3.2921.",
            [
                RoundsTo("exact resonance", -3.29, decimals: 2, [0], _ => SpheroidRun.Of(1.5, 1).ExactResonance(Z))
                    .AsInThePaper(),
                RoundsTo("resonance", -3.18, decimals: 2, [1], n => SpheroidRun.Of(1.5, n).Resonance(Z)).AsInThePaper(),
                AtMost("distance from the exact resonance", 0.01, [7], n =>
                        Math.Abs(SpheroidRun.Of(1.5, n).Resonance(Z) - SpheroidRun.Of(1.5, n).ExactResonance(Z))
                    )
                    .AsInThePaper(),
            ]
        );

        var triaxial = new ParametricShape(new(0.9, 1, 1.25));
        var oblique = new Vector3D(1, 2, 2);
        var exact = new Ellipsoid(triaxial.SemiAxes).Polarizability(Quantity.StandardPermittivity) * oblique;
        yield return Claim(
            "III-triaxial",
            "An ellipsoid with three different axes, not too unequal, agrees very well in an oblique field.",
            ClaimStatus.Reproduced,
            "The paper gives no axes. Ours are 0.9:1:1.25.",
            [
                AtMost("relative error of the dipole at ε = −2 + 0.3i", 0.01, [3, 5, 7], n =>
                    (
                        ProjectionMethod.Solve(triaxial, n).Polarizability(Quantity.StandardPermittivity) * oblique
                        - exact
                    ).Length / exact.Length
                ),
            ]
        );
    }

    private static double WorstError(int degree) =>
        Quantity.Largest(Ratios.SelectMany(ratio => new[] { X, Z }.Select(SpheroidRun.Of(ratio, degree).Error)));

    private static Figure AgainstRatio(Vector3D field, string axis)
    {
        var plot = new Plot("aspect ratio R", "resonant permittivity").Add(
            "exact",
            Ratios.Select(ratio => (ratio, SpheroidRun.Of(ratio, 1).ExactResonance(field)))
        );
        foreach (int degree in (int[])[1, 3, 7])
        {
            plot.Add(
                Invariant($"N = {degree}"),
                Ratios.Select(ratio => (ratio, SpheroidRun.Of(ratio, degree).Resonance(field))),
                Stroke.Dots
            );
        }

        return plot.ToFigure($"The resonance against R, with the field along {axis}.");
    }
}
