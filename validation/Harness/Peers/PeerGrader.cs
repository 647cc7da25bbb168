namespace SurfaceModes.Harness;

/// <summary>Grades another solver's results for one case, into the same tables and verdicts as our own.</summary>
internal sealed class PeerGrader(BenchmarkCase benchmark, PeerSeries[] results, double tolerance)
{
    public const double DefaultTolerance = 1e-3;

    private const string Title =
        "The other solver must have the reference's values on this shape, or converge to them.";

    private const string OnlyTheShape =
        "Only its shape in a uniform field is graded, and not what the case itself is about.";

    // Entries under this share of the tensor are zero but for round-off.
    private const double Vanishing = 1e-9;

    // An entry under this many tolerances of the tensor could be a tenth off unseen.
    private const double HiddenShare = 10;

    private readonly PeerReferences references = new(benchmark, PermittivitiesOf(results, benchmark), tolerance);

    private readonly Question question = new(benchmark);

    // What was given and is not graded, with the cause.
    private readonly List<string> illPosed = [];
    private int missingResonances;

    /// <summary>
    /// Grades a file against the built-in cases and any that are given. A given case must have results.
    /// </summary>
    public static Certificate Grade(string path, IReadOnlyList<BenchmarkCase> given, double tolerance)
    {
        string[] givenNames = [.. given.Select(benchmark => benchmark.Name)];
        var file = ResultsFile.Read(path, [.. givenNames.Union(CaseLibrary.BuiltInNames)]);
        string[] names = [.. file.Cases.Union(givenNames).Order(StringComparer.Ordinal)];
        var own = given.ToDictionary(benchmark => benchmark.Name);
        var byCase = file.Series.ToLookup(series => series.Case);
        CaseResult GradeCase(string name)
        {
            var benchmark = own.GetValueOrDefault(name) ?? CaseLibrary.BuiltIn(name);
            var graded = new PeerGrader(benchmark, [.. byCase[name]], tolerance).Grade();
            return Timed(graded, unknowns => file.Seconds.TryGetValue((name, unknowns), out double time) ? time : null);
        }

        string solver = Path.GetFileName(path);
        string columns = string.Join(", ", file.SkippedColumns);
        string? skipped = columns == "" ? null : $"Columns of text that were skipped: {columns}.";
        return Certificate.Of(names.Select(GradeCase)) with
        {
            Solver = solver,
            Skipped = skipped,
            Note = $"These are another solver's results, from {solver}. {skipped}".TrimEnd(),
        };
    }

    /// <summary>The same results, with the time that the solver took at each resolution.</summary>
    public static CaseResult Timed(CaseResult result, Func<int, double?> secondsAt)
    {
        Row TimedRow(Row row) => row with { Seconds = secondsAt(row.Resolution) };
        CheckResult TimedCheck(CheckResult check) => check with { Rows = [.. check.Rows.Select(TimedRow)] };

        var resolutions = result.Checks.SelectMany(check => check.Rows).Select(row => row.Resolution).Distinct();
        return result with
        {
            Checks = [.. result.Checks.Select(TimedCheck)],
            Seconds = resolutions.Sum(secondsAt) ?? 0,
        };
    }

    /// <summary>A case that fails before anything is graded.</summary>
    public static CaseResult Failed(BenchmarkCase benchmark, string cause) =>
        ResultOf(benchmark, [Unanswered("results", cause)]);

    public CaseResult Grade()
    {
        PeerSeries[] posed = [.. results.Where(series => IsPosed(series, benchmark))];
        foreach (var series in results.Except(posed))
        {
            string eps = Numbers.Exact(series.Permittivity);
            illPosed.Add($"the polarizability at eps = {eps}, which lies on the sharp edges' continuous spectrum");
        }

        CheckResult[] checks = [.. posed.SelectMany(GradeSeries)];
        if (checks.Length == 0)
        {
            string none = results.Length == 0 ? "no result" : "no result that is well posed";
            checks = [Unanswered("results", $"the solver gave {none} for this case, so it was not graded")];
        }
        else if (question.IsOfASource && !posed.Any(series => series.IsOfASource))
        {
            checks =
            [
                Unanswered("reaction", "the case is about its source, and the solver gave no reaction"),
                .. checks,
            ];
        }

        return ResultOf(benchmark, checks) with
        {
            Details = Omissions(posed),
        };
    }

