namespace SurfaceModes.Tests;

/// <summary>The claims of section IV on made-up statistics, so that each number can be worked out by hand.</summary>
public class EnsembleClaimTests
{
    private static readonly string[] Names =
    [
        "spheres-filtered",
        "spheres-unfiltered",
        "spheroids-filtered",
        "spheroids-unfiltered",
    ];

    private static readonly PaperEnsembles Ensembles = new(PaperEnsembles.Small.Studies, (name, _) => MadeUp(name));

    private readonly Dictionary<string, CaseResult> results = Names
        .Select(name => new EnsembleCase(name, Ensembles).Run())
        .Concat(new EnsembleClaims(Ensembles).All())
        .ToDictionary(result => result.Name);

    [Fact]
    public void Each_ensemble_and_each_claim_is_there_with_its_seed()
    {
        string[] claims =
        [
            "acceptance",
            "sphere-resonances",
            "sphere-directions",
            "sphere-angle",
            "spheroid-angle",
            "filter-bias",
        ];
        Assert.Equal([.. Names, .. claims.Select(claim => "IV-" + claim)], results.Keys);
        Assert.Equal([9, 9, 9, 9, 1, 1, 1, 1, 1, 1], results.Values.Select(result => result.Seed));
        Assert.All(results.Values, ClaimWords.Hold);
    }

    // The smooth spheroid's resonance is −2.49494. Bins of 3° hold 1, 2, … 30, and 35 lie beyond them.
    [Theory]
    [InlineData("IV-acceptance", new[] { 0.1, 0.3 })]
    [InlineData("IV-sphere-resonances", new[] { 0.7, 7.0 / 3, 0.3 })]
    [InlineData("IV-sphere-directions", new[] { 0.03, 155.0 / 55 / 2.7320508, 0.06 / 0.05233596 })]
    [InlineData("IV-sphere-angle", new[] { 0.25, 0.79 })]
    [InlineData("IV-spheroid-angle", new[] { 0.75, 0.6, 0.9 })]
    [InlineData("IV-filter-bias", new[] { -0.50506, -1.50506, 0.75 })]
    [InlineData("spheres-filtered", new[] { 0.1, -1, 0.1, 2, 0.25, 0.2, 0.3 })]
    [InlineData("spheroids-unfiltered", new[] { 0.4, -4, 0.4, 8, 1, 0.8, 1.2 })]
    public void Its_values(string name, double[] values) =>
        Near.Each(values, results[name].Checks.Select(check => check.Rows[^1].Values[0]), 1e-5);

    [Theory]
    [InlineData("IV-sphere-angle", 0, 0.01 + 4 * 0.004)]
    [InlineData("IV-spheroid-angle", 0, 4 * 0.004)]
    [InlineData("IV-spheroid-angle", 1, 4 * (0.004 + 0.002))]
    [InlineData("IV-filter-bias", 1, 4 * 0.004)]
    [InlineData("spheres-unfiltered", 0, 0)]
    public void Its_margin(string name, int check, double margin) =>
        Near.Absolute(2 * margin, results[name].Checks[check].Band?.Width ?? 1, 1e-12);

    // The other program's errors are 0.010, 0.0025, 0.0018 and 0.0032. Those of its spreads are in our proportions.
    [Fact]
    public void An_outside_figure_is_held_to_four_combined_standard_errors()
    {
        double[] ours = [0.02, 0.004, 0.002, 0.004, 0.004, 0.006, 0.006];
        double[] theirs = [0.010, 0.0025, 0.00125, 0.0018, 0.0032, 0.0048, 0.0048];
        var bands = results["spheres-filtered"].Checks.Select(check => check.Band ?? new(0, 0));
        Near.Each(ours.Zip(theirs, (a, b) => 4 * double.Hypot(a, b)), bands.Select(band => band.Width / 2), 1e-12);
        Near.Each(
            [0.421, -2.0475, 0.174, 0.8379, 0.5505, 0.324, 0.777],
            bands.Select(band => (band.Least + band.Most) / 2),
            1e-12
        );
    }

