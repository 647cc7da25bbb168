namespace SurfaceModes.Harness;

/// <summary>
/// The one rule behind every verdict: a pass needs evidence. A table that meets its tolerance passes only if every
/// row has an answer, its values do not head for another limit, and its errors do not rise. A run passes only if
/// nothing fails and something passes. The factors here are conventions, stated in docs/read-a-report.md.
/// </summary>
internal static class PassRule
{
    // How far an error must grow: over two steps up, above the two rows before, and above the best row.
    private const double Growth = 1.1;
    private const double Jump = 2;
    private const double Relapse = 100;

    // A jump that stays under this share of the tolerance is noise, such as an iterative solver leaves.
    private const double NoiseShare = 0.01;

    // A relapse is over only if the last error is under this share of the one before.
    private const double Recovery = 0.9;

    // Under the reference's uncertainty only growing steps tell, and they must be this far above round-off.
    private const double ClearOfRoundOff = 1000;

    // Values that have not begun to settle may be this many tolerances off after one more step.
    private const double MostOvershoot = 3;

    public static Finding NoAnswer { get; } = new(Convergence.Invalid, "a value is missing or not a finite number");

    public static bool HasAnswers(IReadOnlyCollection<double> errors) =>
        errors.Count > 0 && errors.All(double.IsFinite);

    /// <summary>Why a table that meets its tolerance is still no evidence, or null if it is evidence.</summary>
    public static Finding? Objection(Trend trend, double tolerance)
    {
        if (!HasAnswers(trend.Errors))
            return NoAnswer;
        if (trend.Limit is { } limit && limit.Error > tolerance + limit.Uncertainty)
        {
            string miss = $"{Numbers.Magnitude(limit.Error)} ± {Numbers.Magnitude(limit.Uncertainty)}";
            string reason = $"the values only cross the reference, on their way to a limit {miss} off it";
            return new(Convergence.AnotherValue, reason) { IsForecast = true };
        }

        if (Rises(trend, tolerance) && !SettlesAfterCrossing(trend, tolerance))
            return new(Convergence.Diverging, "the error grows with the resolution, above round-off");
        if (trend.Overshoot is { } overshoot && overshoot > MostOvershoot * tolerance)
        {
            string reason =
                "the values only cross the reference: they do not settle, and one more such step would leave them "
                + $"{Numbers.Magnitude(overshoot)} off it";
            return new(Convergence.Stalled, reason) { IsForecast = true };
        }

        return null;
    }

    public static bool ShowsAnything(IEnumerable<CaseResult> run) =>
        run.SelectMany(result => result.Checks).Any(check => check.Verdict == Verdict.Pass);

    public static bool Passes(IReadOnlyList<CaseResult> run) => ShowsAnything(run) && run.All(result => result.Passed);

    /// <summary>Whether the last two steps both raised the error, and by a tenth in all.</summary>
    public static bool GrewTwice(double[] errors) =>
        errors is [.., var first, var middle, var last] && last > middle && middle > first && last > Growth * first;

    /// <summary>Whether the last error is a hundred times the best one, or the floor.</summary>
    public static bool Relapsed(double[] errors, double floor) => errors[^1] > Relapse * Math.Max(floor, errors.Min());

    private static bool Rises(Trend trend, double tolerance)
    {
        double[] errors = trend.Errors;
        if (errors.Length < 2)
            return false;
        if (errors[^1] <= trend.Floor)
            return GrewTwice(errors) && StepsGrow(trend);

        bool recovering = errors[^1] < Recovery * errors[^2];
        if (GrewTwice(errors) || (Relapsed(errors, trend.Floor) && !recovering))
            return true;

        bool jumped = errors[^1] > Jump * errors[..^1].TakeLast(2).Max();
        return errors[^1] > NoiseShare * tolerance && (jumped || EndsWorseThanItBegan(errors));
    }

    // One early row can be right by luck, and one dip does not undo a rise.
    private static bool EndsWorseThanItBegan(double[] errors)
    {
        bool fellTwice = GrewTwice([.. errors.TakeLast(3).Reverse()]);
        return errors[^1] > Jump * errors[..2].Max() && !fellTwice;
    }

    // Two orders of opposite sign carry a sound solver through the reference, and its error then grows for a while.
    private static bool SettlesAfterCrossing(Trend trend, double tolerance) =>
        trend.Errors[0] > trend.Errors[^1] && trend.Limit is { } limit && limit.Error + limit.Uncertainty <= tolerance;

    private static bool StepsGrow(Trend trend) =>
        trend.Steps is [.., var before, var last] && last > before && last > ClearOfRoundOff * trend.RoundOff;
}
