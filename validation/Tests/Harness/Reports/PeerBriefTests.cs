using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

public class PeerBriefTests : Scratch
{
    private const string Titles = "case,unknowns,quantity,permittivity,re,im\n";

    [Theory]
    [InlineData(0, 3.2, 2, 0, @"PASS +1280 +2.5e-3 +2.0 +\S+e-1\d ± \S+ +three.*certified to 0.001")]
    [InlineData(0.05, 3.2, 2, 1, @"FAIL +1280 +5.3e-2 +0.1 +5.0e-2 ± \S+ +three.*Mend the solver")]
    [InlineData(0, 3.2, 1.4, 1, @"FAIL, too coarse +1280 .*Add finer meshes, or allow")]
    public void A_row_has_the_error_the_order_and_the_limit_and_the_advice_fits(
        double bias,
        double size,
        double order,
        int code,
        string said
    )
    {
        double Resonance(int count) => -2 * (1 + bias + size * Math.Pow(count, -order / 2));
        var rows = MeshedCase.UsualTriangles.Select(count =>
            Invariant($"sphere,{count},resonance,,{Resonance(count)}\n")
        );

        Page.HasInOrder(said, Certify(string.Concat(rows)).Exits(code).Output);
    }

    [Fact]
    public void However_much_fails_it_prints_at_most_sixty_lines_and_the_failures_come_first()
    {
        string[] names = [.. Enumerable.Range(0, 80).Select(index => Invariant($"case-{index:00}"))];
        foreach (string name in names)
            Save($"cases/{name}.toml", "shape.semi_axes = [2, 2, 2]");
        var rows = names.Select((name, index) => Invariant($"{name},20,resonance,,{(index < 40 ? -2 : -index)}\n"));

        var outcome = Certify(string.Concat(rows), PathTo("cases")).Exits(1);

        Assert.InRange((outcome.Output + outcome.Messages).Count(letter => letter == '\n'), 45, 60);
        Page.HasInOrder(
            @"^FAIL.*case-40 +FAIL.*And \d+ more.*What failed.*What is not certified.*What to do next",
            outcome.Output
        );
        Assert.DoesNotMatch(@"case-\d+ +PASS", outcome.Output);
        int shown = Regex.Count(outcome.Output, @"case-\d+ +FAIL");
        Assert.Contains(Invariant($"And {names.Length - shown} more."), outcome.Output);
        Assert.All(outcome.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 120));
    }

    [Fact]
    public void A_row_shows_the_check_that_is_furthest_off() =>
        Assert.Matches(
            "sphere +PASS +20 +5.0e-4 .* three brightest",
            Certify("sphere,20,resonance,,-2.001\nsphere,20,volume,,65.45\nsphere,20,alpha_zz,4,98.18\n").Output
        );

    [Fact]
    public void A_loss_against_a_baseline_is_named_though_every_check_passes()
    {
        Assert.DoesNotContain("What failed", Certify("sphere,20,resonance,,-2.0001\n").Exits(0).Output);
        string before = Save("before.json", ReadBack("out/certificate.json"));

        string output = Certify("sphere,20,resonance,,-2.001\n", "--baseline", before).Exits(1).Output;
        Page.HasInOrder("What failed.*sphere.*resonances.*What to do next", output);
    }

    [Fact]
    public void A_pass_on_one_mesh_says_what_it_lacks() =>
        Page.HasInOrder(
            "What is not certified.*convergence cannot be judged.*Not covered: 2 of the three resonances",
            Certify("sphere,20,resonance,,-2\n").Exits(0).Output
        );

    private Outcome Certify(string rows, params string[] cases) =>
        Run(["certify", .. cases, "--results", Save("r.csv", Titles + rows), "--out", PathTo("out")]);
}
