namespace SurfaceModes.Tests;

/// <summary>Every number of a summary, worked out by hand. The standard errors are over particles.</summary>
public class SummaryTests : Scratch
{
    private static Summary Summary => MadeUpEnsemble.Summary;

    // The particles' accepted shares are 1, ½, 0 and 1, whose squared deviations sum to 11/16.
    [Fact]
    public void The_counts_and_the_acceptance_rates_standard_error()
    {
        Assert.Equal(
            (1, 9, "0/1", 4, 8, 5, 1),
            (
                Summary.Format,
                Summary.Seed,
                Summary.Shard,
                Summary.Particles,
                Summary.Cases,
                Summary.Accepted,
                Summary.Flagged
            )
        );
        Assert.Equal([new(2, "A <dent>.")], Summary.LeftOut);
        Near.Relative(Math.Sqrt(11 / 16.0 / 3 / 4), Summary.AcceptanceError ?? 0, 1e-14);
    }

    // About the mean of −4, the three particles' deviations sum to 3, −1 and −2, and their squares less 2 to 1, −1 and
    // 0.
    [Fact]
    public void The_statistics_of_the_largest_resonances()
    {
        var (mean, error, deviation, deviationError, twoThirds) = Summary.Largest.Eps;
        double[] byHand =
        [
            -4,
            Math.Sqrt(14 * 1.5) / 5,
            Math.Sqrt(2.5),
            Math.Sqrt(2 * 1.5) / 5 / (2 * Math.Sqrt(2)),
            -6,
            -2,
        ];
        Near.Each(byHand, [mean ?? 0, error ?? 0, deviation ?? 0, deviationError ?? 0, .. twoThirds ?? []], 1e-14);
        Near.Each(
            [0.5, (1.2 + Math.PI / 2) / 5],
            [Summary.Largest.Polarizability.Mean ?? 0, Summary.Largest.Angle.Mean ?? 0],
            1e-14
        );
    }

    [Fact]
    public void The_other_sets_leave_out_the_flagged_or_take_in_the_faint() =>
        Near.Each([-3.75, -3.5], [Summary.LargestUnflagged.Eps.Mean ?? 0, Summary.All.Eps.Mean ?? 0], 1e-14);

    [Fact]
    public void Each_value_is_in_its_bin()
    {
        var histograms = Summary.Histograms;
        Assert.Equal([1, 3, 7, 9, 29], Filled(histograms.AngleOfLargest));
        Assert.Equal([1, 3, 7, 9, 19, 29], Filled(histograms.AngleOfAll));
        Near.Each(
            [0, Math.PI / 60, 30],
            [histograms.AngleOfAll.From, histograms.AngleOfAll.Width, histograms.AngleOfAll.Counts.Length],
            1e-15
        );
        Assert.Equal([0, 10, 20, 30, 40, 50], Filled(histograms.EpsOfAll));
        Near.Each(
            [-6, 0.1, 0.25, 0.01],
            [
                histograms.EpsOfAll.From,
                histograms.EpsOfAll.Width,
                histograms.PolarizabilityOfLargest.From,
                histograms.PolarizabilityOfLargest.Width,
            ],
            1e-15
        );
    }

    // The third scale meets the share too, but the second does not.
    [Fact]
    public void The_steps_of_a_sweep()
    {
        double[] steps =
        [
            .. Summary.Sweep?.Steps.SelectMany(step =>
                new[] { step.Scale, step.Share, step.StandardError ?? 0, step.Doubtful }
            ) ?? [],
        ];
        Near.Each([0.1, 0.75, 0.25, 4, 0.2, 0.25, Math.Sqrt(0.25 / 12), 5, 0.3, 0.75, 0.25, 2], steps, 1e-14);
        Assert.Equal(0.1, Summary.Sweep?.LargestScale);
    }

    // The three extinctions are (1, 3, 10, 3, 1), (1, 6, 2, 1, 1) and (1, 3, 3, 5, 10). The last has no peak.
    [Fact]
    public void The_mean_spectrum_and_its_file()
    {
        EnsembleOutput.Write(
            PathTo("out"),
            MadeUpEnsemble.Study,
            Shard.Whole,
            MadeUpEnsemble.Results,
            EnsembleReport.ToHtml
        );
        double[][] rows = CsvNumbers.Of(ReadBack("out/spectrum.csv"));
        Near.Each([510, 4, 3, 1, 1, 1, 520, 5, 4, 1, Math.Sqrt(38 / 6.0), 1], [.. rows[1], .. rows[2]], 1e-14);
        Assert.Contains("standard_error_nm2,format\n", ReadBack("out/spectrum.csv"));
        Assert.Equal((3, 1), (Summary.Spectrum?.Particles, Summary.Spectrum?.WithoutPeak));
        Near.Absolute((520 + 510 + 10 * 3 / 14.0) / 2, Summary.Spectrum?.PeakWavelength.Mean ?? 0, 1e-12);
    }

