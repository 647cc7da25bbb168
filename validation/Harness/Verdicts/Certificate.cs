using System.Text.Json;
using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

/// <summary>A case that another solver declined. It neither passes nor fails.</summary>
internal sealed record UnsupportedCase(string Name, string Reason);

/// <summary>Everything that one run found. It is stored as <c>certificate.json</c>.</summary>
internal sealed record Certificate(int Format, Provenance Provenance, IReadOnlyList<CaseResult> Cases)
{
    /// <summary>Format 2 adds what each pass rests on: the shape, the settings, the requirement and the band.</summary>
    public const int CurrentFormat = 2;

    private const int LimitInMebibytes = 256;

    /// <summary>Whose results these are, if not ours, and what they leave out.</summary>
    public string? Note { get; init; }

    /// <summary>Another solver's command, or the name of its file of results.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Solver { get; init; }

    /// <summary>What of that file was not read, in a sentence. The note has it too.</summary>
    [JsonIgnore]
    public string? Skipped { get; init; }

    public IReadOnlyList<UnsupportedCase> Unsupported { get; init; } = [];

    /// <summary>The comparison with an earlier run, if one was asked for.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BaselineResult? Baseline { get; init; }

    public bool Passed => PassRule.Passes(Cases) && Baseline?.Passed != false;

    /// <summary>The verdict in one line.</summary>
    [JsonIgnore]
    public string Headline =>
        (Cases.Count, Unsupported.Count) switch
        {
            (0, 0) => "FAIL: no cases were found, so nothing is certified",
            (0, _) => "FAIL: every case is unsupported, so nothing is certified",
            _ => Tally(),
        };

    /// <summary>How many checks bear out a disagreement with the paper, if any do.</summary>
    [JsonIgnore]
    public string? Findings =>
        Count(Verdict.Finding) == 0
            ? null
            : $"Not counted as passes: {Counted(Count(Verdict.Finding), "finding")} that a claim of the paper does "
                + "not reproduce.";

    /// <summary>Whether it fails only because no check passes.</summary>
    [JsonIgnore]
    public bool ShowsNothing => !PassRule.Passes(Cases) && Cases.All(result => result.Passed);

    public static Certificate Of(IEnumerable<CaseResult> cases) =>
        new(CurrentFormat, Provenance.OfThisRun(), [.. cases]);

    /// <summary>Reads a certificate, or the compact form of one.</summary>
    public static Certificate Read(string path)
    {
        const string kind = "a certificate";
        var root = Json.Read<JsonElement>(path, kind, CurrentFormat, LimitInMebibytes);
        if (CompactBaseline.IsOne(root))
            return CompactBaseline.Read(root, path);

        var stored = Json.Convert<Certificate>(root, path, kind);
        if (stored.Cases.Any(HasNulls) || stored.Unsupported.Any(declined => declined is null))
            throw new InputException($"{path}: this is not a certificate, or it is damaged. A list holds a null.");

        // Format 1 counts findings as passes.
        return stored with
        {
            Cases = [.. stored.Cases.Select(result => result.WithFindingsApart())],
        };
    }

    // The deserializer refuses a null member, but not a null in a list.
    private static bool HasNulls(CaseResult? result) =>
        result is null || result.Checks.Any(check => check is null || check.Rows.Any(row => row is null));

    public static string Counted(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private int Count(Verdict verdict) => Cases.Sum(result => result.Checks.Count(check => check.Verdict == verdict));

    private string Tally()
    {
        int claims = Cases.Count(result => result.Claim is not null);
        int empty = Cases.Count(result => result.Checks.Count == 0);
        string line = $"{(Passed ? "PASS" : "FAIL")}: {Counted(Count(Verdict.Pass), "check")} passed, ";
        line += Invariant($"{Count(Verdict.Fail)} failed, {Counted(Count(Verdict.Limit), "known limit")}, ");
        line += $"in {Counted(Cases.Count - claims, "case")}";
        if (claims > 0)
            line += $" and {Counted(claims, "claim")} of the paper";
        if (empty > 0)
            line += $"; {Counted(empty, "case")} with no checks";
        if (Unsupported.Count > 0)
            line += $"; {Counted(Unsupported.Count, "more case")} unsupported, which is no pass";
        if (Baseline is { Passed: false })
            line += $"; against the baseline, {Baseline.Losses}";
        return ShowsNothing ? line + "; nothing was shown" : line;
    }
}
