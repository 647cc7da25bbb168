using static SurfaceModes.Harness.Extrapolation;

namespace SurfaceModes.Harness;

/// <summary>Grades another solver's results for one case, into the same tables and verdicts as our own.</summary>
internal sealed class PeerGrader(BenchmarkCase benchmark, PeerSeries[] results, double tolerance)
{
    public const double DefaultTolerance = 1e-3;

    private readonly PeerReferences references = new(benchmark, [.. results.Where(series => series.Quantity == PeerQuantity.Alpha).Select(series => series.Permittivity)], tolerance);

    /// <summary>Grades a file against the built-in cases and any that are given.</summary>
    public static Certificate Grade(string path, IReadOnlyList<BenchmarkCase> given, double tolerance)
    {
        var results = ResultsFile.Read(path, [.. given.Select(benchmark => benchmark.Name).Union(CaseLibrary.BuiltInNames)]).ToLookup(series => series.Case);
        BenchmarkCase Find(string name) => given.FirstOrDefault(benchmark => benchmark.Name == name) ?? CaseLibrary.BuiltIn(name);
        string[] absent = [.. given.Select(benchmark => benchmark.Name).Union(Certification.CaseNames).Where(name => !results.Contains(name))];
        return Certificate.Of(results.OrderBy(group => group.Key, StringComparer.Ordinal).Select(group => new PeerGrader(Find(group.Key), [.. group], tolerance).Grade())) with
        {
            Note = $"These are another solver's results, from {Path.GetFileName(path)}." + (absent.Length == 0 ? "" : $" Cases not covered: {string.Join(", ", absent)}."),
        };
    }

    public CaseResult Grade()
    {
        PeerSeries[] tensors = [.. results.Where(series => series.Quantity == PeerQuantity.Alpha)];
        int resonances = results.FirstOrDefault(series => series.Quantity == PeerQuantity.Resonance)?.Levels[0].Values.Length ?? 0;
        string[] uncovered =
        [
            .. resonances == 3 ? Array.Empty<string>() : [resonances == 0 ? "the resonances" : Invariant($"{3 - resonances} of the three resonances")],
            .. PeerSeries.Standard.Except(tensors.Select(series => series.Permittivity)).Select(eps => $"the polarizability at eps = {Numbers.Exact(eps)}"),
            .. tensors.Where(series => series.Entries.Length < 9).Select(series => $"{string.Join(", ", Enumerable.Range(0, 9).Except(series.Entries).Select(PeerSeries.EntryName))} at eps = {Numbers.Exact(series.Permittivity)}"),
            .. tensors.Any(series => Mirrored(series).Length > 0) ? Array.Empty<string>() : ["reciprocity"],
            .. tensors.Any(series => series.Permittivity.Imaginary != 0) ? Array.Empty<string>() : ["passivity with loss"],
            .. results.Any(series => series.Quantity == PeerQuantity.Volume) ? Array.Empty<string>() : ["the volume"],
        ];
        CheckResult[] checks = [.. results.SelectMany(series => series.Quantity == PeerQuantity.Alpha ? GradeTensor(series) : [GradeNumbers(series)])];
        string source = checks.Any(check => check.Origin == Origin.Numerical) ? benchmark.Source + " What the case lacks was computed by this project's boundary method." : benchmark.Source;
        return new(benchmark.Name, Section.Cases, "The other solver must have the reference's values on this shape, or converge to them.", source, checks)
        {
            Shape = benchmark.Shape,
            Details = uncovered.Length == 0 ? null : $"Not covered: {string.Join("; ", uncovered)}.",
        };
    }

    /// <summary>The places in a series of each entry above the diagonal and of its mirror image, where both are given.</summary>
    private static (int Upper, int Lower)[] Mirrored(PeerSeries series) =>
        [.. new[] { (1, 3), (2, 6), (5, 7) }.Select(pair => (Upper: Array.IndexOf(series.Entries, pair.Item1), Lower: Array.IndexOf(series.Entries, pair.Item2))).Where(pair => pair is { Upper: >= 0, Lower: >= 0 })];

    private CheckResult GradeNumbers(PeerSeries series)
    {
        Quantity quantity = series.Quantity == PeerQuantity.Volume ? new VolumeQuantity() : BrightestQuantity.Resonances;
        var reference = references.Of(quantity);
        (int, Complex[] Values)[] levels = [.. series.Levels.Select(level => (level.Unknowns, level.Values.OrderBy(value => value.Real).ToArray()))];

        // With fewer than three resonances, the finest resolution says which they are.
        Complex[] expected = [.. MathNet.Numerics.Generate.LinearRangeInt32(1, 7).Select(mask => reference.Values.Where((_, i) => (mask >> i & 1) == 1).Select(value => (Complex)value).ToArray())
            .Where(subset => subset.Length == levels[0].Values.Length).MinBy(subset => Norm(Minus(subset, levels[^1].Values))) ?? []];
        return Table(quantity.Label, levels, expected, difference => Quantity.Largest(difference.Zip(expected, (off, value) => off.Magnitude / value.Magnitude)), reference).Check;
    }