    [Fact]
    public void The_table_of_resonances()
    {
        EnsembleOutput.Write(
            PathTo("out"),
            MadeUpEnsemble.Study with
            {
                Field = [0.6, 0, 0.8],
                Fields = 1,
            },
            Shard.Whole,
            [.. MadeUpEnsemble.Results.Take(2).Select(result => result with { Cases = result.Cases[..1] })],
            EnsembleReport.ToHtml
        );
        string[] lines =
        [
            "particle,field,eps,polarizability,angle,largest,accepted,flagged,e1,e2,degree,error_estimate,"
                + "field_x,field_y,field_z,format",
            "0,0,-2,0.25,0.1,1,1,0,0.01,0.02,7,0.0001,0.6,0,0.8,1",
            "0,0,-1,0.125,1,0,1,0,,,7,0.0001,0.6,0,0.8,1",
            "1,0,-9,1.125,0.3,1,0,1,0.01,0.02,9,0.02,0.6,0,0.8,1",
        ];
        Assert.Equal(lines, File.ReadAllLines(PathTo("out/resonances.csv")));
    }

    [Theory]
    [InlineData(
        "^4 particles from seed 9, by projection at N = 7, discarding cases with e1 or e2 over "
            + "0.1.\nAccepted: 5 of 8 cases."
    )]
    [InlineData(
        "missed the tolerance: 1. Particles left out: 1.\n(.*\n)*Warning: The filter discards the "
            + "rougher.*\n\nresonances +quantity +mean +standard error +deviation +two thirds\n"
    )]
    [InlineData(
        "\nlargest +eps +-4 +0.92 +1.58 +-6 to -2\nlargest +polarizability +0.5 .*\nlargest +angle "
            + "+0.554159 .*\nlargest, unflagged +eps +-3.75 "
    )]
    [InlineData("\nall +eps +-3.5 (.*\n){4}scale +share within +standard error +doubtful cases\n0.1 +0.75 +0.25 +4\n")]
    [InlineData(
        "75% of cases keep eps within 0.02 and the angle within 0.1 rad of the base shape's: 0.1.\n\nThe "
            + "mean spectrum of 3 particles:\nPeak at 51"
    )]
    [InlineData(
        @"no width, since .*\n.* lies at 516.07 nm on average \(standard error 3.9\), "
            + @"with a deviation of 5.56 nm and a mean width of [\d.]+ nm. .*range: 1.\n$"
    )]
    public void The_text_has_them(string pattern) =>
        Assert.Matches(pattern, EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary)));

    [Fact]
    public void The_text_says_what_limits_them()
    {
        var sweep = Summary.Sweep ?? throw new InvalidOperationException();
        Assert.Contains(
            "This is shard 1/2 alone",
            EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary with { Shard = "1/2" }))
        );
        Assert.DoesNotContain(
            "filter discards",
            EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary with { Accepted = 6 }))
        );
        Assert.DoesNotContain(
            "unflagged",
            EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary with { Flagged = 0 }))
        );
        Assert.Contains(
            ": none of those tried.",
            EnsembleReport.ToText(
                new(MadeUpEnsemble.Study, Summary with { Sweep = sweep with { LargestScale = null } })
            )
        );
        Assert.Contains(
            ": 0.3, the largest tried.",
            EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary with { Sweep = sweep with { LargestScale = 0.3 } }))
        );
    }

    [Fact]
    public void A_study_that_accepts_nothing_has_no_numbers_and_no_pictures_of_them()
    {
        var study = MadeUpEnsemble.Study with { Sweep = null };
        var empty = Summary.Of(study, Shard.Whole, [MadeUpEnsemble.Results[2]]) with { LeftOut = [] };
        Assert.Matches("all +angle\n$", EnsembleReport.ToText(new(MadeUpEnsemble.Study, empty)));
        Assert.Equal(["The base shape"], Page.Texts(EnsembleReport.ToHtml(new(study, empty)), "h2"));
    }

    [Fact]
    public void A_warning_about_the_spectrum_is_marked_and_no_width_is_made_up()
    {
        var spectrum = Summary.Spectrum ?? throw new InvalidOperationException();
        var noWidths = spectrum with { Warning = "Why.", PeakWidth = new(null, null, null, null, null) };
        Page.HasInOrder(
            "\nWarning: Why.\n.*5.56 nm. Particles with no peak in the range: 1.\n$",
            EnsembleReport.ToText(new(MadeUpEnsemble.Study, Summary with { Spectrum = noWidths }))
        );
    }

    [Fact]
    public void The_page_has_every_part()
    {
        string page = EnsembleReport.ToHtml(new(MadeUpEnsemble.Study, Summary));
        Assert.Equal(
            ["Ensemble of particles", "Ensemble of particles"],
            [.. Page.Texts(page, "title"), .. Page.Texts(page, "h1")]
        );
        Assert.Equal(
            [
                "Spectrum",
                "Quasi-static resonances",
                "Histograms",
                "Fabrication tolerance",
                "Left out",
                "The base shape",
            ],
            Page.Texts(page, "h2")
        );
        Assert.Equal(8, Page.Texts(page, "figcaption").Length);
        Assert.Equal(["Material", "Medium", "Wavelengths", "Roughness", "Field"], Page.Texts(page, "dt"));
        Page.HasInOrder(
            "A case is.*is flagged.*largest.. takes.*unflagged.. leaves.*two thirds.. is",
            page.Replace("&quot;", "''")
        );
        Assert.Matches("(?s)>particle</th><th>reason</th>.*>2</td>.*A &lt;dent&gt;.*<pre>.shape.&#10;semi_axes", page);
        Page.IsWhole(page);
    }

    [Theory]
    [InlineData(
        0,
        "wavelength in vacuum (nm)",
        "cross-section (nm²)",
        "extinction",
        "absorption",
        "scattering",
        "peaks"
    )]
    [InlineData(1, "wavelength of the tallest peak (nm)", "particles")]
    [InlineData(2, "permittivity, Re ε", "density for each accepted case")]
    [InlineData(3, "|αE| / that of the equal sphere")]
    [InlineData(4, "angle (rad)", "sin θ, for random dipoles")]
    [InlineData(5, "angle (rad)")]
    [InlineData(6, "scale of the roughness", "share within the bounds", "cases", "asked for")]
    public void Each_plot_names_its_axes_and_curves(int figure, params string[] labels)
    {
        string page = EnsembleReport.ToHtml(new(MadeUpEnsemble.Study, Summary));
        Assert.Empty(labels.Except(Page.Texts(Page.Pictures(page)[figure], "text")).Except(Page.Legends(page)[figure]));
    }

    // Three particles fill three bins. From −6 to −1 these hold 2, 2 and 2 resonances, of five accepted cases.
    [Fact]
    public void A_histogram_is_drawn_as_a_density()
    {
        double density = 2 / (5 / 3.0) / 5;
        var drawn = new Plot("permittivity, Re ε", "density for each accepted case");
        drawn.AddSteps("run", -6, 5 / 3.0, [density, density, density]);
        Assert.Equal(drawn.ToFigure("").Svg, EnsemblePlots.Histograms(("run", Summary))[0].Svg);
    }

    // Five of the six angles are under 60°, where a whole sine has half of its area.
    [Fact]
    public void The_sine_is_matched_to_the_first_sixty_degrees()
    {
        var bins = Summary.Histograms.AngleOfAll.ForAPlot();
        var sine = Enumerable.Range(0, 51).Select(i => (i * Math.PI / 100, 2 * double.SinPi(i / 100.0)));
        var drawn = new Plot("angle (rad)", "density for each accepted case");
        drawn.AddSteps("", bins.From, bins.Width, bins.Counts.Select(count => count / bins.Width / 5));
        Assert.Equal(
            drawn.Add("sin", sine, Stroke.Dashes).ToFigure("").Svg,
            EnsemblePlots.Histograms(("", Summary))[2].Svg
        );
    }

    [Fact]
    public void The_bins_of_a_plot_suit_forty_nearly_smooth_particles()
    {
        var study = ChainTests.StudyOf("particles = 40", "semi_axes = [1, 1, 1.2]\nscale = 0.05");
        var summary = Summary.Of(study);
        var (positions, heights, _, angles) = summary.Histograms;
        Assert.Single(Filled(angles));
        Assert.All([positions.ForAPlot(), heights.ForAPlot(), angles.ForAPlot()], bins =>
        {
            Assert.Equal((7, 40), (bins.Counts.Length, bins.Counts.Sum()));
            Assert.InRange(Filled(bins).Length, 5, 7);
        });
        Assert.DoesNotContain("sin θ", EnsembleReport.ToHtml(new(study, summary)));
    }

    private static int[] Filled(Histogram histogram) =>
        [.. histogram.Counts.Index().Where(bin => bin.Item > 0).Select(bin => bin.Index)];
}
