namespace SurfaceModes.Harness;

/// <summary>The tables and phrases that every report shares.</summary>
internal static class Tables
{
    public const string NoChecks = "The case has no checks, so it establishes nothing.";

    public const string Key = "Accuracy: against an exact or published value. Agreement: against a separate computation. "
        + "Self-convergence: against the same method's finer result, which proves no accuracy. Law: a symmetry or a sum rule holds. "
        + "Regression: our own earlier output is unchanged. LIMIT: the check falls short exactly as its case declares.";

    public const string ClaimsKey = "Each claim is in our words. Its checks hold us to what we find, so they pass where we disagree with the paper too.";

    public static string Heading(Section section) => section == Section.Paper ? "The paper, claim by claim" : section.ToString();

    /// <summary>What produced a certificate, in one line.</summary>
    public static string Provenance(Certificate certificate)
    {
        var run = certificate.Provenance;
        var seeds = certificate.Cases.Where(result => result.Seed is not null).Select(result => Invariant($"{result.Seed} ({Names.Of(result.Section)})")).Distinct();
        return $"Version {run.Version}, commit {run.Commit}; {run.Runtime}; {run.System}; {run.Cpu}; {run.Created}. Seeds: {string.Join(", ", seeds.DefaultIfEmpty("none, nothing was random"))}. {certificate.Note}".TrimEnd();
    }

    public static Table Claims(IEnumerable<CaseResult> cases) => new(
        ["claim", "the paper says", "status", "we find", "checks"],
        [.. from result in cases where result.Claim is not null select new[] { result.Name, result.Title, Describe(result.Claim!.Status), result.Claim.Finding, Word(result.Passed ? Verdict.Pass : Verdict.Fail) }]);

    public static string Describe(ClaimStatus status) => status == ClaimStatus.NotReproduced ? "Not reproduced" : status.ToString();

    public static Table Convergence(CheckResult check) => new(
        [check.ByUnknowns ? "unknowns" : "N", "value", "reference", "error", check.ByUnknowns ? "order" : "rate", "e1", "e2", "verdict"],
        [
            .. check.Rows.Select((row, i) => new[]
            {
                row.Resolution == 0 ? "-" : Invariant($"{row.Resolution}"),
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
                    Word(check.Verdict) + (check.Convergence == Harness.Convergence.Extrapolated ? " by extrapolation" : ""),
                })),
        ]);

    public static string Word(Verdict verdict) => verdict.ToString().ToUpperInvariant();

    /// <summary>The verdict and why.</summary>
    public static string Conclusion(CheckResult check) => $"{Word(check.Verdict)} ({Describe(check.Convergence)}): {check.Reason.TrimEnd('.')}.";

    /// <summary>The reference, and what a pass against it shows.</summary>
    public static string Basis(CheckResult check) => check.Origin == Origin.Stated
        ? "Reference: the range in the table. The error is the distance outside it."
        : $"Reference: {Describe(check.Origin)}. Shows: {Names.Of(check.Evidence)}. Tolerance: {Numbers.Magnitude(check.Tolerance)}.";

    private static string Describe(Convergence convergence) => convergence switch
    {
        Harness.Convergence.AnotherValue => "converging to another value",
        Harness.Convergence.Within => "finest error within the tolerance",
        Harness.Convergence.Extrapolated => "converging to a limit within the tolerance",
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
