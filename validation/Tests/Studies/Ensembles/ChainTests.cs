using System.Globalization;
using MathNet.Numerics.Statistics;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>Studies of chains.</summary>
public class ChainTests : Scratch
{
    private const string Three =
        "chain = { count = 3, spacing = 3.2, eps = { from = -2.4, to = -1.8, step = 0.2 }, loss = 0.1 }\n";
    private const string Quick = "method = \"boundary\"\ndegree = 3\n";

    [Fact]
    public void With_no_roughness_every_chain_is_the_ideal_one_that_revolution_gives()
    {
        const string tilted =
            "chain = { count = 4, spacing = 2.8, axis = [1, 2, 2], eps = { from = -2.3, to = -2.3 } }";
        var chains = Summary.Of(StudyOf($"particles = 4\ntolerance = 1e-8\n{tilted}", "scale = 0")).Chain!;
        var row = Assembly([.. Enumerable.Range(0, 4).Select(k => At(0, 0, 2.8 * k))]);
        foreach (var (field, direction) in chains.Fields.Zip([Vector3D.UnitZ, Vector3D.UnitX]))
        {
            var dipoles = row.Solve([new(-2.3, 0.01)], new() { Drive = new(0, direction) }).Dipoles(new(-2.3, 0.01));
            foreach (var (to, dipole) in field.Profiles[0].Bodies.Zip(dipoles.Skip(1)))
            {
                Near.Relative(Math.Pow(dipole.Length / dipoles[0].Length, 2), to.Ideal, 1e-6);
                Near.Relative(to.Ideal, to.Median.Value ?? 0, 1e-9);
                Near.Absolute(0, to.Spread.Value ?? 1, 1e-9);
            }
        }
    }

    // In single precision these would be off by 4e-3 and by 1e-5. The bumps are too low to matter.
    [Theory]
    [InlineData(1.1e-4, 1e-4)]
    [InlineData(0.01, 1e-6)]
    public void Rounding_spoils_neither_the_ideal_chain_nor_one_with_little_loss(double loss, double inIdeal)
    {
        string chain = Invariant(
            $"chain = {{ count = 5, spacing = 30, loss = {loss}, eps = {{ from = -2.0003, to = -2.0003 }} }}"
        );
        var chains = Summary.Of(StudyOf($"particles = 4\ntolerance = 1e-3\n{chain}", "scale = 1e-12")).Chain!;
        var last = chains.Fields[1].Profiles[0].Bodies[^1];

        var permittivity = new Complex(-2.0003, loss);
        var row = Assembly([.. Enumerable.Range(0, 5).Select(k => At(0, 0, 30 * k))]);
        var dipoles = row.Solve([permittivity], new() { Drive = new(0, Vector3D.UnitX) }).Dipoles(permittivity);
        double exact = Math.Pow(dipoles[^1].Length / dipoles[0].Length, 2);
        Near.Relative(exact, last.Ideal, inIdeal);
        Near.Relative(exact, last.Median.Value ?? 0, 1e-4);
    }

    [Fact]
    public void The_least_loss_is_that_of_the_sharpest_place_in_the_range()
    {
        Near.Relative(0.6, ChainRange.LeastLossOf([new(1, 2), 1, new(-3, 3), new(-2, 4)]), 1e-15);
        Assert.Equal(0, ChainRange.LeastLossOf([new(-3, 3), 4]));
        Assert.Equal(0, ChainRange.LeastLossOf([1]));
    }

    [Fact]
    public void A_chain_is_made_of_the_study_s_own_particles_and_solves_alone_to_the_same()
    {
        string study = Save("study.toml", $"[shape]\nscale = 0.5\n[ensemble]\nparticles = 2\nseed = 5\n{Three}");
        Run("ensemble", study, "--out", PathTo("out")).Exits(0);
        string text = Run("particle", study, "1").Exits(0).Output;
        Assert.Contains(
            StudyOf("seed = 5", "scale = 0.5").Draw(5).ToToml().Replace("[shape]", "", StringComparison.Ordinal),
            text
        );

        Complex[] range = [new(-2.4, 0.1), new(-2.2, 0.1), new(-2, 0.1), new(-1.8, 0.1)];
        var solved = Particle
            .Read(Save("chain.toml", text))
            .Solve(range, new() { Tolerance = 1e-4, Drive = new(0, Vector3D.UnitX) });
        double Sum(int body) => range.Sum(eps => Math.Pow(solved.Dipoles(eps)[body].Length, 2));
        Near.Relative(Sum(2) / Sum(0), Number(ReadBack("out/chains.csv").Split('\n')[2].Split(',')[5]), 1e-3);
    }

