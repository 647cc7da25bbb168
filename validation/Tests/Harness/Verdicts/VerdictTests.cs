namespace SurfaceModes.Tests;

/// <summary>
/// The judge, on tables whose behaviour is known by construction. Values are signed distances from the reference.
/// </summary>
public class VerdictTests
{
    private const double Floor = 1e-12;

    private static readonly Certainty Exact = new(Origin.Exact, Floor);

    [Theory]
    [InlineData("converged", "factor 0.10", 1e-1, 1e-3, 1e-5, 1e-7)]
    [InlineData("converged", "factor 0.10", 1e-1, -1e-3, 1e-5, -1e-7)]
    [InlineData("converged", "factor 0.10", 2e-1, 1e-1, 1e-3, 1e-5, 1e-7, 1e-9)]
    [InlineData("converged", "at the floor of 1.0e-12", 1e-14, 3e-13, 9e-13)]
    [InlineData("converged", "at the floor", 1e-3, 1e-13, -2e-13, 1e-12)]
    [InlineData("too-slow", "but ends above 1.0e-6", 1e-1, 1e-2, 1e-3, 1e-4)]
    [InlineData("too-slow", "but ends above", 1e-2, 1e-4, 1.001e-6)]
    [InlineData("too-slow", "factor 0.95 a degree, and the case asks for 0.90", 1e-7, 9e-8, 8.1e-8, 7.29e-8)]
    [InlineData("stalled", "stopped falling near 1.0e-8", 1e-2, 1e-8, -1.1e-8, 1e-8)]
    [InlineData("another-value", "settle 1.0e-3 away", 2e-3, 1.1e-3, 1.01e-3, 1.001e-3)]
    [InlineData("another-value", "settle 1.0e-9 away", 1e-3, 1e-6, 1.1e-9, 1.001e-9, 1.00001e-9)]
    [InlineData("another-value", "settle 1.0e-9 away", 1e-9, 1e-9, 1e-9)]
    [InlineData("diverging", "grows", 1e-9, 1e-8, 1e-7)]
    [InlineData("diverging", "grows", 1e-13, 1e-3, 1e-5, 1e-7)]
    [InlineData("stalled", "stopped", 1e-8, -1.02e-8, 1.04e-8)]
    [InlineData("stalled", "stopped", 1e-8, -3e-8, 2e-8)]
    [InlineData("stalled", "stopped", 1e-8, -1e-8, 2e-8)]
    [InlineData("stalled", "stopped", 1e-8, -2e-8, 2e-8)]
    [InlineData("another-value", "settle", 2e-3, 1.01e-3, 1e-3)]
    [InlineData("another-value", "settle", 2e-3, 1.0001e-3, 1e-3, 0.99999e-3)]
    [InlineData("stalled", "stopped", 1.02e-3, 1.01e-3, 1e-3)]
    [InlineData("too-slow", "asks for", 1.28e-3, 1.08e-3, 1e-3)]
    [InlineData("unjudged", "fewer than three", 1e-3, 1e-7)]
    [InlineData("invalid", "at N = 3: a value is not a finite number", 1e-3, double.NaN, 1e-13)]
    [InlineData("invalid", "at N = 1", double.PositiveInfinity, 1e-9, 1e-13)]
    [InlineData("invalid", "missing")]
    public void A_table_is_told_apart(string expected, string reason, params double[] values)
    {
        var result = Judge(new(1e-6), values);
        Assert.Equal(
            (expected, expected == "converged" ? Verdict.Pass : Verdict.Fail),
            (Names.Of(result.Convergence), result.Verdict)
        );
        Assert.Contains(reason, result.Reason);
    }

    [Fact]
    public void Parity_steps_are_no_stall()
    {
        var result = Judge(new(1e-6, Rate: 0.11), [1e-3, 1e-3, 1e-5, 1e-5, 1e-7, 1e-7], step: 1);
        Assert.Equal(Verdict.Pass, result.Verdict);
        Near.Relative(0.1, Assert.NotNull(result.Rate), 1e-9);
        Assert.Equal(Convergence.Unjudged, Judge(new(1e-6), [1e-3, 1e-3, 1e-7, 1e-7], step: 1).Convergence);
        Assert.Equal(Convergence.Converged, Judge(new(1e-6), [1e-5, 1e-6, 1e-7], step: 1).Convergence);
    }

    [Fact]
    public void A_tolerance_under_the_floor_is_not_met_by_the_floor()
    {
        var result = Judge(new(1e-14), [1e-3, 1e-9, 1e-13]);
        Assert.Equal(Convergence.Stalled, result.Convergence);
        Assert.Contains("under the floor", result.Reason);
    }

