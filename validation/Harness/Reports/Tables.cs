namespace SurfaceModes.Harness;

/// <summary>The tables and phrases that every report shares.</summary>
internal static class Tables
{
    public const string NoChecks = "The case has no checks, so it establishes nothing.";

    public static Table Convergence(CheckResult check) => new(
        ["N", "value", "reference", "error", "rate", "e1", "e2", "verdict"],
        [
            .. check.Rows.Select((row, i) => new[]
            {
                Invariant($"{row.Resolution}"),
                row.Value,
                row.Reference,
                Numbers.Magnitude(row.Error),
                row.Rate is { } rate ? Invariant($"{rate:0.00}") : "-",
                Residual(row.E1),
                Residual(row.E2),
                i == check.Rows.Count - 1 ? Word(check.Verdict) : row.Error <= check.Tolerance ? "within" : "outside",
            }),
        ]);

    public static Table Summary(IEnumerable<CaseResult> cases) => new(
        ["case", "check", "expected", "computed", "error", "tolerance", "shows", "verdict"],
        [
            .. cases.SelectMany(result => result.Checks.Count == 0
                ? [[result.Name, "no checks", "-", "-", "-", "-", "-", Word(Verdict.Fail)]]
                : result.Checks.Select(check => new[]
                {
                    result.Name,
                    check.Name,
                    check.Finest?.Reference ?? "-",
                    check.Finest?.Value ?? "-",
                    Numbers.Magnitude(check.Finest?.Error ?? double.NaN),
                    Numbers.Magnitude(check.Tolerance),
                    check.Verdict == Verdict.Limit ? "a known limit" : Names.Of(check.Evidence),
                    Word(check.Verdict),
                })),
        ]);

    public static string Word(Verdict verdict) => verdict.ToString().ToUpperInvariant();

    /// <summary>The verdict and why.</summary>
    public static string Conclusion(CheckResult check) => $"{Word(check.Verdict)} ({Describe(check.Convergence)}): {check.Reason.TrimEnd('.')}.";

    /// <summary>The reference, and what a pass against it shows.</summary>
    public static string Basis(CheckResult check) => $"Reference: {Describe(check.Origin)}. Shows: {Names.Of(check.Evidence)}. Tolerance: {Numbers.Magnitude(check.Tolerance)}.";

    private static string Describe(Convergence convergence) => convergence switch
    {
        Harness.Convergence.AnotherValue => "converging to another value",
        Harness.Convergence.Unjudged => "convergence cannot be judged",
        _ => Names.Of(convergence).Replace('-', ' '),
    };

    private static string Describe(Origin origin) => origin switch
    {
        Origin.Independent => "numerical, from an independent program",
        Origin.Numerical => "numerical, from this project's boundary method",
        _ => Names.Of(origin),
    };

    private static string Residual(double? value) => value switch
    {
        null => "-",
        >= 0.001 and var large => Invariant($"{large:0.000}"),
        { } small => Numbers.Magnitude(small),
    };
}
