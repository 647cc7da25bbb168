namespace SurfaceModes.Harness;

/// <summary>How well a check did, in the two figures that an overview gives.</summary>
internal static class Accuracy
{
    private const int MostDigits = 15;

    /// <summary>
    /// The correct digits that a check shows, down to its floor: decimal places, where its error is absolute. Null if
    /// it is no evidence of accuracy, and 0 if it fails.
    /// </summary>
    public static int? Digits(this CheckResult check)
    {
        if (check.Evidence is not (Evidence.Accuracy or Evidence.Agreement or Evidence.Law))
            return null;
        if (check.Verdict == Verdict.Fail)
            return 0;

        // Another solver can obey a law exactly, and be far off.
        if (check is { Evidence: Evidence.Law, ByUnknowns: true })
            return null;
        double? error =
            check.Origin == Origin.Stated ? RelativeWidth(check.Band) : Math.Max(JudgedError(check), check.Floor);
        if (error is not { } known)
            return null;
        return double.IsNaN(known) ? 0 : (int)Math.Clamp(-Math.Log10(known), 0, MostDigits);
    }

    /// <summary>
    /// By what factor the error could grow before it reached the tolerance, or a value before it left its range. It is
    /// under 1 beyond that, 0 with no answer or a failure for another cause, and infinite with no error.
    /// </summary>
    public static double Margin(this CheckResult check)
    {
        double margin = check.Band is { } band
            ? MarginIn(band, HeldRows(check))
            : Ratio(check.Tolerance, JudgedError(check));
        bool failsAllTheSame = check.Verdict == Verdict.Fail && margin >= 1;
        return double.IsNaN(margin) || failsAllTheSame ? 0 : margin;
    }

    /// <summary>Whether it was held to its tolerance. A known limit is not, and a finding is no pass.</summary>
    public static bool IsHeld(this CheckResult check) => check.Verdict is Verdict.Pass or Verdict.Fail;

    /// <summary>
    /// Whether it passes with an error that the reference's printed digits cannot show. Its margin is then that of
    /// the rounding, and says nothing of the solver.
    /// </summary>
    public static bool IsWithinRounding(this CheckResult check)
    {
        if (check is not { Verdict: Verdict.Pass or Verdict.Finding, Rounding: { } rounding })
            return false;
        if (check.Band is not { } band)
            return JudgedError(check) <= rounding;
        return check.Rows.All(row => Math.Abs(row.Values[0] - band.Middle) <= rounding);
    }

    /// <summary>
    /// Whether it holds errors to their bounds. A narrow margin is then a sharp bound, and no danger.
    /// </summary>
    public static bool IsOfBounds(this CheckResult check) => check.Rows.Any(row => row.Bounded is not null);

    private static IEnumerable<Row> HeldRows(CheckResult check) =>
        check.Independent is null ? check.Rows : check.Rows.TakeLast(1);

    // The error that the verdict went by.
    private static double JudgedError(CheckResult check)
    {
        if (check.Finest is not { } finest)
            return double.NaN;
        if (check is { Convergence: Convergence.Extrapolated, Limit: { } limit })
            return Math.Max(limit.Error, limit.Uncertainty);
        bool everyRowCounts = check.Requirement?.Expected == Convergence.Matches;
        return everyRowCounts ? check.Rows.Select(row => row.Error).Aggregate(Math.Max) : finest.Error;
    }

    // A value in the range about another program's figure agrees with it to the range's width, and no better.
    private static double? RelativeWidth(Band? band)
    {
        if (band is not { Source: BandSource.Outside, Width: > 0 and < double.PositiveInfinity })
            return null;
        return band.Width / Math.Abs(band.Least + band.Most);
    }

    private static double MarginIn(Band band, IEnumerable<Row> rows) =>
        rows.Select(row => row.Values is [var value] ? MarginIn(band, value) : 0).DefaultIfEmpty().Aggregate(Math.Min);

    // A range with two ends is measured from its middle, and one with a single end from the size of that end.
    private static double MarginIn(Band band, double value)
    {
        if (double.IsFinite(band.Width))
            return Ratio(band.Width / 2, Math.Abs(value - band.Middle));

        bool isCeiling = double.IsFinite(band.Most);
        double end = isCeiling ? band.Most : band.Least;

        // A count that is just what it must be is in no danger.
        if (value * end <= 0 || (value == end && double.IsInteger(end)))
            return band.DistanceOutside(value) == 0 ? double.PositiveInfinity : 0;
        return isCeiling == end > 0 ? end / value : value / end;
    }

    private static double Ratio(double allowed, double used) => used == 0 ? double.PositiveInfinity : allowed / used;
}
