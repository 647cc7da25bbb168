namespace SurfaceModes.Harness;

/// <summary>One family's row in the overview.</summary>
internal sealed class FamilyRow(CaseFamily family, CaseResult[] cases)
{
    public const string Key =
        "Digits: the fewest and the most that a check shows against an outside reference or a law. "
        + "Margin: the factor by which an error could grow before it reached its tolerance. "
        + "An error within its reference's own rounding is left out of that.";

    private const int LongestName = 30;

    public static string[] Header => ["family", "verdict", "checks", "digits", "narrowest margin", "held to"];

    public CaseFamily Family => family;

    public IReadOnlyList<CaseResult> Cases => cases;

    private IEnumerable<CheckResult> Checks => cases.SelectMany(result => result.Checks);

    /// <summary>The correct digits of some checks, as in "6 to 12". Null if none of them shows any.</summary>
    public static string? DigitsOf(IEnumerable<CheckResult> checks)
    {
        int[] digits = [.. checks.Where(Accuracy.IsHeld).Select(Accuracy.Digits).OfType<int>()];
        if (digits.Length == 0)
            return null;
        return digits.Min() == digits.Max()
            ? Invariant($"{digits[0]}")
            : Invariant($"{digits.Min()} to {digits.Max()}");
    }

    /// <summary>The check with the narrowest margin, of those whose margin says something.</summary>
    public static CheckInCase? Narrowest(IEnumerable<CaseResult> results)
    {
        var held =
            from result in results
            from check in result.Checks
            where check.IsHeld() && !check.IsWithinRounding() && !(check.IsOfBounds() && check.Verdict == Verdict.Pass)
            select new CheckInCase(result, check);
        return held.MinBy(each => each.Check.Margin());
    }

    public static string Factor(double margin)
    {
        // Near 1, two digits would not show on which side it lies.
        int digits = margin is > 0.5 and < 2 ? 3 : 2;
        return margin is >= 10 and < 1e6
            ? Invariant($"{Numbers.Significant(margin, digits)}")
            : Numbers.Rounded(margin, digits);
    }

    /// <summary>The one passing table across N that stands for the family: its showcase, or else its longest.</summary>
    public CheckInCase? Example()
    {
        var tables =
            from result in cases
            from check in result.Checks
            where check is { Rows.Count: > 1, Verdict: Verdict.Pass, ByUnknowns: false }
            orderby family.Showcase() == (result.Name, check.Name) descending, check.Rows.Count descending
            select new CheckInCase(result, check);
        return tables.FirstOrDefault();
    }

    /// <param name="hasLoss">Whether one of its cases got worse.</param>
    public string[] Cells(bool hasLoss)
    {
        // A claim's ranges put words into numbers, so their widths are no digits.
        string? digits = family == CaseFamily.Paper ? null : DigitsOf(Checks);
        return [Names.Of(family), Outcome(hasLoss), Counts(), digits ?? "none", NarrowestMargin(), family.HeldTo()];
    }

    private string Outcome(bool hasLoss)
    {
        if (cases.Any(result => !result.Passed))
            return Verdict.Fail.Word();
        if (hasLoss)
            return "WORSE";
        return PassRule.ShowsAnything(cases) ? Verdict.Pass.Word() : "not shown";
    }

    private string Counts()
    {
        int Count(Verdict verdict) => Checks.Count(check => check.Verdict == verdict);
        List<string> parts = [Invariant($"{Count(Verdict.Pass)} passed")];
        if (Count(Verdict.Fail) > 0)
            parts.Add(Invariant($"{Count(Verdict.Fail)} failed"));
        if (Count(Verdict.Limit) > 0)
            parts.Add(Certificate.Counted(Count(Verdict.Limit), "limit"));
        if (Count(Verdict.Finding) > 0)
            parts.Add(Certificate.Counted(Count(Verdict.Finding), "finding"));
        return string.Join(", ", parts);
    }

    private string NarrowestMargin()
    {
        if (Narrowest(cases) is not var (result, check))
            return Checks.Any(Accuracy.IsWithinRounding) ? "within rounding" : "none";
        if (double.IsInfinity(check.Margin()))
            return "no error at all";
        return $"{Factor(check.Margin())}× in {Prose.Shortened(result.Name, LongestName)}";
    }
}