    private static CaseResult ResultOf(BenchmarkCase benchmark, CheckResult[] checks)
    {
        string source = benchmark.Source;
        if (checks.Any(check => check.Origin == Origin.Numerical))
            source += " What the case lacks was computed by this project's own solver.";

        return new(benchmark.Name, Section.Cases, Title, source, checks)
        {
            Family = new Question(benchmark).IsOfTheCasesSubject ? benchmark.Family : CaseFamily.Other,
            File = benchmark.File,
            Particle = benchmark.Particle,
            ShapeToml = benchmark.Particle.ToToml(),
        };
    }

    private static bool IsPosed(PeerSeries series, BenchmarkCase benchmark) =>
        series.Quantity != PeerQuantity.Alpha || WellPosed.IsTensor(benchmark.Particle, series.Permittivity);

    private static Complex[] PermittivitiesOf(PeerSeries[] results, BenchmarkCase benchmark)
    {
        var tensors = results.Where(series => series.Quantity == PeerQuantity.Alpha && IsPosed(series, benchmark));
        return [.. tensors.Select(series => series.Permittivity)];
    }

    private static CheckResult Unanswered(string label, string cause) =>
        CheckResult.Unrun(label, PeerTable.Method, Convergence.Invalid, cause);

    private static ErrorMeasure MeasureFrom(Complex[] expected, Func<Complex[], double> size) =>
        new(values => size(ComplexList.Minus(values, expected)), size);

    // So many of the values, in their order, as are nearest to the targets.
    private static Complex[] NearestSubset(Complex[] values, Complex[] targets)
    {
        Complex[] Subset(int mask) => [.. values.Where((_, i) => (mask >> i & 1) == 1)];

        var subsets = Enumerable.Range(0, 1 << values.Length).Select(Subset);
        var candidates = subsets.Where(subset => subset.Length == targets.Length);
        return candidates.OrderBy(subset => ComplexList.Norm(ComplexList.Minus(subset, targets))).First();
    }

    private string? Omissions(PeerSeries[] posed)
    {
        string? uncovered = Coverage.Describe(posed, question, missingResonances);
        string? ungraded = illPosed.Count == 0 ? null : $"Not graded: {string.Join("; ", illPosed)}.";
        string? aside = question.IsOfTheCasesSubject ? null : OnlyTheShape;
        string remarks = string.Join(' ', new[] { aside, ungraded, uncovered }.OfType<string>());
        return remarks == "" ? null : remarks;
    }

    private CheckResult[] GradeSeries(PeerSeries series)
    {
        if (series.Quantity == PeerQuantity.Alpha)
            return GradeTensor(series);
        if (series.IsOfASource)
            return question.Sources.Grade(series, tolerance);
        return GradeNumbers(series) is { } check ? [check] : [];
    }

    // With fewer than three resonances, the finest resolution says which they are.
    private Complex[] ResonancesMeant(double[] reference, Complex[] finest)
    {
        bool IsAsked(Complex value) => WellPosed.IsResonance(benchmark.Particle, value.Real);

        Complex[] brightest = [.. reference.Select(value => (Complex)value)];
        Complex[] meant = NearestSubset(brightest, finest);
        Complex[] posed = [.. meant.Where(IsAsked)];
        missingResonances = brightest.Count(IsAsked) - posed.Length;
        if (posed.Length < meant.Length)
        {
            string count = Certificate.Counted(meant.Length - posed.Length, "resonance");
            illPosed.Add($"{count} among the modes that crowd at -1, where the brightest changes with the mesh");
        }

        return posed;
    }