    private IEnumerable<CheckResult> GradeTensor(PeerSeries series)
    {
        var quantity = new PolarizabilityQuantity([series.Permittivity], null);
        var reference = references.Of(quantity);
        var whole = ComplexTensor.Of((i, j) => new(reference.Values[3 * i + j], reference.Values[9 + 3 * i + j]));
        Complex[] expected = [.. series.Entries.Select(entry => whole[entry / 3, entry % 3])];

        double norm = Norm(expected);
        if (!(norm > 1e-9 * whole.Norm))
            throw new InputException($"{series.Case}, eps = {Numbers.Exact(series.Permittivity)}: the entries given are all zero in the reference, so they test nothing. Add a diagonal entry.");
        var (check, best) = Table(quantity.Label, series.Levels, expected, difference => Norm(difference) / norm, reference);
        yield return check.Verdict == Verdict.Fail && Conventions.Explain(best, series.Entries, whole, references.Of(new VolumeQuantity()).Values[0]) is { } convention
            ? check with { Reason = $"the values are off by a known convention: {convention}. As given, {check.Reason}" }
            : check;

        string at = " at eps = " + Numbers.Exact(series.Permittivity);
        if (Mirrored(series) is { Length: > 0 } pairs)
            yield return Law("reciprocity" + at, series, values => Math.Sqrt(2) * Norm(pairs.Select(pair => values[pair.Upper] - values[pair.Lower])), check, "the tensor is symmetric", "the tensor is not symmetric");
        if (series.Entries.Any(entry => entry % 4 == 0))
            yield return Law("passivity" + at, series, values => Gain(series, values), check, "the particle gains no energy", "the particle is not passive: Im α has the wrong sign, or is not zero without loss");
    }

    /// <summary>How far Im α is from having the sign of Im ε in every direction.</summary>
    private static double Gain(PeerSeries series, Complex[] values)
    {
        double Entry(int i, int j) => series.Entries.Length == 9 || i == j ? values.ElementAtOrDefault(Array.IndexOf(series.Entries, 3 * i + j)).Imaginary : 0;
        int sign = Math.Sign(series.Permittivity.Imaginary);
        return !values.All(Complex.IsFinite) ? double.NaN : Matrix3D.Of(Entry).PrincipalAxes().Max(axis => sign == 0 ? Math.Abs(axis.Value) : Math.Max(0, -sign * axis.Value));
    }

    // A defect on the finest mesh is excused only if the tensor itself converges to the reference, which has none.
    private CheckResult Law(string label, PeerSeries series, Func<Complex[], double> defect, CheckResult tensor, string holds, string broken)
    {
        double Relative(Complex[] values) => Norm(values) == 0 ? 0 : defect(values) / Norm(values);
        var check = Table(label, [.. series.Levels.Select(level => (level.Unknowns, new Complex[] { Relative(level.Values) }))], [0], Norm, new([0], Origin.Exact, 0)).Check;
        double finest = check.Rows[^1].Error;
        bool within = finest <= tolerance, excused = tensor.Verdict == Verdict.Pass && check.Verdict == Verdict.Pass;
        string size = $"the defect on the finest mesh is {Numbers.Magnitude(finest)} of the tensor's norm";
        return check.Convergence == Convergence.Invalid ? check : check with
        {
            Evidence = Evidence.Law,
            Verdict = within || excused ? Verdict.Pass : Verdict.Fail,
            Convergence = within ? Convergence.Within : excused ? Convergence.Extrapolated : Convergence.Differs,
            Reason = within ? $"{holds}: {size}" : excused ? $"{size}, and it converges away" : $"{broken}: {size}",
        };
    }

    /// <returns>The judged table, and the solver's best values: their limit, or else the finest.</returns>
    private (CheckResult Check, Complex[] Best) Table(string label, (int Unknowns, Complex[] Values)[] levels, Complex[] expected, Func<Complex[], double> distance, Reference reference)
    {
        double[] errors = [.. levels.Select(level => distance(Minus(level.Values, expected)))];
        var trend = errors.All(double.IsFinite) ? Extrapolation.Of(levels, distance) : null;
        double limitError = trend is null ? double.NaN : distance(Minus(trend.Limit, expected)), floor = Math.Max(1e-12, reference.Uncertainty);
        var (passed, finding) = reference.Uncertainty <= tolerance / 3
            ? MeshJudge.Judge(errors, trend, limitError, tolerance)
            : (false, new(Convergence.Unjudged, $"the reference is only good to {Numbers.Magnitude(reference.Uncertainty)}, which is too little for this tolerance"));

        int shown = Enumerable.Range(0, expected.Length).MaxBy(i => (levels[^1].Values[i] - expected[i]).Magnitude);
        double? Order(int i) => i > 0 && errors[i] > floor && errors[i - 1] > floor ? 2 * Math.Log(errors[i - 1] / errors[i]) / Math.Log((double)levels[i].Unknowns / levels[i - 1].Unknowns) : null;
        Row[] rows = [.. levels.Select((level, i) => new Row(level.Unknowns, Numbers.Rounded(level.Values[shown], 8), Numbers.Rounded(expected[shown], 8), errors[i], Order(i), null, null, ComplexQuantity.Flatten(level.Values)))];
        var evidence = reference.Origin is Origin.Exact or Origin.Published ? Evidence.Accuracy : Evidence.Agreement;
        var check = new CheckResult(label, "other solver", reference.Origin, evidence, tolerance, floor, passed ? Verdict.Pass : Verdict.Fail, finding.Convergence, finding.Reason, finding.Rate, ComplexQuantity.Flatten(expected), rows)
        {
            ByUnknowns = true,
            Limit = trend is null ? null : new(limitError, trend.Uncertainty),
        };
        return (check, trend?.Limit ?? levels[^1].Values);
    }
}
