namespace SurfaceModes.Harness;

/// <summary>Something that a run does not certify.</summary>
/// <param name="Cases">None if it is about the whole run.</param>
internal sealed record Caveat(CaseResult[] Cases, string Text)
{
    public override string ToString() =>
        Cases.Length == 0 ? Text : $"{string.Join(", ", Cases.Select(result => result.Name))}: {Text}";
}

/// <summary>Caveats of one kind.</summary>
internal sealed record Caveats(string Heading, Caveat[] Items);

/// <summary>
/// The first screen of a report. The terminal, the Markdown and the page all show this, in this order.
/// </summary>
internal sealed class Overview
{
    public const string FailuresHeading = "What failed";
    public const string LossesHeading = "What got worse";
    public const string FamiliesHeading = "By family";
    public const string NearestHeading = "Nearest to failing";
    public const string CaveatsHeading = "What is not certified";

    private const int LongestNearest = 200;

    public Overview(Certificate certificate)
    {
        var cases = certificate.Cases;
        string HeadingWithCount(string heading, Verdict verdict)
        {
            int count = cases.Sum(result => result.Checks.Count(check => check.Verdict == verdict));
            return $"{heading}, in {Certificate.Counted(count, verdict == Verdict.Finding ? "finding" : "check")}";
        }

        Headline = certificate.Headline;
        if (certificate.Baseline is { } baseline)
            Baseline = $"Against the baseline {baseline.File}: {baseline.Counts}. {baseline.Note}".TrimEnd();
        Failures = [.. cases.SelectMany(Failing.FailuresOf)];
        Losses = [.. Failing.LossesOf(certificate)];

        var byFamily = cases.GroupBy(result => result.Family).OrderBy(family => family.Key);
        Families = [.. byFamily.Select(family => new FamilyRow(family.Key, [.. family]))];
        FamilyTable = new(FamilyRow.Header, [.. Families.Select(row => row.Cells(row.Cases.Any(GotWorse)))]);

        NearestToFailing = Nearest(cases);

        Caveats[] kinds =
        [
            new(HeadingWithCount("Known limits", Verdict.Limit), [.. LimitsOf(cases)]),
            new(
                HeadingWithCount("Claims of the paper that do not reproduce", Verdict.Finding),
                [.. cases.Select(UnreproducedClaim).OfType<Caveat>()]
            ),
            new("Left out of this run", [.. Gaps(certificate)]),
        ];
        Caveats = [.. kinds.Where(kind => kind.Items.Length > 0)];
    }

    public string Headline { get; }

    /// <summary>The comparison in a sentence, if there was one.</summary>
    public string? Baseline { get; }

    public Failing[] Failures { get; }

    public Failing[] Losses { get; }

    public FamilyRow[] Families { get; }

    public Table FamilyTable { get; }

    /// <summary>Of a run in which nothing fails, the check with the narrowest margin.</summary>
    public Caveat? NearestToFailing { get; }

    public Caveats[] Caveats { get; }

    /// <summary><see cref="NearestToFailing"/> as a short line of text.</summary>
    public string? NearestInWords =>
        NearestToFailing is { } check ? $"{NearestHeading}: {Prose.Shortened(check.ToString(), LongestNearest)}" : null;

    public bool GotWorse(CaseResult result) => Losses.Any(loss => ReferenceEquals(loss.Case, result));

    private static Caveat? Nearest(IReadOnlyList<CaseResult> cases)
    {
        if (!cases.All(result => result.Passed) || FamilyRow.Narrowest(cases) is not var (result, check))
            return null;
        if (double.IsInfinity(check.Margin()))
            return null;

        string where = check.Band is { } band
            ? $"is {check.Finest?.Value}, and must be {band.Describe()}"
            : $"would fail if its error grew by a factor {FamilyRow.Factor(check.Margin())}";
        return new([result], $"{check.Name} {where}.");
    }

    // Limits with one cause are one item.
    private static IEnumerable<Caveat> LimitsOf(IReadOnlyList<CaseResult> cases)
    {
        var byCause =
            from result in cases
            from check in result.Checks
            where check.Verdict == Verdict.Limit
            group new CheckInCase(result, check) by (check.Method, Cause: check.Requirement?.Limit ?? check.Reason);
        foreach (var limits in byCause)
        {
            CaseResult[] affected = [.. limits.Select(limit => limit.Case).DistinctBy(result => result.Name)];
            yield return new(affected, $"{Ends([.. limits.Select(limit => limit.Check)])}. {limits.Key.Cause}");
        }
    }

    private static string Ends(CheckResult[] limits)
    {
        double[] errors = [.. limits.Select(check => check.Finest?.Error ?? double.NaN)];
        if (limits is [var only])
        {
            string end = double.IsFinite(errors[0]) ? $"ends {Numbers.Magnitude(errors[0])} off" : "has no answer";
            return $"{only.Name} {end}";
        }

        string checks = Invariant($"{limits.Length} checks [{limits[0].Method}]");
        return errors.All(double.IsFinite)
            ? $"{checks} end {Numbers.Magnitude(errors.Min())} to {Numbers.Magnitude(errors.Max())} off"
            : $"{checks} fall short, some with no answer";
    }

    private static Caveat? UnreproducedClaim(CaseResult result)
    {
        if (result.Claim is not { Status: ClaimStatus.NotReproduced } claim)
            return null;
        string findings = Certificate.Counted(
            result.Checks.Count(check => check.Verdict == Verdict.Finding),
            "finding"
        );
        return new([result], $"{result.Title} Our result, in {findings}: {claim.Finding}");
    }

    private static IEnumerable<Caveat> Gaps(Certificate certificate)
    {
        var absent = CaseFamilies.Main.Except(certificate.Cases.Select(result => result.Family));
        string names = string.Join(", ", absent.Select(family => Names.Of(family)));
        if (certificate.Note is { } note)
            yield return new([], note);
        else if (names != "")
            yield return new([], $"No case of these families: {names}.");

        foreach (var (name, reason) in certificate.Unsupported)
            yield return new([], $"{name}: unsupported: {reason}");

        // Another solver's case lists what its results lack.
        foreach (var result in certificate.Cases.Where(result => result.Checks.Any(check => check.ByUnknowns)))
        {
            if (result.Details is { } gaps)
                yield return new([result], gaps);
        }
    }
}
