using static SurfaceModes.Harness.ClaimChecks;

namespace SurfaceModes.Harness;

/// <summary>Section III A: the potentials, residuals and polarizability of spheroids.</summary>
internal static class FieldClaims
{
    private static readonly Vector3D Z = Vector3D.UnitZ;

    public static IEnumerable<CaseResult> All() =>
        [
            Potential(),
            ResidualsNear(),
            ResidualsFar(),
            BetterThanResiduals(),
            RuleOfThumb(),
            SizeOfE2(),
            PolarizabilityLine(),
            Coefficients(),
        ];

    private static double E2(double ratio, int degree) => SpheroidRun.Of(ratio, degree).Residuals.E2;

    private static CaseResult Potential()
    {
        static double Jump(int degree)
        {
            var solution = SpheroidRun.Of(1.4, degree).Resonant;
            var inside = solution.At((1.4 - 1e-9) * Z).Potential;
            var outside = solution.At((1.4 + 1e-9) * Z).Potential;
            return (outside / inside - 1).Magnitude;
        }

        return Claim(
            "III-potential",
            "At R = 1.4 the potential along the z axis is fairly continuous at N = 7, and jumps at N = 1.",
            ClaimStatus.Reproduced,
            "The jump at the tip is under 5% at N = 7, and over 10% at N = 1.",
            [
                AtMost("relative jump at the tip", 0.05, [7], Jump),
                AtLeast("relative jump at the tip, lowest degree", 0.1, [1], Jump),
            ],
            new Figure(
                "The potential at R = 1.4 and N = 7, on the resonance, with a unit field along z.",
                new FieldMap(
                    SpheroidRun.Of(1.4, 7).Response.Shape,
                    SpheroidRun.Of(1.4, 7).Resonant,
                    new("xz"),
                    90
                ).PotentialPicture()
            ),
            LineScan()
        );
    }

    private static CaseResult ResidualsNear()
    {
        double[] near = [0.8, 0.9, 1.1, 1.2, 1.3];
        static double Larger(double ratio, int degree) =>
            Math.Max(SpheroidRun.Of(ratio, degree).Residuals.E1, E2(ratio, degree));
        static double Growth(double ratio, int degree)
        {
            var before = SpheroidRun.Of(ratio, degree - 2).Residuals;
            var now = SpheroidRun.Of(ratio, degree).Residuals;
            return Math.Max(now.E1 / before.E1, now.E2 / before.E2);
        }

        return Claim(
            "III-residuals-near",
            "From R = 0.8 to 1.3, e₁ and e₂ are small and fall steadily with N.",
            ClaimStatus.Reproduced,
            "Both fall at every odd degree; an even one repeats the one before. At N = 7 they are under 0.1.",
            [
                AtMost("largest residual over that two degrees before", 1, [3, 5, 7, 9], n =>
                        Quantity.Largest(near.Select(ratio => Growth(ratio, n)))
                    )
                    .AsInThePaper(),
                AtMost("largest residual", 0.1, [7], n => Quantity.Largest(near.Select(ratio => Larger(ratio, n)))),
            ],
            ResidualsAgainstRatio("e1", residuals => residuals.E1),
            ResidualsAgainstRatio("e2", residuals => residuals.E2)
        );
    }

    private static CaseResult ResidualsFar()
    {
        double[] far = [0.5, 0.6, 1.5, 2];
        return Claim(
            "III-residuals-far",
            "Outside that range they soon grow large, and no longer fall with N.",
            ClaimStatus.Reproduced,
            "At R = 0.5, 0.6, 1.5 and 2, e₂ is over 0.5, and larger at N = 11 than at N = 5. At R = 0.7 and 1.4 it "
                + "still falls, slowly.",
            [
                AtLeast("least e2", 0.5, [7], n => far.Min(ratio => E2(ratio, n))).AfterTheData(),
                AtLeast("least e2 over that at N = 5", 1, [11], n => far.Min(ratio => E2(ratio, n) / E2(ratio, 5)))
                    .AfterTheData(),
                Between("e2 over that at N = 5, the larger of R = 0.7 and 1.4", 0.5, 1, [11], n =>
                        Math.Max(E2(0.7, n) / E2(0.7, 5), E2(1.4, n) / E2(1.4, 5))
                    )
                    .AfterTheData(),
            ]
        );
    }

    private static CaseResult BetterThanResiduals() =>
        Claim(
            "III-better-than-residuals",
            "The resonances are usually far better than e₁ and e₂, and stay stable where those are large.",
            ClaimStatus.Reproduced,
            "At R = 1.5 the error is under a hundredth of e₂ from N = 3 on. So the residuals are no error estimate.",
            [
                AtMost("error of the resonance over e2", 0.01, [3, 5, 7, 9], n =>
                    SpheroidRun.Of(1.5, n).Error(Z) / E2(1.5, n)
                ),
            ]
        );

