namespace SurfaceModes.Tests;

public class HtmlReportTests
{
    private const string Blue = "rgb(0,114,178)";
    private const string Grey = "rgb(136,136,136)";

    [Fact]
    public void Each_case_is_folded_under_its_family_and_a_failed_one_is_open()
    {
        var failed = Samples.Case(Samples.Check(), Samples.Check(Verdict.Fail)) with { Name = "bad", Details = "<x>" };
        var good = Samples.Case(Samples.Check()) with { Family = CaseFamily.Sphere, Particle = Particles.Tilted };
        string page = Report(failed, good);
        Page.IsWhole(page);
        Page.HasInOrder(
            "family-sphere\">.*id=.case-case.[^>]*=.sphere.[^>]*=.pass.>.*Title.*"
                + "Digits: \\d.*Source: Source.*The shape"
                + ".*family-other\">.*id=.case-bad.[^>]*=.fail. open=.*<table .*<pre>&lt;x&gt;",
            page
        );
    }

    [Theory]
    [InlineData("NotReproduced", "does not reproduce</span>.*It does not reproduce. We find so.")]
    [InlineData("Corrected", "PASS</span>.*once a misprint is mended")]
    [InlineData("Reproduced", "PASS</span>.*It reproduces. We find so.")]
    public void A_claim_says_in_words_how_it_fares(string status, string words) =>
        Page.HasInOrder(
            "<summary>.*" + words,
            Report(Samples.Claim(Enum.Parse<ClaimStatus>(status), Samples.InRange(1, 0, 2)))
        );

    [Fact]
    public void Names_that_look_alike_get_links_of_their_own()
    {
        string page = Report([
            .. ((string[])["a b", "a-b", "a\"b", "1.5"]).Select(name =>
                Samples.Case(Samples.Check()) with
                {
                    Name = name,
                }
            ),
        ]);
        Page.IsWhole(page);
        Page.HasInOrder("id=.case-a-b\".*id=.case-a-b-2\".*id=.case-a-b-3\".*id=.case-1.5\"", page);
    }

    // The errors fall by 8 and 8 decades, with the tolerance 5 below the first.
    [Fact]
    public void A_cases_plot_names_its_curves_and_draws_the_tolerance_where_it_is()
    {
        var single = VerdictTests.Judge(new(1e-6), [1e-3]);
        var landing = VerdictTests.Judge(new(1e-6), [1e-1, 1e-9, 0]);
        Assert.Empty(ErrorPlots.Of(Samples.Case(single, Samples.InRange(1, 0, 2))));

        var figure = Assert.Single(ErrorPlots.Of(Samples.Case(single, landing)));
        var curve = Assert.Single(Page.Curves(figure.Svg, Blue));
        var level = Assert.Single(Page.Curves(figure.Svg, Grey));
        Near.Each(
            [0.5, 5 / 16.0],
            new[] { curve[1].Y, level[0].Y }.Select(y => (y - curve[0].Y) / (curve[2].Y - curve[0].Y)),
            1e-3
        );
        Assert.Equal(["q [m]", "tolerance, 1.0e-6"], figure.Legend.Select(entry => entry.Label));
        Assert.Subset(
            Page.Texts(figure.Svg, "text").ToHashSet(),
            new HashSet<string> { "degree N", "error (dimensionless)" }
        );
    }

    [Fact]
    public void Where_tolerances_differ_each_is_drawn_and_each_curve_names_its_own()
    {
        var tight = Samples.Check() with { Quantity = "r", Tolerance = 1e-9 };
        var figure = Assert.Single(ErrorPlots.Of(Samples.Case(Samples.Check(), tight)));
        var curve = Assert.Single(Page.Curves(figure.Svg, Blue));
        Near.Each([curve[1].Y, curve[2].Y], Page.Curves(figure.Svg, Grey).Select(level => level[0].Y), 0.01);
        Assert.Equal(
            ["q [m], to 1.0e-6", "r [m], to 1.0e-9", "those tolerances"],
            figure.Legend.Select(entry => entry.Label)
        );
    }

    [Theory]
    [InlineData(2, 2, new[] { 4 })]
    [InlineData(2, 3, new[] { 3, 3 })]
    [InlineData(1, 5, new[] { 4, 1 })]
    [InlineData(7, 3, new[] { 3, 3, 3, 3, 3, 3 })]
    public void A_plot_has_a_few_curves_and_a_quantitys_methods_together(int quantities, int methods, int[] sizes)
    {
        var checks =
            from method in Enumerable.Range(0, methods)
            from quantity in Enumerable.Range(0, quantities)
            select Samples.Check() with
            {
                Quantity = $"q{quantity}",
                Method = $"m{method}",
            };
        Figure[] figures = [.. ErrorPlots.Of(Samples.Case([.. checks]))];
        Assert.Equal(sizes, figures.Select(figure => figure.Legend.Count - 1));
        Assert.Equal(["q0 [m0]", "q0 [m1]"], figures[0].Legend.Take(2).Select(entry => entry.Label));
        Assert.Equal(quantities > 6, figures[0].Caption.Contains("only their tables", StringComparison.Ordinal));
    }

