using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>The first screen, in all three of its forms.</summary>
public class OverviewTests
{
    public static TheoryData<string> Forms => ["terminal", "markdown", "page"];

    [Fact]
    public void The_counts_of_limits_and_findings_agree_with_their_lists()
    {
        var limit = Samples.Check(Verdict.Limit) with { Requirement = new(1e-6, Limit: "One cause.") };
        var claim = Samples.Claim(ClaimStatus.NotReproduced, Samples.InRange(1, 0, 2), Samples.InRange(1, 0, 3));
        CaseResult[] cases =
        [
            Samples.Case(Samples.Check(), limit, limit),
            Samples.Case(limit) with
            {
                Name = "b",
            },
            claim,
        ];
        Page.HasInOrder(
            "3 known limits.*2 findings.*Known limits, in 3 checks.*case, b: 3 checks .m. end 1.0e-9 to 1.0e-9 "
                + "off. One cause.*reproduce, in 2 findings.*IV-claim: It says so. Our result, in 2 findings",
            Render("terminal", Certificate.Of(cases))
        );
    }

    [Fact]
    public void The_check_nearest_to_failing_is_named_unless_one_has_failed()
    {
        var tight = Samples.Check() with { Quantity = "tight", Tolerance = 1.5e-9 };
        var rounded = Samples.Check() with { Tolerance = 1.1e-9, Rounding = 1.1e-9 };
        Assert.Equal(
            "Nearest to failing: case: tight [m] would fail if its error grew by a factor 1.5.",
            new Overview(Certificate.Of([Samples.Case(Samples.Check(), tight, rounded)])).NearestInWords
        );
        Assert.Null(new Overview(Certificate.Of([Samples.Case(tight, Samples.Check(Verdict.Fail))])).NearestInWords);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void It_has_the_verdict_then_failures_losses_families_and_caveats(string form)
    {
        var limit = Samples.Check(Verdict.Limit) with { Requirement = new(1e-6, Limit: "It is slow.") };
        var failed = Samples.Case(Samples.Check(), Samples.Check(Verdict.Fail) with { Quantity = "bad" }, limit) with
        {
            Rerun = "surfmodes certify case",
            Details = "A counterexample.",
        };
        var loss = new Difference(Change.Missing, "case", "gone [m]", "it was PASS", IsLoss: true);
        var run = Certificate.Of([failed, Samples.Claim(ClaimStatus.NotReproduced, Samples.InRange(1, 0, 2))]) with
        {
            Baseline = new("old.json", Passed: false, 3, [loss], "Mind this."),
        };
        string[] inOrder =
        [
            "FAIL: 1 check passed",
            "old.json: 0 worse, 1 missing.*Mind this",
            "What failed.*case: bad.*FAIL .converged.*Title.*Tolerance: 1.0e-6.*1.0e-3.*1.0e-9",
            "A counterexample.*surfmodes certify case",
            "What got worse.*case: gone.*MISSING: it was PASS.*surfmodes certify case",
            "By family.*paper.*1 finding.*other.*1 passed, 1 failed, 1 limit",
            "What is not certified.*Known limits.*ends 1.0e-9 off. It is slow.",
            "Claims of the paper that do not reproduce.*IV-claim.*It says so.*We find so",
            "Left out of this run.*ellipsoids, perturbation, sphere, ensembles",
        ];
        Page.HasInOrder(string.Join(".*", inOrder), Render(form, run));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_clean_pass_has_no_empty_headings(string form)
    {
        var run = Certificate.Of(
            CaseFamilies.Main.Select(family => Samples.Case(Samples.Check()) with { Family = family })
        );
        Assert.DoesNotMatch("What failed|What got worse|not certified|the baseline", Render(form, run));
    }

    [Fact]
    public void A_family_gives_its_fewest_and_most_digits_and_its_narrowest_margin()
    {
        static CaseResult Case(string name, CaseFamily family, params CheckResult[] checks) =>
            Samples.Case(checks) with
            {
                Name = name,
                Family = family,
            };
        static CheckResult At(double error, Verdict verdict = Verdict.Pass) =>
            VerdictTests.Judge(new(1e-6), [1e-1, 1e-3, error]) with
            {
                Verdict = verdict,
            };
        var run = Certificate.Of([
            Case("e", CaseFamily.Shapes, At(4e-4, Verdict.Fail), At(2e-10)),
            Case("a", CaseFamily.Ellipsoids, At(2e-10), At(2e-2, Verdict.Limit)),
            Case("b", CaseFamily.Ellipsoids, At(9.6e-7)),
            Case("c", CaseFamily.Sphere, At(3e-9) with { Evidence = Evidence.SelfConvergence }),
            Case("d", CaseFamily.Ensembles, At(2e-2, Verdict.Limit)),
            Samples.Claim(
                ClaimStatus.Reproduced,
                Samples.InRange(1, 0.99, 1.01).FromOutside() with
                {
                    Band = new(1, 1, BandSource.Outside),
                }
            ),
        ]);
        Assert.Equal(
            [
                "ellipsoids|PASS|2 passed, 1 limit|6 to 9|1.04× in b",
                "sphere|PASS|1 passed|none|330× in c",
                "ensembles|not shown|0 passed, 1 limit|none|none",
                "shapes|FAIL|1 passed, 1 failed|0 to 9|0.0025× in e",
                "paper|PASS|1 passed|none|no error at all",
            ],
            new Overview(run).FamilyTable.Rows.Select(row => string.Join('|', row[..^1]))
        );
    }

    [Theory]
    [InlineData(false, "WORSE", "worse")]
    [InlineData(true, "FAIL", "fail")]
    public void One_bad_case_marks_its_family(bool fails, string ofFamily, string ofCase)
    {
        var bad = Samples.Case(Samples.Check(fails ? Verdict.Fail : Verdict.Pass)) with { Name = "bad" };
        var loss = new Difference(Change.Changed, "bad", "q [m]", "the shape", IsLoss: true);
        var run = Certificate.Of([Samples.Case(Samples.Check()), bad]) with
        {
            Baseline = new("old", false, 1, [loss], null),
        };
        Assert.Equal(ofFamily, new Overview(run).FamilyTable.Rows[0][1]);
        Page.HasInOrder($"What got worse.*CHANGED: the shape.*id=.case-bad[^>]*verdict=.{ofCase}", Render("page", run));
    }

    [Fact]
    public void Tables_never_take_a_passing_Markdown_over_its_size()
    {
        int[] lengths =
        [
            .. Enumerable
                .Range(1, 25)
                .Select(count =>
                    Render("markdown", Certificate.Of(Enumerable.Repeat(Samples.Case(Samples.Check()), count))).Length
                ),
        ];
        Assert.InRange(lengths.Max(), 7400, 8000);
    }

    [Theory]
    [InlineData("terminal", 10, null)]
    [InlineData("terminal", 11, "And 1 more")]
    [InlineData("markdown", 20, null)]
    [InlineData("markdown", 21, "And 1 more")]
    [InlineData("markdown", 1000, "And 980 more")]
    [InlineData("page", 20, null)]
    [InlineData("page", 22, "And 2 more")]
    public void The_first_failures_are_shown_and_the_rest_are_counted(string form, int count, string? rest)
    {
        var checks = Enumerable
            .Range(1, count)
            .Select(i => Samples.Check(Verdict.Fail) with { Quantity = Invariant($"q{i}") });
        string failures = Render(form, Certificate.Of([Samples.Case([.. checks])])).Split(Overview.FamiliesHeading)[0];
        Page.HasInOrder("case: q1 .*case: q10 ", failures);
        Assert.Equal(rest ?? "", Regex.Match(failures, @"And \d+ more").Value);
    }

    // Each of these characters becomes two to five when it is escaped.
    [Theory]
    [InlineData("x ")]
    [InlineData("&")]
    [InlineData("|😀")]
    public void However_much_there_is_to_say_the_sizes_hold(string letters)
    {
        string text = string.Concat(Enumerable.Repeat(letters, 4000));
        var limit = Samples.Check(Verdict.Limit) with { Requirement = new(1e-6, Limit: text) };
        var wordy = Samples.Case(Samples.Check(), limit) with
        {
            Name = text,
            Title = text,
            Details = text,
            Rerun = text,
        };
        var claim = Samples.Claim(ClaimStatus.NotReproduced, Samples.InRange(1, 0, 2)) with { Title = text };
        CaseResult[] cases =
        [
            .. Enum.GetValues<CaseFamily>().Select(family => wordy with { Family = family }),
            .. Enumerable.Repeat(claim, 40),
        ];
        var passing = Certificate.Of(cases) with { Note = text, Baseline = new(text[..100], true, 1, [], null) };
        Assert.True(passing.Passed);
        Assert.InRange(Render("terminal", passing).Count(letter => letter == '\n'), 20, 55);
        Assert.InRange(Render("markdown", passing).Length, 2000, 8000);

        var losses = Enumerable.Repeat(new Difference(Change.Worse, text, text, text, IsLoss: true), 50);
        var failed = Enumerable.Repeat(
            wordy with
            {
                Checks = [Samples.Check(Verdict.Fail) with { Reason = text }],
            },
            50
        );
        string markdown = Render(
            "markdown",
            passing with
            {
                Cases = [.. cases, .. failed],
                Baseline = new(text, false, 0, [.. losses], null),
            }
        );
        Assert.InRange(markdown.Length, 20_000, 60_000);
        Page.HasInOrder("What failed.*###.*more.*What got worse.*###.*more.*By family.*not certified", markdown);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(40, false)]
    public void The_Markdown_has_every_table_or_none(int cases, bool hasTables)
    {
        var result = Samples.Case(Samples.Check()) with { Details = "a <b>" };
        string text = Render("markdown", Certificate.Of(Enumerable.Repeat(result, cases)));
        Assert.Equal(hasTables, text.Contains("<details>", StringComparison.Ordinal));
        if (hasTables)
            Page.HasInOrder(@"<summary>case<.*Title.*Source.*\| 5 \| 1.0e-9 .*PASS \(converged.*a &lt;b&gt;", text);
        Assert.Matches("report.html. has every table.*\n\nVersion.*\n$", text);
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_case_with_no_checks_and_a_check_that_was_not_run_say_so(string form)
    {
        var unrun = Samples.Case(CheckResult.Unrun("q", "m", Convergence.ShowsNothing, "why"));
        Page.HasInOrder(
            @"no checks, so.*FAIL \(shows nothing\): why.*Not run.*By family",
            Render(form, Certificate.Of([Samples.Case(), unrun]))
        );
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void What_another_solver_left_out_is_not_certified(string form)
    {
        var peer = Samples.Case(Samples.Check() with { ByUnknowns = true }) with
        {
            Details = "Not covered: the volume.",
        };
        string text = Render(form, Certificate.Of([peer]) with { Note = "Cases not covered: rod." });
        Page.HasInOrder("What is not certified.*Cases not covered: rod.*case.*: Not covered: the volume", text);
        Assert.DoesNotContain("No case of these", text);
    }

    private static string Render(string form, Certificate run) =>
        form switch
        {
            "terminal" => TerminalReport.Of(run, _ => false),
            "markdown" => MarkdownReport.Of(run),
            _ => HtmlReport.Of(run),
        };
}
