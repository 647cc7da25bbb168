namespace SurfaceModes.Tests;

/// <summary>
/// The judge, on sequences whose limit is known by construction. The reference is 0 and the tolerance is 1. Each mesh
/// is half as wide as the one before.
/// </summary>
public class SequenceJudgeTests
{
    private static readonly ErrorMeasure Measure = new(ComplexList.Norm, ComplexList.Norm, RoundOff: 1e-10);

    // What order 0.4 leaves to go, in units of the last step and of the last two.
    private static readonly double OneStepToGo = 1 / (Math.Pow(2, 0.4) - 1);
    private static readonly double TwoStepsToGo = 1 / (Math.Pow(4, 0.4) - 1);

    [Theory]
    [InlineData(0.41)]
    [InlineData(1.6)]
    [InlineData(7)]
    public void A_power_of_the_width_is_extrapolated_exactly_on_uneven_meshes(double order)
    {
        static Level[] On(Func<double, Complex[]> atWidth) =>
            [.. ((int[])[4, 9, 30, 50]).Select(unknowns => new Level(unknowns, atWidth(1 / Math.Sqrt(unknowns))))];

        Level[] levels = On(h => [5, new Complex(0, 1) + new Complex(3, -2) * Math.Pow(h, order)]);
        var trend = Trend.Of(levels, Decay.Power, Measure);
        var limit = trend.Best.Limit;
        Assert.Equal(Decay.Power, Trend.OfAnySolver(levels, Measure).Decay);
        Near.Each(
            [5, 0, 1, order, 0],
            [limit[0].Real, limit[1].Real, limit[1].Imaginary, trend.Best.Rate ?? 0, trend.Uncertainty],
            1e-8
        );
    }

    [Theory]
    [InlineData("within", 0.99, -0.5)]
    [InlineData("extrapolated", 0.99, 50)]
    [InlineData("another-value", 1.01, -0.5)]
    [InlineData("another-value", 1.01, 50)]
    public void The_limit_decides_and_the_finest_row_does_not(string outcome, double limit, double lastError)
    {
        var finding = Judge([.. ((double[])[64, 16, 4, 1]).Select(size => limit + lastError * size)]);
        Assert.Equal(outcome, Names.Of(finding.Convergence));
        Near.Each([limit, 2], [finding.Limit?.Error ?? 0, finding.Rate ?? 0], 1e-8);
    }

    [Fact]
    public void A_solver_that_is_right_under_one_decay_is_not_shown_wrong()
    {
        double[] spectral = [.. ((int[])[1, 2, 4]).Select(degree => 100 * Math.Pow(0.6, degree))];
        Assert.Equal(Convergence.TooCoarse, Judge(spectral).Convergence);
    }

    [Fact]
    public void A_fourth_row_tells_a_geometric_decay_from_a_power()
    {
        var finding = Judge([.. ((int[])[1, 2, 4, 8]).Select(degree => 100 * Math.Pow(0.8, degree))]);
        Assert.Equal(Convergence.Extrapolated, finding.Convergence);
        Assert.Contains("geometrically, by a factor 0.80", finding.Reason);
    }

    // Order 1.6 leaves 1 on the last row, and order 2 through the last two rows takes (2^1.6 − 1)/3 of that away.
    [Fact]
    public void The_limit_of_the_nearest_whole_order_counts_in_the_uncertainty()
    {
        var finding = Judge(Math.Pow(4, 1.6), Math.Pow(2, 1.6), 1);
        Near.Relative(1 - (Math.Pow(2, 1.6) - 1) / 3, finding.Limit?.Uncertainty ?? 0, 1e-8);
        Assert.Contains("with order 1.6 in the mesh width", finding.Reason);
    }

    [Theory]
    [InlineData(0.99, true)]
    [InlineData(1.01, false)]
    public void Steps_that_do_not_shrink_are_carried_on_at_the_least_order(double limit, bool passes)
    {
        double step = limit / (2 * TwoStepsToGo);
        Assert.Equal(passes, Judge(-2 * step, -step, 0).Convergence == Convergence.Within);
    }

    [Theory]
    [InlineData("diverging", 4.0, 5.0, 6.0, 7.0)]
    [InlineData("diverging", 30.0, 20.0, 10.0, 0.0)]
    [InlineData("too-coarse", 103.0, 102.0, 101.0, 100.0)]
    [InlineData("another-value", 100.0, 100.0, 100.0, 100.0)]
    public void Slow_values_are_shown_wrong_only_if_they_lead_away(string outcome, params double[] values) =>
        Assert.Equal(outcome, Names.Of(Judge(values).Convergence));

    [Theory]
    [InlineData("within", 0.7, -0.49, 0.25)]
    [InlineData("within", 0.0, 0.99, 0.0)]
    [InlineData("too-coarse", 0.0, 1.01, 0.0)]
    [InlineData("within", 90.0, -9.0, 0.0)]
    [InlineData("too-coarse", 50.0, -40.0, 45.0, -50.0, 0.2)]
    [InlineData("another-value", 5.0, 5.1, 5.0)]
    public void Values_that_turn_round_end_within_a_step(string outcome, params double[] values) =>
        Assert.Equal(outcome, Names.Of(Judge(values).Convergence));

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void The_last_five_rows_count(bool passes, int finerRows)
    {
        double[] values = [250, .. Enumerable.Range(0, 4 + finerRows).Select(row => 200 * Math.Pow(0.25, row))];
        Assert.Equal(passes, Judge(values).Convergence is Convergence.Within or Convergence.Extrapolated);
    }

    [Theory]
    [InlineData(1.0, true)]
    [InlineData(1.01, false)]
    public void One_or_two_rows_are_held_to_the_finest_error(double error, bool passes)
    {
        var expected = passes ? Convergence.Unjudged : Convergence.TooCoarse;
        Assert.Equal([expected, expected], [Judge(error).Convergence, Judge(9, error).Convergence]);
    }

    [Theory]
    [InlineData(0.99, "unjudged")]
    [InlineData(1.01, "too-coarse")]
    public void A_rise_over_two_rows_is_carried_on(double limit, string outcome) =>
        Assert.Equal(outcome, Names.Of(Judge(0, limit / (1 + OneStepToGo)).Convergence));

    [Fact]
    public void Too_coarse_says_what_to_run_next() =>
        Assert.EndsWith("Add a mesh with 32 unknowns or more", Judge(0, 5, 0).Reason);

    [Theory]
    [InlineData("another-value", 0.15, 0.05, 1e-14)]
    [InlineData("too-coarse", -0.05, 0.05, 1e-14)]
    public void A_table_across_the_degree_that_only_crosses_its_reference_fails(string outcome, params double[] values)
    {
        var result = VerdictTests.Judge(new(1e-3), values);
        Assert.Equal((Verdict.Fail, outcome), (result.Verdict, Names.Of(result.Convergence)));
    }

    [Theory]
    [InlineData("Pass", 1e-5, 3e-5, 4e-5)]
    [InlineData("Fail", 1e-5, 3e-4, 9e-4)]
    [InlineData("Pass", 1e-5, 3e-5)]
    [InlineData("Fail", 1e-5, 9e-4)]
    public void Rows_that_match_may_drift_only_within_the_tolerance(string verdict, params double[] values) =>
        Assert.Equal(verdict, VerdictTests.Judge(new(1e-3, Expected: Convergence.Matches), values).Verdict.ToString());

    private static Finding Judge(params double[] values) =>
        SequenceJudge.OfMeshes([.. values.Select((value, row) => new Level(1 << 2 * row, [value]))], Measure, 1);
}
