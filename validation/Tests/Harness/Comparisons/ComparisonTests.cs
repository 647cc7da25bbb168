namespace SurfaceModes.Tests;

/// <summary>Everything that a pass rests on, changed one thing at a time.</summary>
public class ComparisonTests
{
    private const string Rippled = "semi_axes = [1, 1, 0.7]\n{ l = 2, amplitude = 0.1 }";

    private static readonly CheckResult Base = Samples.Check() with
    {
        Reference = [2, 0],
        Settings = "eps = 4",
        Uncertainty = 1e-8,
    };

    private static readonly Dictionary<string, CheckResult> Changed = new()
    {
        ["the reference"] = Base with { Reference = [2, 2.1e-9] },
        ["the number of values: was 2, is 3"] = Base with { Reference = [2, 0, 1] },
        ["the reference's origin: was exact, is numerical"] = Base with { Origin = Origin.Numerical },
        ["the tolerance: was 1e-06, is 1.01e-06"] = Base with { Tolerance = 1.01e-6 },
        ["the tolerance: was 1e-06, is 1e-07"] = Base with { Tolerance = 1e-7 },
        ["the reference's uncertainty: was 1e-08, is 1.0002e-08"] = Base with { Uncertainty = 1.0002e-8 },
        ["the quantity's settings"] = Base with { Settings = "eps = 4.0001" },
        ["what is expected of the convergence"] = Base with { Requirement = new(1e-6, Rate: 0.95) },
    };

    public static TheoryData<string> Changes => [.. Changed.Keys];

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_changed_basis_is_never_better(string detail)
    {
        var improved = Changed[detail] with { Rows = [.. Base.Rows.Select(row => row with { Error = 0 })] };
        Assert.Equal(new(Change.Changed, detail), Between(Base, improved));
    }

    [Fact]
    public void What_another_processor_could_move_is_no_change()
    {
        Assert.Null(Between(Base, Base with { Reference = [2, 1.9e-9], Uncertainty = 1.00005e-8 }));
        Assert.Null(Between(Base, Base with { Requirement = new(1e-6, Limit: "Reworded.") }));
    }

    [Theory]
    [InlineData(1.9e-12, false)]
    [InlineData(2.1e-12, true)]
    public void A_tight_tolerance_holds_the_reference_to_a_hundredth_of_it(double move, bool changed) =>
        Assert.Equal(
            changed,
            Between(Base with { Tolerance = 1e-10 }, Base with { Tolerance = 1e-10, Reference = [2, move] }) is not null
        );

    [Theory]
    [InlineData(Verdict.Pass, Verdict.Fail, Change.Worse)]
    [InlineData(Verdict.Fail, Verdict.Pass, Change.Better)]
    [InlineData(Verdict.Pass, Verdict.Pass, null)]
    internal void A_check_stored_as_its_verdict_alone_changes_with_that(Verdict was, Verdict now, Change? change) =>
        Assert.Equal(
            change,
            Between(Base with { Verdict = was, IsVerdictOnly = true }, Base with { Verdict = now })?.Change
        );

    [Fact]
    public void A_looser_pin_or_another_expectation_is_a_change()
    {
        Assert.Equal(Change.Changed, Between(Base, Base with { Requirement = new(1e-6, LimitError: 1) })?.Change);
        Assert.Equal(
            Change.Changed,
            Between(Base, Base with { Requirement = new(1e-6, Expected: Convergence.Matches) })?.Change
        );
    }

    [Theory]
    [InlineData("0.7", "0.70000001", "the shape")]
    [InlineData("0.1", "0.100000002", "the shape")]
    [InlineData("0.1", "0.1000000005", null)]
    public void The_shape_counts_but_for_round_off_in_a_fit(string from, string to, string? detail)
    {
        var before = Samples.Case() with { ShapeToml = Rippled };
        var after = before with { ShapeToml = Rippled.Replace(from, to, StringComparison.Ordinal) };
        Assert.Equal(detail, CheckChange.Between(new(before, Base), new(after, Base))?.Detail);
    }

    [Fact]
    public void The_seed_and_a_claims_status_count()
    {
        var after = Samples.Claim(ClaimStatus.Corrected) with { Seed = 2 };
        Assert.Equal(
            "the seed; the claim's status",
            CheckChange.Between(new(Samples.Claim(ClaimStatus.Reproduced), Base), new(after, Base))?.Detail
        );
    }

    [Theory]
    [InlineData(1.5, 1, 2, null)]
    [InlineData(1.5001, 1.0001, 2, null)]
    [InlineData(1.50011, 1, 2, "the value at 7: was 1.5, is 1.50011")]
    [InlineData(1.5, 0.9998, 2, "the range: was 1 to 2, is 0.9998 to 2")]
    [InlineData(1.5, 1, double.PositiveInfinity, "the range: was 1 to 2, is at least 1")]
    public void The_band_and_the_value_inside_a_range_check_count(
        double value,
        double least,
        double most,
        string? detail
    ) => Assert.Equal(detail, Between(Samples.InRange(1.5, 1, 2), Samples.InRange(value, least, most))?.Detail);