    [Theory]
    [InlineData("spheres-filtered", "SameScheme")]
    [InlineData("spheres-unfiltered", "Agreement")]
    public void Only_the_filtered_figures_are_of_the_same_scheme(string name, string evidence) =>
        Assert.All(results[name].Checks, check => Assert.Equal(evidence, check.Evidence.ToString()));

    [Theory]
    [InlineData(
        "spheroids-filtered",
        "^The first 4 of the paper's spheroids, in 1000 cases by .*within 4 combined.*numpy.*4,000"
    )]
    [InlineData("IV-acceptance", "42.8%.*five points: 10.0% and 30.0%.*at which ε")]
    [InlineData("IV-sphere-resonances", "spread widely.*below the sphere's.*deviation is 0.70.* 30% of the largest")]
    [InlineData("IV-sphere-directions", "nearly random.*suppressed.*15°.*last 3°")]
    [InlineData(
        "IV-sphere-angle",
        @"1.04.*0.25 with \[0.20, 0.30\] with .*0.50 with \[0.40, 0.60\] without.*0.557.*unknown"
    )]
    [InlineData("IV-spheroid-angle", @"0.23.*0.75 with \[0.60, 0.90\] with .*1.00 with \[0.80, 1.20\]")]
    [InlineData("IV-filter-bias", "shift.*its bias.*at -2.495.* -3.000 and its deviation 0.300.* -4.000 and 0.400")]
    public void Its_words_quote_its_numbers(string name, string words) =>
        Assert.Matches(words, $"{results[name].Title} {results[name].Claim?.Finding ?? results[name].Source}");

    [Fact]
    public void The_paper_stands_beside_each_of_our_ensembles()
    {
        string[] lines = results["IV-filter-bias"].Details?.TrimEnd().Split('\n') ?? [];
        Assert.Equal(7, lines.Length);
        Assert.Matches("^ensemble +accepted +mean eps +deviation +mean polarizability +angle$", lines[0]);
        Assert.Matches(@"^spheres, the paper +42.8% +1.04 with \[0.65, 1.43\]$", lines[1]);
        Assert.Matches(@"^spheres-unfiltered +20.0% +-2.000 ± 0.004 +0.200 +4.000 +0.50 with", lines[3]);
        Assert.Matches(@"^spheroids, the paper +43.2% +0.23 with \[0.09, 0.37\]$", lines[4]);
        Assert.Subset(
            Page.Labels(results["IV-spheroid-angle"].Figures[0]).ToHashSet(),
            new HashSet<string> { "the paper's filter", "all particles" }
        );
    }

    [Fact]
    public void The_papers_own_sizes_have_the_same_ensembles()
    {
        Assert.Equal(Names, PaperEnsembles.Full.Studies.Keys);
        Assert.Equal(
            [100_000, 100_000, 10_000, 10_000],
            PaperEnsembles.Full.Studies.Values.Select(study => study.Particles * study.Fields)
        );
        Assert.Equal(
            [1, 1, 1.2, 1.2],
            PaperEnsembles.Full.Studies.Values.Select(study => Math.Round(study.Smooth().Shape.AspectRatio, 9))
        );
    }

    // The kth ensemble, from 1, has k times the statistics of the first.
    private static Summary MadeUp(string name)
    {
        int k = 1 + Array.IndexOf(Names, name);
        static Statistic Of(double mean, double deviation) =>
            new(mean, 0.004, deviation, 0.002, [0.8 * mean, 1.2 * mean]);
        var largest = new ResonanceStatistics(Of(-k, 0.1 * k), Of(2 * k, 1), Of(0.25 * k, 1));
        var angles = new Histogram(0, Math.PI / 60, 0, 35, [.. Enumerable.Range(1, 30).Select(count => (long)count)]);
        return MadeUpEnsemble.Summary with
        {
            Cases = 1000,
            Accepted = 100 * k,
            AcceptanceError = 0.02,
            Largest = largest,
            All = largest with { Eps = Of(-2, 0.7) },
            Histograms = new(new(-2.3, 0.1, 0, 0, [9, 1, 2, 3, 4, 9]), new(0.5, 0.25, 1, 2, [1, 2, 4]), angles, angles),
        };
    }
}
