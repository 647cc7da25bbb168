using static SurfaceModes.Tests.ChainTests;

namespace SurfaceModes.Tests;

/// <summary>A chain's transmissions meet the study's tolerance, or are marked.</summary>
public class ChainAccuracyTests : Scratch
{
    private const int Along = 0;
    private const int Across = 1;

    // The references in this class are from a series of 100 multipoles a sphere, computed outside the project.
    [Fact]
    public void Spheres_a_twentieth_of_a_radius_apart_have_the_series_transmissions()
    {
        var chains = Ideal("chain = { count = 5, spacing = 2.05 }");

        IsResolvedAt(0.8748, chains.Fields[Along].WholeRange.Bodies[^1]);
        IsResolvedAt(0.4464, chains.Fields[Across].WholeRange.Bodies[^1]);
        Near.Relative(1.435e-6, At(chains, Along, -1.64).Bodies[2].Ideal, 1e-2);
    }

    [Fact]
    public void A_faint_transmission_near_minus_one_has_the_series_value()
    {
        var chains = Ideal("chain = { count = 8, spacing = 2.3 }");
        Near.Relative(4.355e-6, At(chains, Along, -1.1).Bodies[2].Ideal, 1e-2);
    }

    [Fact]
    public void A_chain_of_silver_has_the_series_transmission()
    {
        const string keys = """
            material = "drude:8.9,0.02,3.7"
            medium = 1.333
            wavelengths = { from = 330, to = 600, step = 1 }
            chain = { count = 5, spacing = 21 }
            """;
        var chains = Ideal(keys, "semi_axes = [10, 10, 10]");
        IsResolvedAt(0.3192, chains.Fields[Across].WholeRange.Bodies[^1]);
    }

    // Bumps this low change nothing, but send the chain through the harmonics. The ideal one is by revolution.
    [Theory]
    [InlineData(2.2, "")]
    [InlineData(2.2, "method = 'boundary'\ndegree = 13")]
    [InlineData(2.4, "")]
    [InlineData(2.4, "degree = 10")]
    [InlineData(2.4, "method = 'boundary'\ndegree = 9")]
    public void A_rough_chain_s_row_is_within_the_tolerance_unless_it_is_marked(double spacing, string method)
    {
        string chain = Invariant($"chain = {{ count = 3, spacing = {spacing}, axis = [1, 2, 3], loss = 0.03 }}");
        var exact = Ideal($"tolerance = 1e-4\n{chain}");
        var rough = Summary.Of(StudyOf($"particles = 1\n{method}\n{chain}", "scale = 1e-9")).Chain!;

        var resolved = Rows(rough).Zip(Rows(exact)).Where(pair => pair.First.Resolved == true).ToList();
        Assert.NotEmpty(resolved);
        Assert.All(resolved, pair => Near.Relative(pair.Second.Ideal, pair.First.Median.Value ?? 0, 1e-2));
    }

    [Fact]
    public void An_ideal_row_of_spheroids_side_by_side_is_within_the_tolerance_unless_it_is_marked()
    {
        const string shape = "semi_axes = [1, 1, 1.5]";
        const string chain =
            "chain = { count = 2, spacing = 2.3, axis = [1, 0, 0], eps = { from = -1.2, to = -1.05 } }";
        var usual = Rows(Ideal(chain, shape));
        var finer = Rows(Ideal($"method = 'boundary'\ndegree = 24\n{chain}", shape));

        var resolved = usual.Zip(finer).Where(pair => pair.First.Resolved == true).ToList();
        Assert.NotEmpty(resolved);
        Assert.All(resolved, pair => Near.Relative(pair.Second.Ideal, pair.First.Ideal, 1e-2));
    }

    [Fact]
    public void A_change_in_quadrature_counts_though_it_leaves_the_size()
    {
        var pair = new Chain(Count: 2, Spacing: 3, Axis: [0, 0, 1], Scan: null);
        ComplexVector driven = new(1, 0, 0);
        ComplexVector turned = new(Complex.FromPolarCoordinates(1, 0.01), 0, 0);

        var change = new ChainChange(pair, [driven, driven, driven, driven], [driven, turned, driven, driven]);

        Near.Each([1.01 * 1.01 - 1, 0, 0, 0], [.. change.OfEachTransmission()], 1e-6);
    }

    // Between spheres a hundredth of a radius apart, the error falls by exp(−2ξ) a degree, with cosh ξ = 1.005.
    [Fact]
    public void In_a_narrow_gap_all_the_steps_to_come_are_counted()
    {
        var gap = Bodies.Assembly(Bodies.At(0, 0, 0), Bodies.At(0, 0, 2.01)).Arrangement;
        Near.Relative(1 / (Math.Exp(4 * Math.Acosh(1.005)) - 1), ChainLadder.StepsToGo(gap), 1e-3);
    }

