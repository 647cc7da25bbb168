namespace SurfaceModes.Harness;

/// <summary>Collects one quantity's values across degrees, and turns them into a judged table.</summary>
internal sealed class Series(
    string quantity,
    string method,
    double[] reference,
    Func<double[], double[], double> error,
    Func<double[], double[], (string Value, string Reference)> show)
{
    private readonly List<Row> rows = [];
    private readonly List<Sample> samples = [];
    private double[]? previous;
    private string? failure;

    /// <summary>A series of defects in a law, whose reference is zero.</summary>
    public static Series OfDefects(string quantity, string method) =>
        new(quantity, method, [0], (value, zero) => Math.Abs(value[0] - zero[0]), (value, _) => (Numbers.Magnitude(value[0]), "0"));

    public void Add(int degree, double[] value, Residuals? residuals = null)
    {
        if (value.Length != reference.Length || !value.All(double.IsFinite))
        {
            AddFailure(degree, value.Length == reference.Length ? "a value is not a finite number" : Invariant($"{value.Length} values came, and the reference has {reference.Length}"));
            return;
        }

        double distance = error(value, reference);
        double step = previous is null ? double.NaN : error([.. reference.Select((exact, i) => exact + (value[i] - previous[i]))], reference);
        var (shownValue, shownReference) = show(value, reference);
        if (residuals is not null && !double.IsFinite(residuals.E1 + residuals.E2))
            failure ??= Invariant($"at N = {degree}: a residual is not a finite number");
        rows.Add(new(degree, shownValue, shownReference, distance, null, residuals?.E1, residuals?.E2, value));
        samples.Add(new(degree, distance, step));
        previous = value;
    }

    public void AddFailure(int degree, string cause)
    {
        failure ??= Invariant($"at N = {degree}: {cause}");
        rows.Add(new(degree, "none", show(reference, reference).Reference, double.NaN, null, null, null, []));
    }

    public CheckResult Judge(Requirement requirement, double floor, Origin origin, Evidence evidence)
    {
        var finding = failure is null ? SpectralJudge.Judge(samples, requirement, floor) : new(Convergence.Invalid, failure);
        var verdict = finding.Convergence != requirement.Expected ? Verdict.Fail : requirement.Limit is null ? Verdict.Pass : Verdict.Limit;
        string reason = requirement.Limit is null ? finding.Reason
            : verdict == Verdict.Limit ? $"{finding.Reason}. {requirement.Limit}"
            : $"{finding.Reason}, but the case declares the limit '{Names.Of(requirement.Expected)}'";
        Row[] rated = [.. rows.Select((row, i) => i > 0 && row.Error > floor && rows[i - 1].Error > floor
            ? row with { Rate = Math.Pow(row.Error / rows[i - 1].Error, 1.0 / (row.Resolution - rows[i - 1].Resolution)) }
            : row)];
        return new(quantity, method, origin, evidence, requirement.Tolerance, floor, verdict, finding.Convergence, reason, finding.Rate, reference, rated);
    }
}
