namespace SurfaceModes.Harness;

/// <summary>Collects one quantity's values across degrees, and turns them into a judged table.</summary>
/// <param name="error">The distance of some values from the reference, which is its second argument.</param>
/// <param name="show">The value and the reference that stand for a row.</param>
internal sealed class Series(
    string quantity,
    string method,
    double[] reference,
    Func<double[], double[], double> error,
    Func<double[], double[], ShownEntry> show
)
{
    private readonly List<Row> rows = [];
    private readonly List<Sample> samples = [];
    private double[]? previous;
    private string? failure;

    /// <summary>A series of defects in a law, whose reference is zero.</summary>
    public static Series OfDefects(string quantity, string method) =>
        new(
            quantity,
            method,
            [0],
            (value, _) => Math.Abs(value[0]),
            (value, _) => new(Numbers.Magnitude(value[0]), "0")
        );

    /// <summary>Adds a row, or the reason why the solver has none.</summary>
    public void Add(int degree, Func<(double[] Value, RowResiduals? Residuals)> measure)
    {
        try
        {
            var (value, residuals) = measure();
            Add(degree, value, residuals);
        }
        catch (Exception cause) when (IsNoAnswer(cause))
        {
            AddFailure(degree, cause.Message);
        }
    }

    public void Add(int degree, double[] value, RowResiduals? residuals = null)
    {
        if (value.Length != reference.Length)
        {
            AddFailure(degree, Invariant($"{value.Length} values came, and the reference has {reference.Length}"));
            return;
        }

        if (!value.All(double.IsFinite))
        {
            AddFailure(degree, "a value is not a finite number");
            return;
        }

        if (residuals is not null && !double.IsFinite((residuals.E1 ?? 0) + residuals.E2))
            failure ??= Invariant($"at N = {degree}: a residual is not a finite number");

        double distance = error(value, reference);
        double step = previous is null ? double.NaN : Size([.. value.Zip(previous, (now, before) => now - before)]);
        var row = Row.Of(degree, show(value, reference), distance, value);
        rows.Add(row with { E1 = residuals?.E1, E2 = residuals?.E2 });
        samples.Add(new(degree, distance, step));
        previous = value;
    }

    public void AddFailure(int degree, string cause)
    {
        failure ??= Invariant($"at N = {degree}: {cause}");
        rows.Add(new(degree, "none", show(reference, reference).Reference, double.NaN, null, null, null, []));
    }

    /// <summary>
    /// Whether there are three rows, the last two are within a tolerance, and one more such step would be too. Values
    /// that only cross the reference have not arrived.
    /// </summary>
    public bool HasArrived(double tolerance) =>
        failure is null
        && samples is [.., _, var before, var last]
        && before.Error <= tolerance
        && last.Error + last.Step <= tolerance;

    /// <summary>What the rows show.</summary>
    public Finding Find(Requirement requirement, Certainty certainty)
    {
        if (failure is not null)
            return new(Convergence.Invalid, failure);

        var finding = SpectralJudge.Judge(samples, requirement, certainty.Floor);
        if (finding.Convergence is not (Convergence.Converged or Convergence.Matches))
            return finding;

        Level[] levels = [.. SpectralJudge.DistinctRows(samples).Select(row => LevelOf(rows[row]))];
        var objection = SequenceJudge.ObjectionTo(levels, Measure(certainty.RoundOff), requirement.Tolerance);
        return objection is null ? finding : objection with { IsForecast = true };
    }

    /// <summary>Whether one step, larger than this, is all that the rows show. A second could lead anywhere.</summary>
    public bool HasOneStepOver(double size)
    {
        int[] distinct = [.. SpectralJudge.DistinctRows(samples)];
        return distinct.Where(row => samples[row].Step > size).SequenceEqual([distinct[^1]]);
    }

    public CheckResult Judge(Requirement requirement, Certainty certainty, Evidence evidence)
    {
        var finding = Find(requirement, certainty);
        var verdict = finding.Convergence == requirement.Expected ? Verdict.Pass : Verdict.Fail;
        string reason = finding.Reason;
        if (requirement.Limit is not null)
            (verdict, reason) = KnownLimit.Judge(finding, requirement, rows.LastOrDefault()?.Error ?? double.NaN);

        double floor = certainty.Floor;
        Row[] rated = [.. rows.Select((row, i) => i == 0 ? row : WithRate(row, rows[i - 1], floor))];
        return new(
            quantity,
            method,
            certainty.Origin,
            evidence,
            requirement.Tolerance,
            floor,
            verdict,
            finding.Convergence,
            reason,
            finding.Rate,
            reference,
            rated
        )
        {
            Requirement = requirement,
            Uncertainty = certainty.Uncertainty,
        };
    }

    private static bool IsNoAnswer(Exception cause) =>
        cause is ArithmeticException or ArgumentException or MathNet.Numerics.NonConvergenceException;

    private static Level LevelOf(Row row) =>
        new(row.Resolution * row.Resolution, Array.ConvertAll(row.Values, value => (Complex)value));

    private static Row WithRate(Row row, Row before, double floor)
    {
        if (!(row.Error > floor && before.Error > floor))
            return row;
        return row with { Rate = Math.Pow(row.Error / before.Error, 1.0 / (row.Resolution - before.Resolution)) };
    }

    private double Size(double[] difference) => error([.. reference.Zip(difference, (a, b) => a + b)], reference);

    private ErrorMeasure Measure(double roundOff)
    {
        static double[] Real(Complex[] values) => Array.ConvertAll(values, value => value.Real);

        return new(values => error(Real(values), reference), difference => Size(Real(difference)), roundOff);
    }
}

/// <summary>The residuals beside a row. The boundary method has no e₁.</summary>
internal sealed record RowResiduals(double? E1, double E2);

/// <summary>Where a reference came from, and how small an error can still be told from none.</summary>
internal sealed record Certainty(Origin Origin, double RoundOff, double Uncertainty = 0)
{
    /// <summary>How far the reference's printed digits may be off.</summary>
    public double Rounding { get; init; }

    public double Floor => Math.Max(RoundOff, Math.Max(Uncertainty, Rounding));
}
