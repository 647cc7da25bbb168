namespace SurfaceModes.Harness;

/// <summary>Judges one table of another solver's values against the values expected.</summary>
internal sealed record PeerTable(
    string Label,
    Level[] Levels,
    Complex[] Expected,
    ErrorMeasure Measure,
    Reference Reference
)
{
    public const string Method = "other solver";

    // What double precision leaves of a dense solve with some thousand unknowns.
    private const double SolverRoundOff = 1e-10;

    // Errors under this get no observed order, and do not count when certificates are compared.
    private const double LeastFloor = 1e-12;

    // A reference must be this many times better than the tolerance, and round-off this many.
    private const double ReferenceMargin = 3;
    private const double RoundOffMargin = 10;

    private const int ShownDigits = 8;

    /// <summary>Where an answer is missing, if that is known.</summary>
    public string? Gap { get; init; }

    /// <summary>For a tensor or a reaction, what to call each value.</summary>
    public string[]? EntryNames { get; init; }

    private double Floor => Math.Max(LeastFloor, Reference.Uncertainty);

    /// <summary>The solver's best values: their limit, or else the finest.</summary>
    public Complex[] BestValues()
    {
        var best = Levels.Length < 3 ? null : Trend.OfAnySolver(Levels, Measure).Best;
        return best is { Drift: null } ? best.Limit : Levels[^1].Values;
    }

    public CheckResult Judge(double tolerance)
    {
        double[] errors = [.. Levels.Select(level => Measure.Error(level.Values))];
        var measure = Measure with { RoundOff = Math.Min(SolverRoundOff, tolerance / RoundOffMargin) };
        var unfit = Unfit(errors, tolerance);
        var finding = unfit ?? SequenceJudge.OfMeshes(Levels, measure, tolerance);
        bool passed =
            unfit is null
            && finding.Convergence is Convergence.Within or Convergence.Extrapolated or Convergence.Unjudged;
        var evidence = Reference.Origin is Origin.Exact or Origin.Published ? Evidence.Accuracy : Evidence.Agreement;
        var verdict = passed ? Verdict.Pass : Verdict.Fail;
        double[] reference = ComplexQuantity.Flatten(Expected);
        return new(
            Label,
            Method,
            Reference.Origin,
            evidence,
            tolerance,
            Floor,
            verdict,
            finding.Convergence,
            finding.Reason,
            finding.Rate,
            reference,
            Rows(errors)
        )
        {
            ByUnknowns = true,
            ErrorInWords = EntryNames?.Length > 1 ? ComplexQuantity.ErrorOfAllEntries : null,
            Limit = finding.Limit,
            Uncertainty = Reference.Uncertainty,
        };
    }

    private Finding? Unfit(double[] errors, double tolerance)
    {
        if (Gap is not null)
            return new(Convergence.Invalid, Gap);
        if (!PassRule.HasAnswers(errors))
            return PassRule.NoAnswer;
        if (Reference.Uncertainty <= tolerance / ReferenceMargin)
            return null;

        string good = $"the reference is only good to {Numbers.Magnitude(Reference.Uncertainty)}";
        return new(Convergence.Unjudged, $"{good}, which is too little for this tolerance");
    }

    private Row[] Rows(double[] errors)
    {
        Row RowOf(Level level, int i)
        {
            var row = Row.Of(level.Unknowns, Show(level.Values), errors[i], ComplexQuantity.Flatten(level.Values));
            return row with { Rate = Order(errors, i) };
        }

        return [.. Levels.Select(RowOf)];
    }

    private ShownEntry Show(Complex[] values)
    {
        if (EntryNames is { } entries)
        {
            var entry = ShownEntry.FurthestOff(values, Expected, i => entries[i], ShownDigits);
            return entries.Length > 1 ? entry : entry with { Error = null };
        }

        int shown = Enumerable.Range(0, Expected.Length).MaxBy(i => (values[i] / Expected[i] - 1).Magnitude);
        string? name = Expected.Length == 1 ? null : Invariant($"mode {shown + 1} of {Expected.Length}");
        return new(Numbers.Rounded(values[shown], ShownDigits), Numbers.Rounded(Expected[shown], ShownDigits), name);
    }

    private double? Order(double[] errors, int row)
    {
        if (row == 0 || !(errors[row] > Floor && errors[row - 1] > Floor))
            return null;

        double refinement = Math.Sqrt((double)Levels[row].Unknowns / Levels[row - 1].Unknowns);
        return Math.Log(errors[row - 1] / errors[row]) / Math.Log(refinement);
    }
}