    [Theory]
    [InlineData(0.9e-14, false)]
    [InlineData(3e-13, true)]
    public void An_open_range_is_as_large_as_its_one_end(double value, bool changed) =>
        Assert.Equal(
            changed,
            Between(
                Samples.InRange(0, double.NegativeInfinity, 1e-9),
                Samples.InRange(value, double.NegativeInfinity, 1e-9)
            )
                is not null
        );

    [Fact]
    public void Who_set_a_range_and_its_degrees_count()
    {
        var check = Samples.InRange(1.5, 1, 2);
        Assert.Equal("who set the range", Between(check, check.AsInThePaper())?.Detail);
        Assert.Equal(
            "the value at 7: was 1.5, is not there",
            Between(check, ClaimChecks.Between("x", 1, 2, [9], _ => 1.5))?.Detail
        );
    }

    [Fact]
    public void Format_1_shows_a_range_by_its_text()
    {
        var stored = Samples.InRange(1.5, 1, 2) with { Band = null };
        Assert.Null(Between(stored, Samples.InRange(1.50001, 1, 2)));
        Assert.Equal(Change.Changed, Between(stored, Samples.InRange(1.5, 1, 3))?.Change);
    }

    [Fact]
    public void Fewer_values_or_rows_are_missing()
    {
        Assert.Equal(
            new(Change.Missing, "values: there were 2, and there are 1"),
            Between(Base, Base with { Reference = [2] })
        );
        Assert.Equal(
            new(Change.Missing, "rows: there were 3, and there are 2"),
            Between(Base, Base with { Rows = [.. Base.Rows.Skip(1)] })
        );
        Assert.Equal(1, (Base with { ByUnknowns = true }).ValueCount);
    }

    [Fact]
    public void A_worse_verdict_is_worse_whatever_else_changed_and_a_better_one_is_better()
    {
        const string states = "the verdict: was PASS with 1.0e-9 of 1.0e-6, is FAIL with 1.0e-9 of 1.0e-6";
        Assert.Equal(new(Change.Worse, states), Between(Base, Base with { Verdict = Verdict.Fail }));
        Assert.Equal(
            new(Change.Worse, states + "; changed: the reference"),
            Between(Base, Base with { Verdict = Verdict.Fail, Reference = [1, 1] })
        );
        Assert.StartsWith("the verdict: was LIMIT", Between(Base with { Verdict = Verdict.Limit }, Base)?.Detail);
    }

    [Theory]
    [InlineData(1.05e-9, 1e-12, null)]
    [InlineData(1.052e-9, 1e-12, "Worse")]
    [InlineData(1.052e-9, 1e-6, "Worse")]
    [InlineData(0.952e-9, 1e-12, null)]
    [InlineData(0.951e-9, 1e-12, "Better")]
    public void An_error_may_grow_by_a_twentieth_plus_the_lower_floor(double error, double floor, string? change)
    {
        var after = Base with
        {
            Floor = floor,
            Rows = [Base.Rows[0], Base.Rows[1], Base.Rows[2] with { Error = error }],
        };
        Assert.Equal(change, Between(Base, after)?.Change.ToString());
    }

    [Fact]
    public void A_limit_that_moves_off_the_reference_is_worse_unless_no_row_is()
    {
        var before = Base with { Limit = new(1e-8, 1e-6) };
        var change = Between(before, Scaled(1.01) with { Limit = new(5e-7, 1e-6) });
        Assert.Equal(Change.Worse, change?.Change);
        Assert.Matches("^the extrapolated limit: was .* a limit 1.0e-8 off, is .* a limit 5.0e-7 off$", change?.Detail);
        Assert.Equal(Change.Better, Between(before, Scaled(0.5) with { Limit = new(5e-7, 1e-6) })?.Change);
        Assert.Null(Between(before, Base with { Limit = new(5e-7, 1e-6) }));
    }

    [Theory]
    [InlineData(1.0e-7, null)]
    [InlineData(1.2e-7, "Worse")]
    public void On_other_meshes_or_with_no_limit_before_it_may_move_by_its_uncertainty(double miss, string? change)
    {
        var after = Scaled(1.01) with { Limit = new(miss, 1e-7) };
        var otherMeshes = Base with
        {
            Limit = new(1e-8, 1e-7),
            Rows = [Base.Rows[0] with { Resolution = 2 }, .. Base.Rows.Skip(1)],
        };
        Assert.Equal(change, Between(otherMeshes, after)?.Change.ToString());
        Assert.Equal(change, Between(Base, after)?.Change.ToString());
    }

    [Theory]
    [InlineData(8e-10, "Worse")]
    [InlineData(9.1e-10, null)]
    public void Values_that_lose_their_limit_are_as_good_as_their_finest_row(double uncertainty, string? change) =>
        Assert.Equal(change, Between(Base with { Limit = new(1e-10, uncertainty) }, Scaled(1.01))?.Change.ToString());

    [Fact]
    public void What_only_one_certificate_holds_is_not_compared()
    {
        var bare = Base with { Settings = null, Requirement = null, Uncertainty = null };
        var full = Base with { Settings = "eps = 4" };
        Assert.Equal((null, null), (Between(bare, full), Between(full, bare)));
    }