    [Fact]
    public void A_familys_plot_has_every_method_before_a_second_curve_of_any()
    {
        var cases = Enumerable.Range(0, 9).Select(k => Samples.Case(Samples.Check()) with { Name = $"m{k}" });
        var loose = Samples.Case(Samples.Check() with { Method = "n", Tolerance = 1e-4 }) with { Name = "z" };
        string[] legend = Page.Legends(Report([.. cases, loose]))[0];
        Assert.Equal(["m0", "m1", "m2", "z", "those tolerances"], legend.Select(label => label.Split(':')[0]));
    }

    [Fact]
    public void Each_table_has_a_link_of_its_own()
    {
        var twin = Samples.Check() with { Quantity = "q!" };
        string page = Report(Samples.Case(Samples.Check(), twin, Samples.Check(Verdict.Fail) with { Quantity = "r" }));
        Page.IsWhole(page);
        Assert.All((string[])["families", "problem--case-r-m", "case-case--q-m", "case-case--q-m-2"], anchor =>
            Assert.Contains($"href=\"#{anchor}\">Link to this table", page)
        );
    }

    [Fact]
    public void A_familys_plot_has_each_cases_tightest_check_and_a_failure_before_all()
    {
        var tight = Samples.Check() with { Quantity = "tight", Tolerance = 2e-9 };
        var limit = Samples.Check(Verdict.Limit) with { Quantity = "limit", Tolerance = 1e-12 };
        var exact = VerdictTests.Judge(new(1e-6), [9e-7, 9e-7, 9e-7]) with { Verdict = Verdict.Pass };
        var failed = Samples.Check(Verdict.Fail) with { Quantity = "failed" };
        CaseResult[] cases =
        [
            Samples.Case(Samples.Check(), limit, exact, tight) with
            {
                Name = "b",
            },
            Samples.Case(tight, failed) with
            {
                Name = "a",
            },
        ];
        Assert.Equal(["a: failed [m], to 1.0e-6", "b: tight [m], to 2.0e-9"], Page.Legends(Report(cases))[0][..2]);
    }

    [Fact]
    public void A_family_of_ranges_is_drawn_as_shares_of_them()
    {
        var cases = Enumerable.Range(1, 9).Select(i => Samples.Case(Samples.InRange(1 + 1.0 / (i * 10), 0, 2)));
        var figure = ErrorPlots.Of(new FamilyRow(CaseFamily.Ensembles, [.. cases]));
        Assert.NotNull(figure);
        Assert.Equal(5, figure.Legend.Count);

        // The first value has used a tenth of its range, so it lies under the tolerance, and y runs downwards.
        double dot = Page.Numbers(figure.Svg.Split("<ellipse")[1].Split("cy=")[1])[0];
        Assert.True(dot > Page.Curves(figure.Svg, Grey).Single(line => line[1].X - line[0].X > 100)[0].Y);
        Assert.Contains("error / tolerance", Page.Texts(figure.Svg, "text"));
    }

    [Fact]
    public void Another_solvers_plot_is_against_the_logarithm_of_its_unknowns()
    {
        string svg = Assert.Single(ErrorPlots.Of(Samples.Case(Samples.Check() with { ByUnknowns = true }))).Svg;
        var curve = Assert.Single(Page.Curves(svg, Blue));
        Near.Absolute(Math.Log(3) / Math.Log(5), (curve[1].X - curve[0].X) / (curve[2].X - curve[0].X), 1e-3);
        Assert.Contains("number of unknowns", Page.Texts(svg, "text"));
    }

    [Fact]
    public void A_picture_on_a_page_keeps_its_curves_and_takes_the_pages_colours()
    {
        var figure = new Plot("x 0.125", "y").Add("a", [(0, 0), (1, 3), (2, 1)]).ToFigure("Caption.");
        string inline = InlineSvg.Of(figure).Text;
        Near.Each(
            Page.Curves(figure.Svg, Blue)[0].Select(point => point.Y),
            Page.Curves(inline, "#0072b2")[0].Select(point => point.Y),
            0.1
        );
        Assert.Equal(Page.Texts(figure.Svg, "text"), Page.Texts(inline, "text"));
        Assert.DoesNotMatch("black|255,255,255|232,232|clip| id=", inline);
    }

    private static string Report(params CaseResult[] cases) => HtmlReport.Of(Certificate.Of(cases));
}