    [Fact]
    public void An_error_equal_to_the_tolerance_meets_it()
    {
        Assert.Equal(Verdict.Pass, Judge(new(1e-6), [1e-2, 1e-4, 1e-6]).Verdict);
        Assert.Equal(Verdict.Pass, Judge(new(1e-13), [1e-2, 1e-13, 1e-13]).Verdict);
    }

    [Fact]
    public void Matching_asks_it_of_every_row()
    {
        Requirement matches = new(1e-6, Expected: Convergence.Matches);
        Assert.Equal((Verdict.Pass, "every row is within 1.0e-6"), Summary(Judge(matches, [1e-6, 1e-7])));
        Assert.Equal((Verdict.Fail, "a row is off by more than 1.0e-6"), Summary(Judge(matches, [2e-6, 1e-7])));
    }

    [Fact]
    public void A_declared_limit_is_asserted()
    {
        Requirement limit = new(0.1, Expected: Convergence.Diverging, Limit: "It is known.", LimitError: 1);
        Assert.Equal(
            (Verdict.Limit, "the error grows with the degree. It is known."),
            Summary(Judge(limit, [0.5, 0.6, 0.8]))
        );
        Assert.Contains("declares the limit 'diverging'", Judge(limit, [0.5, 0.05, 0.005]).Reason);
        Assert.All(
            [
                [0.5, 0.05, 0.005],
                new[] { 0.5, 0.6, double.NaN },
            ],
            values => Assert.Equal(Verdict.Fail, Judge(limit, values).Verdict)
        );
    }

    [Fact]
    public void Rows_have_their_observed_rate_above_the_floor() =>
        Assert.Equal(
            [null, 0.1, null, null],
            Judge(new(1e-6), [1e-2, 1e-4, 1e-13, 1e-11])
                .Rows.Select(row => row.Rate is { } rate ? Math.Round(rate, 9) : (double?)null)
        );

    [Fact]
    public void A_missing_value_or_a_residual_that_is_NaN_fails()
    {
        var missing = Series.OfDefects("q", "m");
        var residual = Series.OfDefects("q", "m");
        missing.Add(1, []);
        missing.AddFailure(2, "a later cause");
        residual.Add(1, [0], new(0, double.NaN));
        Assert.Equal(
            (Verdict.Fail, "at N = 1: 0 values came, and the reference has 1"),
            Summary(missing.Judge(new(1), Exact, Evidence.Accuracy))
        );
        Assert.Equal(
            (Verdict.Fail, "at N = 1: a residual is not a finite number"),
            Summary(residual.Judge(new(1), Exact, Evidence.Accuracy))
        );
        Assert.Equal(["none", "none"], missing.Judge(new(1), Exact, Evidence.Accuracy).Rows.Select(row => row.Value));
    }

    [Fact]
    public void One_bad_number_among_good_ones_is_invalid()
    {
        var series = new Series("q", "m", [1, 1], (value, _) => Math.Abs(value[0] - 1), (_, _) => new("", ""));
        series.Add(1, [1, double.NaN]);
        series.Add(2, [1, 1], new(double.NaN, 0));
        Assert.Equal(
            (Verdict.Fail, "at N = 1: a value is not a finite number"),
            Summary(series.Judge(new(1), Exact, Evidence.Accuracy))
        );
        Assert.Equal(
            Convergence.Invalid,
            SpectralJudge.Judge([new(1, double.NaN, 1), new(2, 0, 1)], new(1), Floor).Convergence
        );
    }

    [Fact]
    public void A_result_has_its_name_and_its_finest_row()
    {
        var result = Judge(new(1e-6), [1e-2, 1e-4]);
        Assert.Equal(("q [m]", "1.0e-4", "0"), (result.Name, result.Finest?.Value, result.Finest?.Reference));
        Assert.Null(Judge(new(1e-6), []).Finest);
    }

    [Fact]
    public void One_failing_check_fails_its_case_and_its_certificate()
    {
        CaseResult Case(params double[][] tables) =>
            new("c", Section.Cases, "", "", [.. tables.Select(values => Judge(new(1e-6), values))]);
        Assert.Equal([true, false, false], new[] { Case([0]), Case([0], [1]), Case() }.Select(result => result.Passed));
        Assert.Equal(
            [true, false, false],
            new[] { Certificate.Of([Case([0])]), Certificate.Of([Case([0]), Case([1])]), Certificate.Of([]) }.Select(
                certificate => certificate.Passed
            )
        );
    }

    internal static CheckResult Judge(Requirement requirement, double[] values, int step = 2)
    {
        var series = Series.OfDefects("q", "m");
        foreach (var (i, value) in values.Index())
            series.Add(1 + step * i, [value]);
        return series.Judge(requirement, Exact, Evidence.Accuracy);
    }

    private static (Verdict, string) Summary(CheckResult result) => (result.Verdict, result.Reason);
}