    [Fact]
    public void An_error_in_a_particle_s_resonances_is_magnified_by_a_small_loss()
    {
        var study = StudyOf("particles = 1\ndegree = 4\nchain = { count = 2, spacing = 30 }", "scale = 1");
        double ofResonances = study.Draw(0).SolveTo(1e-3, [], maxDegree: 4).ErrorEstimate;

        var errors = new ParticleSolver(study).Solve(0).Chain!.ErrorEstimates!;

        Assert.InRange(ofResonances, 1e-4, 1);
        Assert.InRange(errors.Min(), 100 * ofResonances, ChainOutcome.UnknownError);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(5)]
    public void An_error_in_the_low_the_middle_or_the_high_chain_counts(int rank)
    {
        (double Value, double Error)[] chains =
        [
            .. Enumerable.Range(0, 7).Select(k => (Math.Pow(2, k), k == rank ? 0.1 : 0)),
        ];
        Near.Relative(0.1, new OverChains(chains.Select(chain => chain.Value)).ErrorOfQuantiles(chains), 1e-9);
    }

    [Fact]
    public void A_row_is_not_resolved_if_only_the_ideal_chain_misses()
    {
        var study = StudyOf(
            "particles = 1\nmethod = 'boundary'\ndegree = 3\nchain = { count = 2, spacing = 2.1 }",
            "scale = 0"
        );
        var solved = new ParticleSolver(study).Solve(0);
        var exact = solved with
        {
            Chain = solved.Chain! with { ErrorEstimates = new double[solved.Chain.ErrorEstimates!.Length] },
        };

        var rows = Rows(Summary.Of(study, Shard.Whole, [exact]).Chain!);

        Assert.Contains(rows, row => row is { ErrorEstimate: 0, Resolved: false });
    }

    [Theory]
    [InlineData(2.05, 1)]
    [InlineData(3, 0)]
    public void A_gap_that_the_cap_cannot_resolve_is_flagged_and_kept(double spacing, int flagged)
    {
        string keys = Invariant($"particles = 1\ndegree = 10\nchain = {{ count = 2, spacing = {spacing} }}");
        var summary = Summary.Of(StudyOf(keys, "scale = 1e-9"));

        Assert.Equal((flagged, 1), (summary.Flagged, summary.Chain!.Solved));
        Assert.Equal(flagged == 0, summary.Chain.Fields[Along].WholeRange.Bodies[0].Resolved);
    }

    [Fact]
    public void Rows_that_are_not_resolved_are_marked_in_the_table_the_text_and_the_plots()
    {
        const string keys = "particles = 1\ndegree = 6\nchain = { count = 3, spacing = 2.2 }";
        string study = Save("study.toml", $"[shape]\nscale = 0.01\n[ensemble]\n{keys}");

        string output = Run("ensemble", study, "--out", PathTo("out")).Exits(0).Output;

        Assert.Contains("that are marked * are not resolved", output);
        Assert.Matches(@"\n\W*2 \*", output);
        Assert.Contains(",0\n", ReadBack("out/transmission.csv"));
        Assert.Contains("not resolved to the tolerance</", ReadBack("out/report.html"));
    }

    [Fact]
    public void A_study_that_is_resolved_throughout_has_no_mark()
    {
        string study = Save(
            "study.toml",
            "[shape]\nscale = 0\n[ensemble]\nchain = { count = 3, spacing = 4 }\nparticles = 1"
        );

        string output = Run("ensemble", study, "--out", PathTo("out")).Exits(0).Output;

        Assert.DoesNotContain("not resolved to", output + ReadBack("out/report.html"));
        Assert.DoesNotContain(",0\n", ReadBack("out/transmission.csv"));
    }

    private static ChainSummary Ideal(string keys, string shape = "") =>
        Summary.Of(StudyOf($"particles = 1\n{keys}", $"scale = 0\n{shape}")).Chain!;

    private static ChainProfile At(ChainSummary chains, int field, double point) =>
        chains.Fields[field].Profiles[chains.Points.ToList().FindIndex(each => Math.Abs(each - point) < 1e-9)];

    private static IEnumerable<Transmission> Rows(ChainSummary chains) =>
        chains.Fields.SelectMany(field => field.Profiles.Append(field.WholeRange)).SelectMany(row => row.Bodies);

    private static void IsResolvedAt(double reference, Transmission transmission)
    {
        Near.Relative(reference, transmission.Ideal, 1e-2);
        Near.Relative(reference, transmission.Median.Value ?? 0, 1e-2);
        Assert.True(transmission.Resolved);
    }
}
