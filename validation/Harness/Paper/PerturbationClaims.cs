using static SurfaceModes.Harness.ClaimChecks;

namespace SurfaceModes.Harness;

/// <summary>
/// Section III B: a sphere with three bumps. The paper does not give them, so the case three-bumps stands in.
/// </summary>
internal static class PerturbationClaims
{
    private const string StandIn = " The paper does not give its bumps: this is the case three-bumps.";

    public static IEnumerable<CaseResult> All()
    {
        var family = new SphereDeformation(CaseLibrary.BuiltIn("three-bumps").Particle);
        static Func<Particle, Answer> Solver(int degree) =>
            shape => Answer.Solve(shape, new(Method.Projection, degree));
        var branches = family.Branches(Solver(7), BranchQuantity.Steps).ToArray();
        double[] slopes = family.BumpSlopes();
        double Departure(int degree, double s) =>
            Quantity.LargestOver(family.Shifts(Solver(degree), 1, s), slopes, (shift, slope) =>
                Math.Abs(shift / s - slope)
            ) / slopes.Max(Math.Abs);
        var places = new Plot("scale s of the bumps", "resonant permittivity");
        var strengths = new Plot("scale s of the bumps", "strength");
        for (int k = 0; k < 3; k++)
        {
            string label = Invariant($"dipole {k + 1}");
            places
                .Add(
                    label,
                    branches.Select(step => (step.S, step.Dipoles[k].Permittivity)).Prepend((0, -2)),
                    Stroke.LineAndDots
                )
                .AddBeside("first-order theory", [(0, -2), (family.End, -2 + family.End * slopes[k])]);
            strengths.Add(
                label,
                branches.Select(step => (step.S, step.Dipoles[k].Strength)).Prepend((0, 1)),
                Stroke.LineAndDots
            );
        }

        places.Add("quadrupole", branches.Select(step => (step.S, step.Other.Permittivity)), Stroke.Dots);
        strengths.Add("quadrupole", branches.Select(step => (step.S, step.Other.Strength)), Stroke.Dots);
        yield return Claim(
            "III-branches",
            "Bumps split the dipole into three branches, which follow first-order theory at small s and leave it at "
                + "larger s.",
            ClaimStatus.Reproduced,
            "The shifts agree to 1% at s = 0.005, and are over 5% off at s = 0.3." + StandIn,
            [
                AtLeast("least gap between the three slopes", 0.1, [0], _ =>
                    Math.Min(slopes[1] - slopes[0], slopes[2] - slopes[1])
                ),
                AtMost("departure from first order at s = 0.005", 0.01, [5, 7], n => Departure(n, 0.005)),
                AtLeast("departure from first order at s = 0.3", 0.05, [7], n => Departure(n, 0.3)),
            ],
            ShapePicture.Of(family.At(family.End)),
            places.ToFigure("The branches at N = 7, followed by continuity.")
        );

        double[] Brightest(int degree) =>
            BrightestQuantity.Resonances.From(Solver(degree)(family.At(family.End)).BrightModes());
        yield return Claim(
            "III-stable",
            "These resonances are stable from N = 5 on.",
            ClaimStatus.Reproduced,
            "At s = 0.5 they lie within 1% of those at N = 13." + StandIn,
            [
                AtMost("relative distance from N = 13", 0.01, [5, 7, 9], n =>
                    BrightestQuantity.Resonances.Error(Brightest(n), Brightest(13))
                ),
            ]
        );

        // A resonance counts as in section IV: with the field along its axis, a mode's peak reaches 0.1 of the
        // sphere's.
        double Counted(int degree, double s)
        {
            var answer = Solver(degree)(family.At(s));
            bool Peaks(Mode mode) =>
                answer.Peaks(mode.Axis).Any(peak => Math.Abs(peak.Permittivity - mode.Permittivity) < Quantity.Loss);
            return answer.BrightModes().Take(8).Count(Peaks);
        }

        var quadrupole = branches[^1].Other;
        yield return Claim(
            "III-quadrupole",
            "From s = 0.4 on there are more than three resonances. One lies near −1.6: a quadrupole, from −1.5 on "
                + "the sphere, that a constant field now excites.",
            ClaimStatus.Reproduced,
            Invariant(
                $"At s = 0.5 it lies at {quadrupole.Permittivity:0.000} with strength {quadrupole.Strength:0.00}. It "
            )
                + "takes that from the third dipole branch, in an avoided crossing near s = 0.45."
                + StandIn,
            [
                Equal("resonances at s = 0.1", 3, 0, [7], n => Counted(n, 0.1)).AsInThePaper(),
                AtLeast("resonances at s = 0.4", 4, [7], n => Counted(n, 0.4)).AsInThePaper(),
                RoundsTo("brightest other mode at s = 0.5", -1.6, decimals: 1, [7], _ => quadrupole.Permittivity)
                    .AsInThePaper(),
                RoundsTo("brightest other mode at s = 0.02", -1.5, decimals: 1, [7], _ =>
                        branches[0].Other.Permittivity
                    )
                    .AsInThePaper(),
                Equal(
                        "strength of the third dipole branch at s = 0.5, against a separate numpy program",
                        0.39,
                        0.005,
                        [7],
                        _ => branches[^1].Dipoles[2].Strength
                    )
                    .FromTheSameScheme(),
            ],
            strengths.ToFigure("The strengths along the branches.")
        );
    }
}