    private static CaseResult RuleOfThumb()
    {
        SchemeError[] good = [.. SchemeError.OfRandomSpheres.Where(run => !(run.Residual > 0.2))];
        var narrow = SchemeError.WithOneBump(0.08, 0.15);
        return Claim(
            "III-rule-of-thumb",
            "With e₁ and e₂ up to 0.2, resonances, polarizabilities and dipole axes are very good.",
            ClaimStatus.Reproduced,
            Invariant(
                $"As a rule, and no more. On the median of the {good.Length} random particles that meet it, all three "
            )
                + "are good to 1e-3. "
                + "But one narrow bump, of height 0.08 and width 0.15, meets it too and leaves the polarizability "
                + "over 1% off.",
            [
                AtMost("median error of the resonances", 1e-3, [7], _ => Median(good.Select(run => run.ResonanceError)))
                    .AfterTheData(),
                AtMost("median error of α(−2 + 0.3i)", 1e-3, [7], _ =>
                        Median(good.Select(run => run.PolarizabilityError))
                    )
                    .AfterTheData(),
                AtMost("median error of the axes", 1e-3, [7], _ => Median(good.Select(run => run.AxisError)))
                    .AfterTheData(),
                AtMost("residual with the narrow bump", 0.2, [7], _ => narrow.Residual).AsInThePaper(),
                AtLeast("error of α(−2 + 0.3i) with the narrow bump", 0.01, [7], _ => narrow.PolarizabilityError)
                    .AfterTheData(),
            ]
        ) with
        {
            Seed = SchemeError.Seed,
        };
    }

    private static CaseResult SizeOfE2() =>
        Claim(
            "III-e2",
            "At R = 1.4 and N = 7, e₂ is slightly above 0.1.",
            ClaimStatus.NotReproduced,
            "The paper's own definition gives 0.248, here and in a separate numpy program. The solution would be "
                + "discarded either way.",
            [RoundsTo("e2 on the resonance", 0.248, decimals: 3, [7], n => E2(1.4, n)).FromTheSameScheme()]
        );

    private static CaseResult PolarizabilityLine()
    {
        var exact = SpheroidRun.Of(0.8, 1).Exact;
        double[] places = Range(exact.Modes[0].Permittivity - 0.06, exact.Modes[0].Permittivity + 0.06, 241);
        double sphere = 4 * Math.PI * double.Hypot(3, Quantity.Loss) / Quantity.Loss;
        double[] Line(Func<Complex, ComplexTensor> alpha) =>
            [.. places.Select(at => alpha(new(at, Quantity.Loss))[2, 2].Magnitude / sphere)];
        double[] Computed(int degree) => Line(SpheroidRun.Of(0.8, degree).Response.Polarizability);
        double[] truth = Line(exact.Polarizability);
        var plot = new Plot("permittivity, Re ε", "|α| / that of the unit sphere").Add("exact", places.Zip(truth));
        foreach (int degree in (int[])[1, 3, 7])
            plot.Add(Invariant($"N = {degree}"), places.Zip(Computed(degree)), Stroke.Dashes);
        return Claim(
            "III-polarizability",
            "At R = 0.8 the line of |α| along z agrees very well from N = 3 on, and has the right shape at N = 1.",
            ClaimStatus.Reproduced,
            "From N = 3 on it is within 2% of the peak everywhere. At N = 1 it is shifted, and its height is within "
                + "5%.",
            [
                AtMost("largest difference over the peak's height", 0.02, [3, 5, 7], n =>
                    Quantity.LargestDifference(Computed(n), truth) / truth.Max()
                ),
                Equal("height over the exact height", 1, 0.05, [1], n => Quantity.Largest(Computed(n)) / truth.Max()),
            ],
            plot.ToFigure("The polarizability at R = 0.8 and Im ε = 0.01.")
        );
    }

    private static CaseResult Coefficients()
    {
        var solution = SpheroidRun.Of(0.8, 7).Resonant;
        double Share(int l) => solution.Beta(l, 0).Magnitude / solution.Beta(1, 0).Magnitude;
        var plot = new Plot("degree l", "|beta(l, 0)| / |beta(1, 0)|", logY: true)
            .WithWholeX()
            .Add("m = 0", ((int[])[1, 3, 5, 7]).Select(l => ((double)l, Share(l))), Stroke.LineAndDots);
        return Claim(
            "III-coefficients",
            "Near that resonance l = 1 dominates the outer field, but higher harmonics matter.",
            ClaimStatus.Reproduced,
            "β₃,₀ is between 1% and half of β₁,₀.",
            [Between("|β₃,₀| over |β₁,₀|", 0.01, 0.5, [7], _ => Share(3))],
            plot.ToFigure("The coefficients β_lm at R = 0.8 and N = 7. By symmetry, all others are zero.")
        );
    }

    private static Figure LineScan()
    {
        var plot = new Plot("z (in short semi-axes)", "Im potential / its maximum");
        double[] places = Range(-3.005, 3.005, 602);
        foreach (int degree in (int[])[7, 1])
        {
            var solution = SpheroidRun.Of(1.4, degree).Resonant;
            double[] values = [.. places.Select(z => solution.At(z * Z).Potential.Imaginary)];
            plot.Add(Invariant($"N = {degree}"), places.Zip(values.Select(value => value / values.Max())));
        }

        return plot.ToFigure("The potential along the z axis. The surface is at z = ±1.4.");
    }

    private static Figure ResidualsAgainstRatio(string name, Func<Residuals, double> part)
    {
        var plot = new Plot("aspect ratio R", $"residual {name}");
        foreach (int degree in (int[])[1, 3, 5, 7])
        {
            plot.Add(
                Invariant($"N = {degree}"),
                Range(0.5, 2, 16).Select(ratio => (ratio, part(SpheroidRun.Of(ratio, degree).Residuals))),
                Stroke.LineAndDots
            );
        }

        return plot.ToFigure($"{name} against R, on the resonance, with the field along z.");
    }
}
