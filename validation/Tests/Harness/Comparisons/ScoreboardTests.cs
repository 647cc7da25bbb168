using System.Globalization;
using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

public class ScoreboardTests : Scratch
{
    private const string Titles = "case,unknowns,quantity,permittivity,re,im,seconds\n";

    [Fact]
    public void Each_solver_has_its_verdict_and_its_errors_against_unknowns_and_time()
    {
        string output = Board(Graded("good", bias: 0), Graded("biased", bias: 0.1));

        Assert.Matches(
            @"case +good.csv +biased.csv\n *sphere +PASS in part 1.0e-3 +FAIL 1.0e-1\n *tolerance +0.001 +0.001",
            output
        );
        var points = Points("good.csv,three brightest resonances");
        Assert.Equal([100, 400, 1000], points.Select(point => point[0]));
        Assert.Equal([1, 4, 10], points.Select(point => point[1]));
        Assert.All(points, point => Assert.Equal(1 / point[0], point[2], 1e-12));

        string page = ReadBack("board/scoreboard.html");
        Page.IsWhole(page);
        Page.HasInOrder("resonances, against the number of unknowns.*resonances, against the time", page);
    }

    [Fact]
    public void Each_of_our_methods_is_a_solver_with_an_error_at_each_permittivity()
    {
        Run("certify", "prolate-1.5", "--out", PathTo("ours")).Exits(0);
        string output = Board(PathTo("ours/certificate.json"));

        Assert.All(["our projection", "our boundary", "our revolution"], name => Assert.Contains(name, output));
        var checks = Certificate.Read(PathTo("ours/certificate.json")).Cases[0].Checks;
        var check = checks
            .Where(each => each.Name.StartsWith("polarizability", StringComparison.Ordinal))
            .First(each => each.Method == "projection");
        var (positive, lossy) = (
            Points("our projection,polarizability at eps = 4"),
            Points("our projection,polarizability at eps = -2\\+0.3i")
        );
        Assert.Equal(check.Rows.Count, positive.Length);
        Assert.Equal(2 * Math.Pow(check.Rows[1].Resolution + 1, 2), positive[1][0]);
        Assert.Equal(check.Rows[1].Error, Math.Max(positive[1][2], lossy[1][2]), 1e-12);
        Assert.NotEqual(positive[1][2], lossy[1][2], 1e-6);
    }

    [Theory]
    [InlineData("sphere,20,volume,,65.45\n", "FAIL, too coarse 5.0e-2")]
    [InlineData("sphere,20,volume,,1\nsphere,80,volume,,1\nsphere,320,volume,,1\n", "FAIL 5.0e-2")]
    public void A_cell_has_the_worst_verdict_and_the_largest_error(string volumes, string cell)
    {
        string rows = "sphere,20,resonance,,-2.1\nsphere,20,alpha_zz,4,98.175\n" + volumes;
        Run("certify", "--results", Save("r.csv", Titles + rows), "--out", PathTo("out")).Exits(1);

        Assert.Matches($"sphere +{cell}\n", Board(PathTo("out/certificate.json")));
        Assert.Contains($"<td class=\"fail\">{cell}</td>", ReadBack("board/scoreboard.html"));
    }

    [Theory]
    [InlineData("1 s")]
    [InlineData("-1")]
    public void Times_that_cannot_be_read_are_skipped_with_a_word(string time)
    {
        string results = Save("r.csv", $"{Titles}sphere,20,resonance,,-2,0,{time}\n");
        Assert.Contains(
            "skipped: 'seconds'",
            Run("certify", "--results", results, "--out", PathTo("out")).Exits(0).Output
        );
    }

    [Fact]
    public void A_plot_shows_the_references_uncertainty_and_names_who_has_no_time()
    {
        string ofSphere = string.Concat(Enumerable.Repeat("sphere,20,resonance,,-2\n", 3));
        string ofBumps = "four-bumps,20,resonance,,-2.0326\nfour-bumps,80,resonance,,-2.0326\n";
        string results = Save("timeless.csv", Titles + ofSphere + ofBumps);
        Run("certify", "--results", results, "--out", PathTo("out")).Exits(0);

        // The case that both have comes first.
        Assert.Matches(@"\n *sphere .*\n *four-bumps ", Board(PathTo("out/certificate.json"), Graded("good", bias: 0)));
        string page = ReadBack("board/scoreboard.html");
        Assert.Equal(
            [
                ["timeless.csv", "good.csv"],
                ["good.csv"],
                ["timeless.csv"],
            ],
            Page.Legends(page).Select(legend => legend.Where(label => label.EndsWith(".csv", StringComparison.Ordinal)))
        );
        Assert.Equal(
            [false, false, true],
            Page.Legends(page).Select(legend => legend.Contains("the reference's uncertainty"))
        );
        Assert.EndsWith(
            "time (s). That is not known of timeless.csv.",
            Assert.Single(Page.Texts(page, "figcaption"), text => text.Contains("not known", StringComparison.Ordinal))
        );
        Assert.Contains("certificate.json, held to 0.001.", page);
    }

    [Fact]
    public void Another_shape_under_the_same_name_has_a_row_of_its_own()
    {
        string other = Graded("other", bias: 0, Save("sphere.toml", "shape.semi_axes = [2, 2, 2]"));
        Assert.Matches(
            @"sphere +PASS in part \S+ +-\n *sphere \(shape 2\) +- +PASS",
            Board(Graded("good", bias: 0), other)
        );
    }

    [Fact]
    public void A_declined_case_is_no_pass_and_a_solvers_name_stays_text()
    {
        var declined = Certificate.Of([]) with { Solver = "<b>mine</b>", Unsupported = [new("sphere", "why")] };
        ReportFolder.Write(declined, PathTo("declined"));

        Assert.Matches(
            "sphere +PASS in part \\S+ +unsupported",
            Board(Graded("good", bias: 0), PathTo("declined/certificate.json"))
        );
        Assert.DoesNotContain("<b>mine", ReadBack("board/scoreboard.html"));
    }

    [Fact]
    public void A_certificate_with_no_case_is_refused()
    {
        ReportFolder.Write(Certificate.Of([]), PathTo("empty"));
        Run("scoreboard", PathTo("empty/certificate.json"), "--out", PathTo("board")).IsRefusal("no checks of a case");
    }

    // The certificate of a sphere's resonances that are off by 1/unknowns and a bias.
    private string Graded(string name, double bias, params string[] cases)
    {
        int[] meshes = [100, 400, 1000];
        var rows = meshes.Select(count =>
            Invariant($"sphere,{count},resonance,,{-2 * (1 + bias + 1.0 / count)},0,{count / 100}\n")
        );
        string results = Save($"{name}.csv", Titles + string.Concat(rows.SelectMany(row => Enumerable.Repeat(row, 3))));
        Run(["certify", .. cases, "--results", results, "--out", PathTo(name)]).Exits(bias == 0 ? 0 : 1);
        return PathTo($"{name}/certificate.json");
    }

    private string Board(params string[] certificates) =>
        Run(["scoreboard", .. certificates, "--out", PathTo("board")]).Exits(0).Output;

    // The unknowns, the time and the error of each point of one curve.
    private double[][] Points(string curve)
    {
        var lines = ReadBack("board/scoreboard.csv").Replace("\"", "", StringComparison.Ordinal).Split('\n');
        var numbers = lines.Where(line => Regex.IsMatch(line, $",{curve},")).Select(line => line.Split(',')[^3..]);
        return
        [
            .. numbers.Select(cells =>
                Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture))
            ),
        ];
    }
}
