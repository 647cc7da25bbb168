using System.Globalization;
using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

public class AddTests : Scratch
{
    [Fact]
    public void A_new_shape_becomes_a_case_that_passes_and_says_what_it_shows()
    {
        Add("title = \"A \\\"pear\\\".\"\nshape.bumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.7 }]").Exits(0);
        var result = CaseRunner.Run(CaseFile.Read(PathTo("case.toml")));
        Assert.Equal((true, "A \"pear\"."), (result.Passed, result.Title));
        Assert.Matches("boundary method.*N = .*error bound", result.Source);
        Assert.All(result.Checks, check =>
            Assert.Equal(
                (Origin.Numerical, check.Method == "boundary" ? Evidence.SelfConvergence : Evidence.Agreement),
                (check.Origin, check.Evidence)
            )
        );
        Assert.Equal(4, result.Checks.Count);
    }

    // Its uncertainty of 4.14e-3 must not be rounded down into its tolerance.
    [Fact]
    public void A_rough_reference_still_gives_a_case_that_passes()
    {
        string shape = Save("box.toml", "[shape]\nbox = { size = [1, 1, 1.5], rounding = 0.2 }\n");

        Run("add", shape, "--out", PathTo("case.toml"), "--tolerance", "1e-2").Exits(0);

        Run("certify", PathTo("case.toml"), "--out", PathTo("out")).Exits(0);
    }

    [Fact]
    public void An_ellipsoid_gets_its_exact_reference()
    {
        Assert.DoesNotContain("known limits", Add("shape.semi_axes = [1, 2, 4]").Exits(0).Messages);
        var result = CaseRunner.Run(CaseFile.Read(PathTo("case.toml")));
        Assert.True(result.Passed);
        Assert.All(result.Checks, check => Assert.Equal(Origin.Exact, check.Origin));
    }

    [Fact]
    [Trait("Size", "Large")]
    public void A_reference_that_has_not_converged_is_refused()
    {
        string shape = Save("shape.toml", "shape.rod = { diameter = 1, length = 2 }");

        var outcome = Run("add", shape, "--tolerance", "1e-15", "--out", PathTo("case.toml"));

        Assert.Matches(
            "No case was written: .* estimate is .*, and a case needs 1.0e-15. Not resolved: round-off",
            outcome.Exits(1).Messages
        );
        Assert.False(File.Exists(PathTo("case.toml")));
    }

    [Fact]
    public void An_existing_file_is_kept()
    {
        Save("case.toml", "mine");
        Add("").IsRefusal("exists", "--force");
        Assert.Equal("mine", File.ReadAllText(PathTo("case.toml")));
    }

    [Fact]
    [Trait("Size", "Large")]
    public void A_check_that_fails_is_declared_as_a_limit_and_never_left_out()
    {
        Assert.Contains("known limits: 2", Add("shape.semi_axes = [1, 1, 30]").Exits(0).Messages);
        var result = CaseRunner.Run(CaseFile.Read(PathTo("case.toml")));
        Assert.Equal(
            [Verdict.Pass, Verdict.Pass, Verdict.Limit, Verdict.Limit],
            result.Checks.Select(check => check.Verdict)
        );
    }

    [Theory]
    [InlineData(1.1, "another-value", 0.15)]
    [InlineData(double.NaN, "invalid", null)]
    public void A_declared_limit_is_pinned_at_half_as_much_again(double factor, string kind, double? pin)
    {
        Answer Spoilt(Particle shape, MethodAtDegree method)
        {
            var exact = Answer.Solve(shape, new(Method.Boundary, 1));
            return method.Method == MethodCatalogue.Boundary
                ? exact
                : exact with
                {
                    Polarizability = eps => factor * exact.Polarizability(eps),
                };
        }

        var (text, limits) = new CaseProposal(Particles.Spheroid(1.2), Spoilt).ToToml(null, "A remark.");
        var benchmark = CaseFile.Read(Save("case.toml", text));
        var limit = benchmark.Checks[3].Requirement;
        Assert.Equal((1, kind, pin), (limits, Names.Of(limit.Expected), limit.LimitError));
        Assert.Equal("The projection scheme does not reach the reference on this shape.", limit.Limit);
        Assert.Matches("^This ellipsoid .*Closed form.* A remark.$", benchmark.Title + benchmark.Source);
        Assert.Equal([1e-9, 1e-9, 1e-9], benchmark.Checks.Take(3).Select(check => check.Requirement.Tolerance));
    }

    [Fact]
    public void No_check_runs_at_the_degree_of_its_own_reference()
    {
        Add("shape.harmonics = [{ l = 3, m = 1, amplitude = 1e-4 }]").Exits(0);
        var benchmark = CaseFile.Read(PathTo("case.toml"));
        int reference = int.Parse(
            Regex.Match(benchmark.Source, @"N = (\d+),").Groups[1].Value,
            CultureInfo.InvariantCulture
        );
        Assert.InRange(benchmark.Checks[0].Degrees.Max(), 5, reference - 1);
        Assert.All(benchmark.Checks, check => Assert.InRange(check.Reference.Uncertainty, 1e-15, CaseProposal.Aim));
        Assert.Matches(
            @"^format = 1\ntitle = .*numerical reference.""\nsource = .*\n\n\[shape\]",
            ReadBack("case.toml")
        );
        Assert.Matches(
            @"\n\n# Each tolerance is a proposal.*\n(\n\[\[checks\]\]\n(.+\n)+){4}\z",
            ReadBack("case.toml")
        );
        Assert.Matches(
            @"^Numerical: .* surfmodes \d.*, with a relative error bound of \d.\de-1\d on the tensors, and an est.*\.$",
            benchmark.Source
        );
    }

    [Fact]
    public void A_reference_that_settles_at_once_still_lies_above_the_ladder()
    {
        var proposal = new CaseProposal(Particle.Of(new ParametricShape(harmonics: [new(2, 0, 1e-7)])));
        Assert.Contains("at N = 7,", proposal.Source);
    }

    // Harmonics are slow on so narrow a bump, so the reference is by the method for bodies of revolution.
    [Fact]
    public void The_method_of_the_reference_is_checked_too()
    {
        Answer ByRevolution(Particle particle, MethodAtDegree method) =>
            Answer.Solve(particle, method.Method == MethodCatalogue.Revolution ? method : new(Method.Revolution, 4));
        var pimple = Particle.Of(new ParametricShape(bumps: [new(0, 0, 0.1, 0.15)]));
        string text = new CaseProposal(pimple, ByRevolution).ToToml(null, "").Text;
        Assert.Equal(
            ["boundary", "projection", "revolution"],
            CaseFile.Read(Save("case.toml", text)).Checks.Select(check => check.Method.Name).Distinct()
        );
    }

    [Fact]
    public void A_case_that_would_show_nothing_is_not_written()
    {
        var proposal = new CaseProposal(Particles.Spheroid(1.2), (_, _) =>
            Answer.Solve(Particles.Spheroid(2), new(Method.Boundary, 1))
        );
        Assert.Contains(
            "No case was written",
            Assert.Throws<ArithmeticException>(() => proposal.ToToml(null, "")).Message
        );
    }

    private Outcome Add(string shape) => Run("add", Save("shape.toml", shape), "--out", PathTo("case.toml"));
}
