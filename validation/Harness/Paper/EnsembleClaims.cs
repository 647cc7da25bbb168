using static SurfaceModes.Harness.ClaimChecks;

namespace SurfaceModes.Harness;

/// <summary>Section IV: the statistics of random particles.</summary>
internal sealed class EnsembleClaims(PaperEnsembles ensembles)
{
    // The exact resonance along z of the 1:1:1.2 spheroid.
    private static readonly double Unperturbed = new Ellipsoid(new(1, 1, 1.2)).Modes[2].Permittivity;

    private Summary Spheres => ensembles["spheres-filtered"];

    private Summary Spheroids => ensembles["spheroids-filtered"];

    public IEnumerable<CaseResult> All() => Claims().Select(claim => claim with { Seed = PaperEnsembles.Seed });

    private static double Share(Summary summary) => (double)summary.Accepted / summary.Cases;

    private static double Mean(Statistic statistic) => statistic.Mean ?? double.NaN;

    private static double Margin(Statistic statistic) => 4 * statistic.StandardError ?? double.NaN;

    private static string Interval(Statistic statistic) =>
        Invariant($"{statistic.Mean:0.00} with [{statistic.TwoThirds?[0]:0.00}, {statistic.TwoThirds?[1]:0.00}]");

    /// <summary>The share of a histogram's counts in the bins whose middles lie in a range.</summary>
    private static double ShareOf(Histogram bins, double from, double to)
    {
        double Middle(int bin) => bins.From + (bin + 0.5) * bins.Width;
        double inside = bins.Counts.Where((_, bin) => Middle(bin) >= from && Middle(bin) < to).Sum();
        return inside / (bins.Counts.Sum() + bins.Below + bins.Above);
    }

    private Figure[] Histograms(string name) =>
        EnsemblePlots.Histograms(
            ("the paper's filter", ensembles[name + "-filtered"]),
            ("all particles", ensembles[name + "-unfiltered"])
        );

    private IEnumerable<CaseResult> Claims()
    {
        int[] n = [7];
        yield return Claim(
            "IV-acceptance",
            "The filter e₁, e₂ ≤ 0.1 keeps 42.8% of the spheres' cases and 43.2% of the spheroids.",
            ClaimStatus.Reproduced,
            Invariant(
                $"To within five points: {100 * Share(Spheres):0.0}% and {100 * Share(Spheroids):0.0}%. The paper "
            ) + "does not say at which ε it filters; we do at every counted resonance.",
            [
                Equal("share of the spheres' cases", 0.428, 0.05, n, _ => Share(Spheres)).AfterTheData(),
                Equal("share of the spheroids", 0.432, 0.05, n, _ => Share(Spheroids)).AfterTheData(),
            ]
        );

        var (positions, heights, angles, _) = Spheres.Histograms;
        yield return Claim(
            "IV-sphere-resonances",
            "The spheres' resonances spread widely about −2, with the maximum slightly above it. The largest "
                + "polarizability is nearly always below the sphere's.",
            ClaimStatus.Reproduced,
            Invariant(
                $"Their deviation is {Spheres.All.Eps.Deviation:0.00}, more lie just above −2 than just below, and "
            ) + Invariant($"{100 * ShareOf(heights, 0, 1):0}% of the largest are below the sphere's."),
            [
                AtLeast("deviation of all resonances", 0.1, n, _ => Spheres.All.Eps.Deviation ?? double.NaN),
                AtLeast("resonances within 0.2 above −2, over those within 0.2 below", 1, n, _ =>
                    ShareOf(positions, -2, -1.8) / ShareOf(positions, -2.2, -2)
                ),
                AtLeast("share of largest polarizabilities below 1", 0.8, n, _ => ShareOf(heights, 0, 1)),
            ],
            Histograms("spheres")
        );

        yield return Claim(
            "IV-sphere-directions",
            "Over all resonances, the dipole's direction is nearly random: few lie along the field, and only those "
                + "nearly across it are suppressed.",
            ClaimStatus.Reproduced,
            "Under 5% are within 15° of the field. Up to 60° they follow the sin θ law to within a quarter, and the "
                + "last 3° have under half of their share.",
            [
                AtMost("share within 15° of the field", 0.05, n, _ => ShareOf(angles, 0, Math.PI / 12)).AfterTheData(),
                Equal("those from 30° to 60° for each one under 30°, over the sin θ law's 1 + √3", 1, 0.25, n, _ =>
                        ShareOf(angles, Math.PI / 6, Math.PI / 3) / ShareOf(angles, 0, Math.PI / 6) / (1 + Math.Sqrt(3))
                    )
                    .AfterTheData(),
                AtMost("share in the last 3°, over that of the sin θ law", 0.5, n, _ =>
                        ShareOf(angles, 29 * Math.PI / 60, 2) / Math.Sin(Math.PI / 60)
                    )
                    .AfterTheData(),
            ]
        );

        var filtered = Spheres.Largest.Angle;
        var unfiltered = ensembles["spheres-unfiltered"].Largest.Angle;
        yield return Claim(
            "IV-sphere-angle",
            "For the spheres' largest resonances the mean angle is 1.04, with two thirds in [0.65, 1.43].",
            ClaimStatus.NotReproduced,
            $"We find {Interval(filtered)} with the paper's filter, and {Interval(unfiltered)} without. Geometry "
                + "agrees with us: a random direction lies on average 0.557 from the nearest of three orthogonal "
                + "axes. The cause is unknown.",
            [
                Equal("mean angle, beside that of geometry", 0.557, 0.01 + Margin(filtered), n, _ => Mean(filtered))
                    .AfterTheData(),
                AtLeast("distance from the paper's 1.04", 0.4, n, _ => Math.Abs(1.04 - Mean(filtered))).AfterTheData(),
            ]
        );

        // An interval's end has the errors of the mean and of the half-width.
        var angle = Spheroids.Largest.Angle;
        double endMargin = Margin(angle) + 4 * angle.DeviationError ?? double.NaN;
        yield return Claim(
            "IV-spheroid-angle",
            "For the spheroids the angle is far smaller and narrower: 0.23, with two thirds in [0.09, 0.37].",
            ClaimStatus.Reproduced,
            $"We find {Interval(angle)} with the paper's filter. Without it, the angle is "
                + $"{Interval(ensembles["spheroids-unfiltered"].Largest.Angle)}.",
            [
                Equal("mean angle", 0.23, Margin(angle), n, _ => Mean(angle)).AsInThePaper(),
                Equal("two thirds, from", 0.09, endMargin, n, _ => angle.TwoThirds?[0] ?? double.NaN).AfterTheData(),
                Equal("two thirds, to", 0.37, endMargin, n, _ => angle.TwoThirds?[1] ?? double.NaN).AfterTheData(),
            ],
            Histograms("spheroids")
        );

        yield return Bias();
    }

