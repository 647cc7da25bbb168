namespace SurfaceModes.Harness;

/// <summary>The tables and phrases that every report shares.</summary>
internal static class Tables
{
    public const string NoChecks = "The case has no checks, so it establishes nothing.";

    public const string Key =
        "Accuracy: against an exact or published value. Agreement: against a separate computation. "
        + "Same scheme: against another program's run of this scheme at this degree, which proves no accuracy. "
        + "Self-convergence: against the same method's finer result, which proves no accuracy. "
        + "Law: a symmetry or a sum rule holds. Regression: our own earlier output is unchanged. "
        + "LIMIT: the check falls short exactly as its case declares. "
        + "FINDING: the check bears out that a claim of the paper does not reproduce, which is no pass.";

    // Another solver may give hundreds of resolutions. All are judged, and the first and the finest are shown.
    private const int MostRows = 16;

    /// <summary>What produced a certificate, in one line.</summary>
    public static string Provenance(Certificate certificate)
    {
        var run = certificate.Provenance;
        var seeded = certificate.Cases.Where(result => result.Seed is not null);
        var seeds = seeded.Select(result => Invariant($"{result.Seed} ({Names.Of(result.Section)})")).Distinct();
        string build = $"Version {run.Version}, commit {run.Commit}";
        string seedList = string.Join(", ", seeds.DefaultIfEmpty("none, nothing was random"));
        string machine = $"{run.Runtime}; {run.System}; {run.Cpu}";
        return $"{build}; {machine}; {run.Created}. Seeds: {seedList}.";
    }

    public static string Describe(ClaimStatus status) =>
        status switch
        {
            ClaimStatus.Reproduced => "It reproduces",
            ClaimStatus.Corrected => "It reproduces once a misprint is mended",
            _ => "It does not reproduce",
        };

    /// <summary>The table without the columns that hold nothing but dashes.</summary>
    public static Table WithoutEmptyColumns(this Table table)
    {
        bool HasValues(string title, int column) => table.Rows.Any(row => row[column] is not ("-" or ""));
        return table.Only([.. table.Header.Where(HasValues)]);
    }

    /// <summary>A check's rows beside those of its earlier self.</summary>
    public static Table BeforeAndAfter(CheckResult before, CheckResult after)
    {
        int[] worse = [.. CheckChange.WorseRows(before, after)];
        string[] Row(int resolution)
        {
            var old = before.Rows.FirstOrDefault(row => row.Resolution == resolution);
            var now = after.Rows.FirstOrDefault(row => row.Resolution == resolution);
            string change = worse.Contains(resolution) ? "WORSE" : "";
            return [Resolution(resolution), ValueOf(old), ValueOf(now), ErrorOf(old), ErrorOf(now), change];
        }

        string[] header =
        [
            after.ByUnknowns ? "unknowns" : "N",
            "value before",
            "value now",
            "error before",
            "error now",
            "change",
        ];
        var resolutions = before.Rows.Concat(after.Rows).Select(row => row.Resolution).Distinct().Order();
        var shown = resolutions.TakeLast(MostRows).Union(worse.Take(1)).Order();
        return new Table(header, [.. shown.Select(Row)]).WithoutEmptyColumns();
    }

    public static Table Convergence(CheckResult check)
    {
        if (check.IsOfBounds())
            return OfBounds(check);

        var (resolution, rate) = check.ByUnknowns ? ("unknowns", "order") : ("N", "rate");
        string[] header =
        [
            resolution,
            "entry",
            "value",
            "standard error",
            check.Independent is null ? "reference" : "independent",
            "entry's error",
            "error",
            rate,
            "e1",
            "e2",
            "verdict",
        ];
        var indices = Enumerable.Range(0, check.Rows.Count);
        string[] Row(int index) => ConvergenceRow(check, index);
        if (!check.ByUnknowns || check.Rows.Count <= MostRows)
            return new Table(header, [.. indices.Select(Row)]).WithoutEmptyColumns();

        string more = Invariant($"{check.Rows.Count - MostRows + 1} more in certificate.json");
        string[] gap = ["…", "", more, .. header[3..].Select(_ => "")];
        return new Table(header, [Row(0), gap, .. indices.TakeLast(MostRows - 2).Select(Row)]).WithoutEmptyColumns();
    }

    /// <summary>The verdict and why.</summary>
    public static string Conclusion(CheckResult check)
    {
        string conclusion = $"{check.Verdict.Word()} ({Describe(check.Convergence)}): {check.Reason.TrimEnd('.')}.";
        if (check.Rounding is not { } rounding || !check.IsWithinRounding())
            return conclusion;
        return $"{conclusion} It agrees to within the reference's own rounding: "
            + $"its printed digits are good to {Numbers.Magnitude(rounding)}.";
    }