    [Fact]
    public void Of_the_values_in_a_range_only_the_first_that_moved_is_named()
    {
        static CheckResult Holding(double value) => ClaimChecks.Between("x", 0, 2, [5, 7], _ => value);
        Assert.Equal("the value at 5: was 1, is 1.5", Between(Holding(1), Holding(1.5))?.Detail);
    }

    [Fact]
    public void A_wide_new_range_does_not_hide_that_the_value_moved() =>
        Assert.Contains("the value at 7", Between(Samples.InRange(1, 0, 2), Samples.InRange(1.01, 0, 1000))?.Detail);

    [Fact]
    public void The_same_errors_on_other_meshes_are_a_change()
    {
        var after = Base with { Rows = [.. Base.Rows.Select(row => row with { Resolution = 10 * row.Resolution })] };
        Assert.Equal(Change.Changed, Between(Base, after)?.Change);
        Assert.StartsWith("the resolutions", Between(Base, after)?.Detail);
    }

    [Theory]
    [InlineData("Fail", true)]
    [InlineData("Limit", false)]
    public void A_new_check_is_a_loss_if_it_fails(string verdict, bool loss)
    {
        var comparison = Compare(
            Samples.Case(Base),
            Samples.Case(Base, Base with { Quantity = "r", Verdict = Enum.Parse<Verdict>(verdict) })
        );
        Assert.Equal(loss, comparison.HasLoss);
        Assert.Matches($"new +case +r \\[m\\] +it is {verdict.ToUpperInvariant()}", comparison.ToText());
    }

    [Fact]
    public void A_new_case_with_no_checks_is_a_loss_and_so_is_an_old_certificate_with_none()
    {
        var withEmpty = Certificate.Of([Samples.Case(Base), Samples.Case() with { Name = "void" }]);
        Assert.Matches(
            "new +void +no checks +it is FAIL\nFAIL",
            new Comparison(Certificate.Of([Samples.Case(Base)]), withEmpty).ToText()
        );
        Assert.False(new Comparison(withEmpty, withEmpty).HasLoss);
        Assert.Contains("nothing was compared.\nFAIL", Compare(Samples.Case(), Samples.Case(Base)).ToText());
    }

    [Fact]
    public void The_last_line_counts_changed_checks_only_if_there_are_any()
    {
        Assert.Equal(
            "PASS: 0 worse, 0 missing, 0 better, 0 new, 1 unchanged\n",
            Compare(Samples.Case(Base), Samples.Case(Base)).ToText()
        );
        string text = Compare(Samples.Case(Base), Samples.Case(Changed["the reference"])).ToText();
        Assert.Matches(
            "^change +case +check +detail\n.*\nFAIL: 0 worse, 0 missing, 1 changed, 0 better, 0 new, 0 unchanged\n$",
            text
        );
    }

    [Fact]
    public void Checks_of_one_name_are_paired_by_their_basis()
    {
        var other = Changed["the reference"];
        var comparison = Compare(
            Samples.Case(Base, other),
            Samples.Case(other with { Verdict = Verdict.Fail }, Base with { Verdict = Verdict.Fail })
        );
        Assert.DoesNotContain("changed:", comparison.ToText());
    }

    [Fact]
    public void A_certificate_of_format_1_on_either_side_is_said_to_show_less()
    {
        var current = Certificate.Of([Samples.Case(Base)]);
        var stored = current with { Format = 1 };
        Assert.All([new Comparison(stored, current), new Comparison(current, stored)], each =>
            Assert.Matches("format 1 does not hold.*cannot be seen.\nPASS", each.ToText())
        );
    }

    [Fact]
    public void A_gain_says_what_was_and_what_is()
    {
        var change = Between(WithErrors(1e-3, 1e-9), WithErrors(1e-4, 1e-9));
        Assert.Equal(new(Change.Better, "the error at 1: was 1.0e-3, is 1.0e-4"), change);
    }

    [Fact]
    public void A_long_table_shows_the_row_that_got_worse()
    {
        double[] rest = [.. Enumerable.Repeat(1e-9, 30)];
        var table = Tables.BeforeAndAfter(WithErrors([1e-4, .. rest]), WithErrors([1e-3, .. rest]));
        Assert.Equal(("1", "WORSE"), (table.Rows[0][0], table.Rows[0][^1]));
    }

    private static CheckResult Scaled(double factor) =>
        Base with
        {
            Rows = [.. Base.Rows.Select(row => row with { Error = factor * row.Error })],
        };

    private static CheckResult WithErrors(params double[] errors) =>
        Base with
        {
            Rows = [.. errors.Select((error, i) => Base.Rows[0] with { Resolution = i + 1, Error = error })],
        };

    private static CheckChange? Between(CheckResult before, CheckResult after) =>
        CheckChange.Between(new(Samples.Case(), before), new(Samples.Case(), after));

    private static Comparison Compare(CaseResult before, CaseResult after) =>
        new(Certificate.Of([before]), Certificate.Of([after]));
}
