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

    // A limit explains the finest error if it leaves under this share of it.
    private const double Explained = 0.1;

    private const int ShownDigits = 8;
    private const int AllDigits = 17;

    /// <summary>Errors under this have no trend, for a cause other than round-off.</summary>
    public double Noise { get; init; }

    /// <summary>Where an answer is missing, if that is known.</summary>
    public string? Gap { get; init; }

    /// <summary>For a tensor, 3·row + column of each value.</summary>
    public int[]? TensorEntries { get; init; }

    private double Floor => Math.Max(LeastFloor, Reference.Uncertainty);

    /// <summary>The solver's best values: their limit, or else the finest.</summary>
    public Complex[] BestValues() => Extrapolation.Of(Levels, Measure.Size)?.Limit ?? Levels[^1].Values;

    public CheckResult Judge(double tolerance)
    {
        var fit = Fit(tolerance);
        double roundOff = Math.Min(Math.Max(SolverRoundOff, PrintedRoundOff()), tolerance / RoundOffMargin);
        var trend = Trend.Of(Levels, Measure, fit, Math.Max(roundOff, Noise)) with
        {
            Uncertainty = Reference.Uncertainty,
        };
        var (passed, finding) = Unfit(tolerance) is { } cause ? (false, cause) : MeshJudge.Judge(trend, fit, tolerance);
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
            Rows(trend.Errors)
        )
        {
            ByUnknowns = true,
            ErrorInWords = TensorEntries?.Length > 1 ? ComplexQuantity.ErrorOfAllEntries : null,
            Limit = trend.Limit,
            Uncertainty = Reference.Uncertainty,
        };
    }

    private static int DigitsOf(double value) =>
        Enumerable.Range(1, AllDigits).FirstOrDefault(digits => Numbers.Significant(value, digits) == value, AllDigits);

    private Finding? Unfit(double tolerance)
    {
        if (Gap is not null)
            return new(Convergence.Invalid, Gap);
        if (Reference.Uncertainty <= tolerance / ReferenceMargin)
            return null;

        string good = $"the reference is only good to {Numbers.Magnitude(Reference.Uncertainty)}";
        return new(Convergence.Unjudged, $"{good}, which is too little for this tolerance");
    }

    // A coarse mesh that is off the law must not hide where the last three are heading.
    private Extrapolation? Fit(double tolerance)
    {
        if (Measure.Error(Levels[^1].Values) > tolerance)
            return Extrapolation.Of(Levels, Measure.Size);
        if (Levels.Length <= 3)
            return FitThree(Levels, tolerance);
        return Extrapolation.Of(Levels, Measure.Size)
            ?? (Scatters(tolerance) ? null : FitThree(Levels[^3..], tolerance));
    }

    // Values that have just turned round, and move by less than the tolerance, only happen to line up.
    private bool Scatters(double tolerance)
    {
        double Distance(Index from, Index to) =>
            Measure.Size(Extrapolation.Minus(Levels[to].Values, Levels[from].Values));
        bool turned = Distance(^4, ^2) < Math.Max(Distance(^4, ^3), Distance(^3, ^2));
        return turned && Distance(^2, ^1) <= tolerance;
    }

    // Three values fit a power of the mesh width and a geometric law alike. A solver that is within the tolerance
    // already is not failed for the one where the other leads to the reference.
    private Extrapolation? FitThree(Level[] levels, double tolerance)
    {
        var fit = Extrapolation.Of(levels, Measure.Size);
        if (fit is null || Measure.Error(fit.Limit) <= tolerance)
            return fit;

        double finest = Measure.Error(levels[^1].Values);
        var geometric = Extrapolation.Geometric(levels, Measure.Size);
        return geometric is not null && Measure.Error(geometric.Limit) < Explained * finest ? geometric : fit;
    }

    // One unit in the last digit that the solver printed.
    private double PrintedRoundOff()
    {
        var values = Levels.SelectMany(level => level.Values);
        int digits = values.Max(value => Math.Max(DigitsOf(value.Real), DigitsOf(value.Imaginary)));
        Complex Unit(Complex value) => Math.Pow(10, Math.Floor(Math.Log10(value.Magnitude)) + 1 - digits);
        return Measure.Size([.. Levels[^1].Values.Select(Unit)]);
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
        if (TensorEntries is { } entries)
        {
            var entry = ShownEntry.FurthestOff(values, Expected, i => PeerSeries.EntryName(entries[i]), ShownDigits);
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
