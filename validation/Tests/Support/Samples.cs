namespace SurfaceModes.Tests;

/// <summary>Small results, for the tests of what is made from them.</summary>
internal static class Samples
{
    /// <summary>A check named "q [m]" with errors 1e-3, 1e-6 and 1e-9 against a tolerance of 1e-6.</summary>
    public static CheckResult Check(Verdict verdict = Verdict.Pass) =>
        VerdictTests.Judge(new(1e-6), [1e-3, 1e-6, 1e-9]) with
        {
            Verdict = verdict,
        };

    public static CaseResult Case(params CheckResult[] checks) =>
        new("case", Section.Cases, "Title.", "Source.", checks);

    /// <summary>A value at N = 7, held to a range.</summary>
    public static CheckResult InRange(double value, double least, double most) =>
        ClaimChecks.Between("x", least, most, [7], _ => value);

    public static CaseResult Claim(ClaimStatus status, params CheckResult[] checks) =>
        ClaimChecks.Claim("IV-claim", "It says so.", status, "We find so.", checks);
}
