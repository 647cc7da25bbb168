using System.Xml.Linq;

namespace SurfaceModes.Tests;

/// <summary>The regression gate.</summary>
public class BaselineTests : Scratch
{
    [Theory]
    [InlineData(1, false)]
    [InlineData(1 + 1e-13, false)]
    [InlineData(1 + 1e-9, true)]
    public void A_slip_inside_the_tolerance_is_a_loss_against_the_accepted_baseline(double factor, bool isLoss)
    {
        Answer Slipped(Particle particle, MethodAtDegree method)
        {
            var answer = Answer.Solve(particle, method);
            return answer with { Polarizability = eps => factor * answer.Polarizability(eps) };
        }

        var benchmark = CaseLibrary.BuiltIn("prolate-1.2");
        var result = CaseRunner.Run(benchmark) with
        {
            Checks = [.. benchmark.Checks.Select(new CaseRunner(benchmark, Slipped).Run)],
        };
        var held = AcceptedBaseline.Hold(result);
        Assert.Equal((isLoss, !isLoss), (Failing.LossesOf(held).Any(), held.Passed));
    }

    [Fact]
    public void Every_case_of_the_accepted_baseline_is_still_built_in() =>
        Assert.Empty(
            AcceptedBaseline
                .Certificate.Cases.Where(result =>
                    result.Section == Section.Cases
                    && !result.Name.StartsWith(BoundCases.Prefix, StringComparison.Ordinal)
                )
                .Select(result => result.Name)
                .Except(CaseLibrary.BuiltInNames)
        );

    [Fact]
    public void The_same_run_passes_and_says_that_it_was_compared()
    {
        Certify("--out", PathTo("old")).Exits(0);
        string output = Certify("--baseline", PathTo("old/certificate.json"), "--out", PathTo("new")).Exits(0).Output;
        Page.HasInOrder("^PASS.*\nAgainst the baseline.*0\\sworse.*1\\sunchanged.*known limits, in 1 case\n$", output);
        Assert.Empty(XElement.Parse(ReadBack("new/junit.xml")).Descendants("failure"));
    }

    [Fact]
    public void A_check_that_got_worse_exits_1_and_leads_every_report()
    {
        string output = Certify("--baseline", BetterBaseline(), "--out", PathTo("new")).Exits(1).Output;
        string page = ReadBack("new/report.html");

        Assert.All([output, ReadBack("new/report.md"), page], text =>
            Page.HasInOrder(
                "FAIL: 1 check passed.*What got worse.*WORSE: the finest error.*error before.*"
                    + "--only case.*By family.*WORSE",
                text
            )
        );
        Assert.Matches("\nFAIL: 1 check passed, 0 failed.*against the baseline, 1 worse\n$", output);
        Assert.Equal(["the baseline", "this run", "tolerance, 1.0e-4"], Page.Legends(page)[0]);
        Assert.Contains("data-verdict=\"worse\"", page);
        Assert.Single(XElement.Parse(ReadBack("new/junit.xml")).Descendants("failure"));
        Assert.Contains("\"passed\": false", ReadBack("new/certificate.json")[^40..]);
    }

    [Fact]
    public void The_command_that_it_prints_repeats_the_loss()
    {
        string output = Certify("sphere", "--baseline", BetterBaseline(), "--out", PathTo("new")).Output;
        string[] words = output.Split("Rerun: surfmodes ")[1].Split('\n')[0].Split(' ');
        words = Array.ConvertAll(words, word => word.Trim('\''));
        Assert.Matches(
            "in 1 case; against the baseline, 1 worse\n$",
            Run([.. words, "--out", PathTo("again")]).Exits(1).Output
        );
    }

    [Fact]
    public void A_case_that_was_not_run_is_missing_unless_only_another_is_asked_for()
    {
        Certify("sphere", "--out", PathTo("old")).Exits(0);
        string[] gate = ["--baseline", PathTo("old/certificate.json"), "--out", PathTo("new")];
        Assert.Contains("MISSING: the baseline has 20 checks of this case", Certify(gate).Exits(1).Output);
        Certify([.. gate, "--only", "case"]).Exits(0);
        Assert.Contains("nothing could be compared", Run(["certify", "--only", "disc-0.2", .. gate]).Exits(1).Output);
    }

    [Fact]
    public void A_baseline_with_no_checks_passes_nothing()
    {
        string empty = Save("empty.json", Json.Write(Certificate.Of([])));
        Assert.Contains(
            "nothing was",
            Certify("--baseline", empty, "--out", PathTo("new")).Exits(1).Output.Replace('\n', ' ')
        );
        Assert.Single(XElement.Parse(ReadBack("new/junit.xml")).Descendants("failure"));
    }

    [LinuxTheory]
    [InlineData("old/certificate.json")]
    [InlineData("old/../old/certificate.json")]
    [InlineData("linked/certificate.json")]
    [InlineData("link.json")]
    public void A_run_never_replaces_its_own_baseline(string path)
    {
        Certify("--out", PathTo("old")).Exits(0);
        Directory.CreateSymbolicLink(PathTo("linked"), "old");
        File.CreateSymbolicLink(PathTo("link.json"), "linked/certificate.json");
        Certify("--baseline", PathTo(path), "--out", PathTo("old")).IsRefusal("would replace its own baseline");
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("nowhere.json", "nowhere.json")]
    public void A_baseline_that_is_not_there_is_refused_before_the_run(string path, string cause)
    {
        Certify("--baseline", path, "--out", PathTo("new")).IsRefusal(cause);
        Assert.False(Directory.Exists(PathTo("new")));
    }