    private string[] RowOf(string name)
    {
        var (eps, height, angle) = ensembles[name].Largest;
        return
        [
            name,
            Invariant($"{100 * Share(ensembles[name]):0.0}%"),
            Invariant($"{eps.Mean:0.000} ± {eps.StandardError:0.000}"),
            Invariant($"{eps.Deviation:0.000}"),
            Invariant($"{height.Mean:0.000}"),
            Interval(angle),
        ];
    }

    private CaseResult Bias()
    {
        var filtered = Spheroids.Largest.Eps;
        var all = ensembles["spheroids-unfiltered"].Largest.Eps;
        int[] cap = [ensembles.Studies["spheroids-unfiltered"].Method.Degree];
        var sideBySide = new Table(
            ["ensemble", "accepted", "mean eps", "deviation", "mean polarizability", "angle"],
            [
                ["spheres, the paper", "42.8%", "", "", "", "1.04 with [0.65, 1.43]"],
                ["spheroids, the paper", "43.2%", "", "", "", "0.23 with [0.09, 0.37]"],
                .. ensembles.Studies.Keys.Select(RowOf),
            ]
        );
        return Claim(
            "IV-filter-bias",
            "The spheroids' resonances shift to somewhat larger ε.",
            ClaimStatus.NotReproduced,
            "They do with the filter, but for the largest resonance that shift is its bias. Unperturbed it lies "
                + Invariant(
                    $"at {Unperturbed:0.000}. With the filter its mean is {filtered.Mean:0.000} and its deviation "
                )
                + Invariant($"{filtered.Deviation:0.000}; over all particles they are {all.Mean:0.000} and ")
                + Invariant($"{all.Deviation:0.000}."),
            [
                AtLeast("shift of the mean with the filter", 0.05, [7], _ => Mean(filtered) - Unperturbed)
                    .AfterTheData(),
                Equal(
                    "shift of the mean over all particles",
                    0,
                    Margin(all),
                    cap,
                    _ => Mean(all) - Unperturbed,
                    "auto"
                ),
                AtMost("deviation with the filter, over that of all particles", 0.75, [7], _ =>
                        filtered.Deviation / all.Deviation ?? double.NaN
                    )
                    .AfterTheData(),
            ]
        ) with
        {
            Details = (
                sideBySide with
                {
                    Rows = [.. sideBySide.Rows.OrderBy(row => row[0][..6], StringComparer.Ordinal)],
                }
            ).ToText(),
        };
    }
}