    [Theory]
    [InlineData(0.09, true)]
    [InlineData(0.11, false)]
    public void The_report_gives_the_spacing_and_warns_of_a_step_over_twice_the_loss(double loss, bool warns)
    {
        string chain = Three.Replace("loss = 0.1", Invariant($"loss = {loss}"), StringComparison.Ordinal);
        var study = StudyOf($"particles = 1\n{chain}{Quick}", "scale = 0.1");
        var summary = Summary.Of(study);
        var (warnings, lines, _) = ChainWords.Opening(study, summary, summary.Chain!);
        Assert.Contains("of 3 particles, 3.2 shape units apart", lines[0]);
        Assert.Equal(warns, warnings.Any(warning => warning.StartsWith("The step in eps", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_report_of_chains_of_rods_warns_that_harmonics_converge_slowly()
    {
        const string rods = "chain = { count = 2, spacing = 9, eps = { from = -3, to = -3 } }\n";
        var study = StudyOf($"particles = 1\n{rods}{Quick}", "rod = { diameter = 2, length = 3 }");
        var summary = Summary.Of(study);
        Assert.Contains(ChainWords.Opening(study, summary, summary.Chain!).Warnings, line =>
            line.StartsWith("Harmonics converge slowly", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_statistics_are_those_of_the_chains()
    {
        // Chain k falls by a factor 10ᵏ from each body to the next, at the first point.
        var study = StudyOf($"particles = 9\n{Three}{Quick}");
        ParticleResult MadeUp(int k) =>
            new(k, null, 3, double.NaN, false, [], [], [])
            {
                Chain = new(
                    ChainState.Solved,
                    [.. Enumerable.Range(0, 24).Select(i => 7 * Math.Pow(10, i < 3 ? -k * i : 0))],
                    []
                ),
            };

        var profile = Summary
            .Of(study, Shard.Whole, [.. Enumerable.Range(0, 9).Select(MadeUp)])
            .Chain!.Fields[0]
            .Profiles[0];
        var first = profile.Bodies[0];
        Near.Relative(1e-4, first.Median.Value ?? 0, 1e-12);
        Near.Relative(2 * Math.Sqrt(7.5), profile.Bodies[1].Spread.Value ?? 0, 1e-12);
        Near.Relative(1e-7 + (1e-6 - 1e-7) / 3, first.Low ?? 0, 1e-12);
        Near.Relative(1e-2 + 2 * (1e-1 - 1e-2) / 3, first.High ?? 0, 1e-12);
        Near.Relative(3.2 / (4 * Math.Log(10)), profile.DecayLength.Value ?? 0, 1e-12);

        // The ranks 4 ± 8·1.96/6 span 3.92 standard errors, and the rate is proportional to the rank.
        Near.Relative(1.0 / 3, profile.DecayLength.StandardError / profile.DecayLength.Value ?? 0, 1e-12);
    }

    [Fact]
    public void Standard_errors_are_the_scatter_between_seeded_samples()
    {
        var random = new SplitMix64(1);
        var samples = Enumerable
            .Range(0, 400)
            .Select(_ => new OverChains([.. Enumerable.Range(0, 200).Select(_ => Math.Exp(random.Normal()))]))
            .ToList();
        foreach (var pick in (Func<OverChains, ChainStatistic>[])[sample => sample.Median, sample => sample.Spread])
        {
            double scatter = samples.Select(sample => pick(sample).Value ?? 0).StandardDeviation();
            Near.Relative(scatter, samples.Average(sample => pick(sample).StandardError ?? 0), 0.1);
        }
    }

    [Fact]
    public void The_summary_does_not_depend_on_how_much_is_in_memory()
    {
        var study = StudyOf($"particles = 5\n{Three}{Quick}");
        ParticleResult[] results = [.. Enumerable.Range(0, 5).Select(new ParticleSolver(study).Solve)];
        string Profiles(int atOnce) =>
            Json.Write(
                new ChainSummaryBuilder(study, study.Chain!, results) { ValuesAtOnce = atOnce }
                    .Build()
                    .Fields[1]
                    .Profiles
            );
        Assert.Equal(Profiles(1000), Profiles(30));
    }

    [Theory]
    [InlineData(0.5, 0.25, 0.1)]
    [InlineData(1, 0.25, 0.15)]
    [InlineData(0.25, 0.9, 0.05)]
    [InlineData(0.9, 0.51, null)]
    public void Half_is_lost_where_the_curve_first_falls_under_it(double first, double second, double? scale) =>
        Assert.Equal(scale ?? -1, ChainSummaryBuilder.Crossing([(0.1, first), (0.2, second)], 0.5) ?? -1, 1e-12);

    [Fact]
    public void A_sweep_has_the_same_chains_at_each_scale()
    {
        var swept = Summary
            .Of(StudyOf($"particles = 5\n{Three}{Quick}sweep = {{ scales = [0, 0.7] }}"))
            .Chain!.Fields[1]
            .Sweep!;
        var last = Summary
            .Of(StudyOf($"particles = 5\n{Three}{Quick}", "scale = 0.7"))
            .Chain!.Fields[1]
            .WholeRange.Bodies[^1];
        Near.Relative(1, swept.Steps[0].Kept.Value ?? 0, 1e-9);
        Near.Relative(last.Median.Value / last.Ideal ?? 0, swept.Steps[1].Kept.Value ?? 0, 1e-12);
        Assert.Equal(0.5, swept.Share);
    }

    // The logarithm of what is kept is taken to fall in a line from the ideal chain's.
    [Fact]
    public void The_tolerable_scale_has_the_error_that_the_kept_share_gives_it()
    {
        const string dented = $"particles = 9\nheight = {{ mean = -0.15, deviation = 0.02 }}\n{Three}{Quick}";
        static ChainSweep With(double share) =>
            Summary
                .Of(StudyOf(Invariant($"{dented}sweep = {{ scales = [0.7], share = {share} }}")))
                .Chain!.Fields[1]
                .Sweep!;
        static double ScaleAt(double kept) => 0.7 * Math.Log(0.99) / Math.Log(kept);

        var swept = With(0.99);
        var (kept, error) = (swept.Steps[0].Kept.Value ?? 0, swept.Steps[0].Kept.StandardError ?? 0);
        Near.Relative(ScaleAt(kept), swept.Scale.Value ?? 0, 1e-12);
        Near.Relative((ScaleAt(kept + error) - ScaleAt(kept - error)) / 2, swept.Scale.StandardError ?? 0, 1e-12);
        Assert.Equal(new(null, null), With(1e-6).Scale);
    }

    [Fact]
    public void Chains_that_overlap_are_counted_and_named()
    {
        string study = Save(
            "study.toml",
            $"[ensemble]\nparticles = 8\n{Three.Replace("3.2", "2.55", StringComparison.Ordinal)}{Quick}"
        );
        string output = Run("ensemble", study, "--out", PathTo("out")).Exits(0).Output;
        int[] overlapping =
        [
            .. Enumerable
                .Range(0, 8)
                .Where(k =>
                    Run(
                        "solve",
                        Save("one.toml", Run("particle", study, Invariant($"{k}")).Output),
                        "--method",
                        "projection"
                    )
                        .Messages.Contains("overlap", StringComparison.Ordinal)
                ),
        ];

        Assert.InRange(overlapping.Length, 1, 7);
        Assert.Contains(
            Invariant($"Solved: {8 - overlapping.Length}, of which {8 - overlapping.Length} missed the tolerance. ")
                + Invariant($"Overlapping, and so in no statistic: {overlapping.Length}."),
            output
        );
        Assert.All(overlapping, k => Assert.Contains(Invariant($"\n{k},overlapping,"), ReadBack("out/chains.csv")));
        Assert.Matches(@"Its bodies \d and \d overlap", ReadBack("out/report.html"));
    }

    [Fact]
    public void Shards_and_a_resumed_run_leave_the_same_files()
    {
        string study = Save("study.toml", $"[ensemble]\nparticles = 5\n{Three}{Quick}sweep = {{ scales = [0.5] }}");
        Run("ensemble", study, "--out", PathTo("whole")).Exits(0);
        Run("ensemble", study, "--shard", "0/2", "--out", PathTo("a")).Exits(0);
        Run("ensemble", study, "--shard", "1/2", "--out", PathTo("b")).Exits(0);
        Save("a/particles.bin", System.IO.File.ReadAllBytes(PathTo("a/particles.bin"))[..^300]);
        Run("ensemble", study, "--shard", "0/2", "--threads", "1", "--out", PathTo("a")).Exits(0);
        Run("merge", PathTo("b"), PathTo("a"), "--out", PathTo("merged")).Exits(0);
        string[] names = ["summary.json", "transmission.csv", "decay.csv", "chains.csv", "report.html"];
        Assert.All(names, name => Assert.Equal(ReadBack($"whole/{name}"), ReadBack($"merged/{name}")));

        string other = Save("other.toml", ReadBack("study.toml").Replace("3.2", "3.3", StringComparison.Ordinal));
        Run("ensemble", other, "--out", PathTo("whole")).IsRefusal("another study");
    }

    [Fact]
    public void With_a_material_the_range_is_of_wavelengths()
    {
        const string light = "material = \"silver\"\nmedium = 1.5\nwavelengths = { from = 400, to = 420, step = 20 }\n";
        string study = Save(
            "study.toml",
            $"[ensemble]\nparticles = 1\nchain = {{ count = 2, spacing = 9 }}\n{light}{Quick}"
        );
        Run("ensemble", study, "--out", PathTo("out")).Exits(0);
        string[] rows = ReadBack("out/transmission.csv").Split('\n');
        Assert.StartsWith("field,wavelength_nm,body,ideal,", rows[0]);

        // This far apart, the second sphere's dipole is its polarizability times the first's field.
        Complex eps = Material.Find("silver").Permittivity(420) / 2.25;
        Assert.StartsWith("along,420,1,", rows[2]);
        Near.Relative(Math.Pow(2 * ((eps - 1) / (eps + 2)).Magnitude / 729, 2), Number(rows[2].Split(',')[3]), 1e-3);
    }

    [Theory]
    [InlineData(1, 4, -3, -1.3)]
    [InlineData(1.2, 4, -3.8, -1.2)]
    [InlineData(1, 2.3, -4.7, -1.1)]
    public void The_default_range_holds_the_chain_s_band(double length, double spacing, double from, double to)
    {
        var study = StudyOf(
            Invariant($"chain = {{ count = 6, spacing = {spacing} }}"),
            Invariant($"semi_axes = [1, 1, {length}]")
        );
        Assert.Equal(new(from, to, 0.01, 0.01), study.Chain!.Scan);
    }

    [Fact]
    public void The_tables_hold_the_summary_s_numbers_under_their_titles()
    {
        string study = Save(
            "study.toml",
            $"[ensemble]\nparticles = 6\n{Three.Replace("3,", "3, axis = [1, 2, 2],", StringComparison.Ordinal)}{Quick}"
        );
        var across = Ensemble.Read(study).Run(PathTo("out")).Summary.Chain!.Fields[1];
        var (bodies, idealLength, length) = across.Profiles[^1];
        var (ideal, median, low, high, spread) = bodies[^1];
        string Last(string name) => ReadBack($"out/{name}").Split('\n')[^2];

        Assert.StartsWith(
            "field,eps,body,ideal,median,median_error,low,high,spread_decades,spread_error,format,"
                + "ideal_error_estimate,error_estimate,resolved\n",
            ReadBack("out/transmission.csv")
        );
        Assert.Equal(
            "across,"
                + Numbers.CsvRow(
                    -1.8,
                    2,
                    ideal,
                    median.Value,
                    median.StandardError,
                    low,
                    high,
                    spread.Value,
                    spread.StandardError,
                    1,
                    bodies[^1].IdealErrorEstimate,
                    bodies[^1].ErrorEstimate,
                    0
                ),
            Last("transmission.csv")
        );
        Assert.Equal(
            "across," + Numbers.CsvRow(-1.8, idealLength, length.Value, length.StandardError, 1, 0),
            Last("decay.csv")
        );
        Near.Each(new Vector3D(4, -1, -1).Normalized().ToArray(), across.Direction, 1e-15);
    }

    [Theory]
    [InlineData("chain = { count = 1, spacing = 3 }", "from 2 to 40")]
    [InlineData("chain = { count = 41, spacing = 3 }", "from 2 to 40")]
    [InlineData("chain = { count = 3 }", "has no 'spacing'")]
    [InlineData("chain = { count = 3, spacing = 2 }", "the base shapes themselves meet")]
    [InlineData("chain = { count = 3, spacing = 3, loss = 0 }", "'loss' is 0")]
    [InlineData("chain = { count = 3, spacing = 3, eps = { from = -1, to = -2 } }", "must rise")]
    [InlineData("chain = { count = 3, spacing = 3, eps = { from = -200, to = -2 } }", "a larger step")]
    [InlineData("chain = { count = 40, spacing = 3 }\nmethod = \"boundary\"\ndegree = 17", "too much memory")]
    [InlineData(Three + "material = \"gold\"", "cannot go with a 'material'")]
    [InlineData(Three + "field = [1, 0, 0]", "cannot go with 'chain'")]
    [InlineData(Three + "method = \"projection\"", "on a chain")]
    [InlineData(Three + "sweep = { scales = [1], shift = 0.1 }", "unknown key 'shift'")]
    [InlineData(Three + "height = { mean = 0.1, sigma = 0.1 }", "unknown key 'sigma'")]
    public void What_does_not_fit_a_chain_is_refused(string keys, string cause) =>
        Run("ensemble", Save("study.toml", "[ensemble]\n" + keys), "--out", PathTo("out")).IsRefusal(cause);

    internal static Study StudyOf(string keys, string shape = "") =>
        StudyFile.From(TomlDocument.Parse($"[shape]\n{shape}\n[ensemble]\n{keys}", "study.toml"), Note.Ignore);

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