    [Fact]
    public void The_compact_form_compares_as_equal_to_its_certificate()
    {
        var run = Certificate.Of([
            CaseRunner.Run(CaseLibrary.BuiltIn("sphere")),
            Samples.Claim(ClaimStatus.Reproduced, Samples.InRange(1, 0, 2)),
        ]);
        Assert.EndsWith(
            "PASS: 0 worse, 0 missing, 0 better, 0 new, 21 unchanged\n",
            new Comparison(Compact(run), run).ToText()
        );
    }

    [Theory]
    [InlineData("the shape")]
    [InlineData("the seed")]
    [InlineData("the reference")]
    [InlineData("the tolerance")]
    [InlineData("the quantity's settings")]
    [InlineData("the reference's uncertainty")]
    [InlineData("what is expected")]
    [InlineData("the error at 3")]
    public void The_compact_form_keeps_all_that_a_pass_rests_on(string change)
    {
        var check = Samples.Check() with { Settings = "a" };
        var old = Samples.Case(check) with { ShapeToml = "a" };
        CaseResult With(CheckResult other) => old with { Checks = [other] };
        var now = change switch
        {
            "the shape" => old with { ShapeToml = "b" },
            "the seed" => old with { Seed = 2 },
            "the reference" => With(check with { Reference = [1] }),
            "the tolerance" => With(check with { Tolerance = 2e-6 }),
            "the quantity's settings" => With(check with { Settings = "b" }),
            "the reference's uncertainty" => With(check with { Uncertainty = 1e-7 }),
            "what is expected" => With(check with { Requirement = new(1e-6, Rate: 0.95) }),
            _ => With(check with { Rows = [check.Rows[0], check.Rows[1] with { Error = 1.1e-6 }, check.Rows[2]] }),
        };
        Page.HasInOrder(
            $"{change}.*FAIL",
            new Comparison(Compact(Certificate.Of([old])), Certificate.Of([now])).ToText()
        );
    }

    [Theory]
    [InlineData(null, 1.5, null, true)]
    [InlineData(7L, 1.5, 7L, false)]
    [InlineData(7L, 2.5, 7L, true)]
    [InlineData(7L, 1.0, 8L, true)]
    public void Of_a_seeded_statistic_the_compact_form_holds_only_the_verdict(
        long? seed,
        double value,
        long? seedNow,
        bool isLoss
    )
    {
        static Certificate At(double value, long? seed) =>
            Certificate.Of([Samples.Case(Samples.InRange(value, 0, 2)) with { Seed = seed }]);
        Assert.Equal(isLoss, new Comparison(Compact(At(1, seed)), At(value, seedNow)).HasLoss);
    }

    [Theory]
    [InlineData(0, 2.05, false)]
    [InlineData(0, 2.07, true)]
    [InlineData(-0.07, 2, true)]
    public void A_seeded_statistics_range_may_move_only_a_little(double least, double most, bool isLoss)
    {
        static Certificate In(double least, double most) =>
            Certificate.Of([Samples.Case(Samples.InRange(1, least, most)) with { Seed = 7 }]);
        Assert.Equal(isLoss, new Comparison(Compact(In(0, 2)), In(least, most)).HasLoss);
    }

    [Fact]
    public void A_raised_floor_hides_no_loss_from_the_compact_form()
    {
        var check = Samples.Check();
        var worse = check with
        {
            Floor = 1e-7,
            Rows = [check.Rows[0], check.Rows[1], check.Rows[2] with { Error = 1e-8 }],
        };
        Assert.True(
            new Comparison(
                Compact(Certificate.Of([Samples.Case(check)])),
                Certificate.Of([Samples.Case(worse)])
            ).HasLoss
        );
    }

    [Theory]
    [InlineData("\"errors\":[", "\"errors\":[1,", "damaged")]
    [InlineData("\"degrees\"", "\"steps\"", "damaged")]
    [InlineData("\"checks\":[", "\"checks\":[null,", "damaged")]
    [InlineData("\"cases\":[", "\"cases\":[null,", "damaged")]
    [InlineData("\"format\":1", "\"format\":2", "newer")]
    public void A_damaged_compact_baseline_is_refused(string from, string to, string cause)
    {
        string text = CompactBaseline
            .Write(Certificate.Of([Samples.Case(Samples.Check())]))
            .Replace(from, to, StringComparison.Ordinal);
        Certify("--baseline", Save("b.json", text), "--out", PathTo("new")).IsRefusal("b.json", cause);
    }

    private Certificate Compact(Certificate run) => Certificate.Read(Save("compact.json", CompactBaseline.Write(run)));

    private Outcome Certify(params string[] arguments) =>
        Run(["certify", Save("case.toml", CertifyTests.Case), .. arguments]);

    // The same case, as if its errors had once been half of what they are.
    private string BetterBaseline()
    {
        var result = CaseRunner.Run(CaseFile.Read(Save("case.toml", CertifyTests.Case)));
        var better = result.Checks[0] with
        {
            Rows = [.. result.Checks[0].Rows.Select(row => row with { Error = row.Error / 2 })],
        };
        return Save("better.json", Json.Write(Certificate.Of([result with { Checks = [better] }])));
    }
}