    private CheckResult? GradeNumbers(PeerSeries series)
    {
        Quantity quantity =
            series.Quantity == PeerQuantity.Volume ? new VolumeQuantity() : BrightestQuantity.Resonances;
        if (series.Entries.Length == 0)
            return Unanswered(quantity.Label, "the solver's list is empty");

        var reference = references.Of(quantity);
        if (reference.Values.Length < series.Entries.Length)
        {
            string counts = Invariant(
                $"the solver gives {series.Entries.Length}, and the body has {reference.Values.Length}"
            );
            return Unanswered(
                quantity.Label,
                $"{counts}. {benchmark.Particle.WhyNoModes ?? benchmark.Particle.Caveat()}"
            );
        }

        static Complex[] Sorted(Level level) => [.. level.Values.OrderBy(value => value.Real)];

        Complex[] expected =
            series.Quantity == PeerQuantity.Volume
                ? [reference.Values[0]]
                : ResonancesMeant(reference.Values, Sorted(series.Levels[^1]));
        if (expected.Length == 0)
            return null;

        Level Graded(Level level) => level with { Values = NearestSubset(Sorted(level), expected) };

        Level[] levels = [.. series.Levels.Select(Graded)];
        double Size(Complex[] difference) =>
            Quantity.Largest(difference.Zip(expected, (off, value) => off.Magnitude / value.Magnitude));
        var table = new PeerTable(quantity.Label, levels, expected, MeasureFrom(expected, Size), reference)
        {
            Gap = series.Gap,
        };
        return table.Judge(tolerance);
    }

    // Beside an axis on resonance, the norm hardly feels the others.
    private string Hidden(int[] entries, Complex[] expected)
    {
        double least = HiddenShare * tolerance * ComplexList.Norm(expected);
        var hidden = entries.Where((entry, i) => PeerSeries.IsDiagonal(entry) && expected[i].Magnitude < least);
        string names = string.Join(", ", hidden.Select(PeerSeries.EntryName));
        return names == "" ? "" : $". Too small beside the others to be tested here: {names}";
    }

    private CheckResult[] GradeTensor(PeerSeries series)
    {
        var quantity = new PolarizabilityQuantity([series.Permittivity], null);
        var reference = references.Of(quantity);
        var whole = ComplexTensor.Of((i, j) => new(reference.Values[3 * i + j], reference.Values[9 + 3 * i + j]));
        Complex[] expected = [.. series.Entries.Select(entry => whole[entry / 3, entry % 3])];
        double norm = ComplexList.Norm(expected);
        if (!(norm > Vanishing * whole.Norm))
        {
            throw new InputException(
                $"{series.Case}, eps = {Numbers.Exact(series.Permittivity)}: the entries given are all zero in the "
                    + "reference, so they test nothing. Add a diagonal entry."
            );
        }

        var measure = MeasureFrom(expected, difference => ComplexList.Norm(difference) / norm);
        var table = new PeerTable(quantity.Label, series.Levels, expected, measure, reference)
        {
            Gap = series.Gap,
            EntryNames = Array.ConvertAll(series.Entries, PeerSeries.EntryName),
        };
        var check = table.Judge(tolerance) with
        {
            Settings = string.Join(", ", series.Entries.Select(PeerSeries.EntryName)),
        };
        if (check.Verdict == Verdict.Fail && check.Convergence != Convergence.Invalid)
        {
            double volume = references.Of(new VolumeQuantity()).Values[0];
            if (Conventions.Explain(table.BestValues(), series.Entries, whole, volume) is { } convention)
            {
                check = check with
                {
                    Reason = $"the values are off by a known convention: {convention}. As given, {check.Reason}",
                };
            }
        }

        if (check.Verdict == Verdict.Pass)
            check = check with { Reason = check.Reason + Hidden(series.Entries, expected) };
        return [check, .. new PeerLaws(series, benchmark.Particle.Arrangement, whole, check).Checks()];
    }
}