    /// <summary>The reference, what a pass against it shows, and what the error is.</summary>
    public static string Basis(CheckResult check)
    {
        if (check.Rows.Count == 0)
            return "Not run.";
        if (check.IsOfBounds())
            return "Reference: the exact tensor. Every row's errors, which are relative, must be within their bounds.";
        if (check.Origin != Origin.Stated)
        {
            string tolerance = $"Tolerance: {Numbers.Magnitude(check.Tolerance)}.";
            return $"Reference: {Describe(check.Origin)}. {Shows(check)} {tolerance} {check.ErrorInWords}".TrimEnd();
        }

        if (check is { Independent: not null, Band: { } band })
        {
            return $"Reference: an independent program's figure, with a standard error. {Shows(check)} "
                + $"The error is the distance outside {band.Describe()}, and only the last row must have none.";
        }

        string whose = check.Band is null ? "" : $", which is {Describe(check.Band.Source)}";
        string shows = check.Evidence == Evidence.SameScheme ? $" {Shows(check)}" : "";
        return $"Reference: the range in the table{whose}. The error is the distance outside it.{shows}";
    }

    private static Table OfBounds(CheckResult check)
    {
        string[] Cells(Row row)
        {
            var (error, bound, correctedError, correctedBound) = row.Bounded
                ?? new(double.NaN, double.NaN, double.NaN, double.NaN);
            double[] sizes = [error, bound, correctedError, correctedBound];
            return
            [
                Resolution(row.Resolution),
                .. sizes.Select(Numbers.Magnitude),
                row.Error == 0 ? "covered" : "NOT covered",
            ];
        }

        return new(["N", "error", "bound", "corrected error", "its bound", "verdict"], [.. check.Rows.Select(Cells)]);
    }

    private static string Resolution(int resolution) => resolution == 0 ? "-" : Invariant($"{resolution}");

    private static string ErrorOf(Row? row) => row is null ? "-" : Numbers.Magnitude(row.Error);

    private static string ValueOf(Row? row)
    {
        if (row is null)
            return "-";
        return row.Entry is null ? row.Value : $"{row.Value} ({row.Entry})";
    }

    private static string[] ConvergenceRow(CheckResult check, int index)
    {
        var row = check.Rows[index];
        bool isLast = index == check.Rows.Count - 1;
        string reference = row.Reference;
        if (check.Independent is var (figure, figuresError))
            reference = isLast ? $"{Numbers.Exact(figure)} ± {Numbers.Plain(figuresError, 2)}" : "";

        string side = row.Error <= check.Tolerance ? "within" : "outside";
        return
        [
            Resolution(row.Resolution),
            row.Entry ?? "-",
            row.Value,
            row.StandardError is { } standardError ? Numbers.Plain(standardError, 2) : "-",
            reference,
            row.EntryError is { } entryError ? Numbers.Magnitude(entryError) : "-",
            Numbers.Magnitude(row.Error),
            row.Rate is { } rate ? Invariant($"{rate:0.00}") : "-",
            Residual(row.E1),
            Residual(row.E2),
            isLast ? check.Verdict.Word() : side,
        ];
    }

    private static string Shows(CheckResult check)
    {
        string evidence = check.Evidence == Evidence.SameScheme ? "the same scheme" : Names.Of(check.Evidence);
        return check switch
        {
            { Convergence: Harness.Convergence.ShowsNothing } => "Shows: nothing.",
            { Verdict: Verdict.Fail } => $"A pass would show: {evidence}.",
            { Verdict: Verdict.Limit } => "Shows: a known limit.",
            _ => $"Shows: {evidence}.",
        };
    }

    private static string Describe(BandSource source) =>
        source switch
        {
            BandSource.Paper => "the paper's",
            BandSource.Outside => "from an outside figure",
            BandSource.Ours => "ours",
            _ => "ours, chosen after the data were seen",
        };

    private static string Describe(Convergence convergence) =>
        convergence switch
        {
            Harness.Convergence.AnotherValue => "converging to another value",
            Harness.Convergence.Within => "finest error within the tolerance",
            Harness.Convergence.Extrapolated => "converging to a limit within the tolerance",
            Harness.Convergence.TooCoarse => "too coarse to tell",
            Harness.Convergence.Unjudged => "convergence cannot be judged",
            _ => Names.Of(convergence).Replace('-', ' '),
        };

    private static string Describe(Origin origin) =>
        origin switch
        {
            Origin.Independent => "numerical, from an independent program",
            Origin.Numerical => "numerical, from this project's own solver",
            _ => Names.Of(origin),
        };

    private static string Residual(double? value) =>
        value switch
        {
            null => "-",
            >= 0.001 => Invariant($"{value:0.000}"),
            { } small => Numbers.Magnitude(small),
        };
}
