using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

/// <summary>Everything that one run found. It is stored as <c>certificate.json</c>. A run with no cases fails.</summary>
internal sealed record Certificate(int Format, Provenance Provenance, IReadOnlyList<CaseResult> Cases)
{
    public const int CurrentFormat = 1;

    private const int LimitInMebibytes = 64;

    /// <summary>Whose results these are, if not ours, and what they leave out.</summary>
    public string? Note { get; init; }

    public bool Passed => Cases.Count > 0 && Cases.All(result => result.Passed);

    /// <summary>The verdict in one line.</summary>
    [JsonIgnore]
    public string Headline
    {
        get
        {
            if (Cases.Count == 0)
                return "FAIL: no cases were found, so nothing is certified";
            int Count(Verdict verdict) => Cases.Sum(result => result.Checks.Count(check => check.Verdict == verdict));
            int empty = Cases.Count(result => result.Checks.Count == 0), claims = Cases.Count(result => result.Claim is not null);
            return Invariant($"{(Passed ? "PASS" : "FAIL")}: {Counted(Count(Verdict.Pass), "check")} passed, {Count(Verdict.Fail)} failed, {Counted(Count(Verdict.Limit), "known limit")}, in {Counted(Cases.Count - claims, "case")}")
                + (claims > 0 ? $" and {Counted(claims, "claim")} of the paper" : "")
                + (empty > 0 ? $"; {Counted(empty, "case")} with no checks" : "");
        }
    }

    public static Certificate Of(IEnumerable<CaseResult> cases) => new(CurrentFormat, Provenance.OfThisRun(), [.. cases]);

    public static Certificate Read(string path) => Json.Read<Certificate>(path, "a certificate", CurrentFormat, LimitInMebibytes);

    private static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}
