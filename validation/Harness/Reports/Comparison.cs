namespace SurfaceModes.Harness;

/// <summary>How a check changed between two certificates.</summary>
internal enum Change
{
    Worse,
    Missing,
    Better,
    New,
}

/// <summary>The differences between two certificates. Accuracy can be lost inside the tolerance; round-off is no change.</summary>
internal sealed class Comparison
{
    // Another processor moves an ill-conditioned row's error by far less than this.
    private const double Margin = 1.05;

    private readonly List<(Change Change, string Case, string Check, string Detail)> changes = [];
    private readonly int unchanged;

    public Comparison(Certificate before, Certificate after)
    {
        List<(CaseResult Case, CheckResult Check)> remaining = [.. ChecksOf(after)], unmatched = [];

        // Checks can share a name, so those with the same reference are paired first.
        foreach (var old in ChecksOf(before))
        {
            if (!Pair(old, remaining, check => check.Reference.Length == old.Check.Reference.Length && check.Reference.Zip(old.Check.Reference).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * Math.Abs(pair.Second))))
                unmatched.Add(old);
        }

        foreach (var old in unmatched.Where(old => !Pair(old, remaining, _ => true)))
            changes.Add((Change.Missing, old.Case.Name, old.Check.Name, $"it was {Tables.Word(old.Check.Verdict)}"));
        unchanged = ChecksOf(before).Count() - changes.Count;
        changes.AddRange(remaining.Select(added => (Change.New, added.Case.Name, added.Check.Name, $"it is {Tables.Word(added.Check.Verdict)}")));
    }

    public IEnumerable<Change> Changes => changes.Select(entry => entry.Change);

    public bool HasLoss => Changes.Any(change => change is Change.Worse or Change.Missing);

    public string ToText() =>
        (changes.Count == 0 ? "" : new Table(["change", "case", "check", "detail"], [.. changes.OrderBy(entry => entry.Change).Select(entry => new[] { Names.Of(entry.Change), entry.Case, entry.Check, entry.Detail })]).ToText())
        + Invariant($"{(HasLoss ? "FAIL" : "PASS")}: {string.Join(", ", Enum.GetValues<Change>().Select(kind => Invariant($"{Changes.Count(change => change == kind)} {Names.Of(kind)}")))}, {unchanged} unchanged\n");

    private static IEnumerable<(CaseResult Case, CheckResult Check)> ChecksOf(Certificate certificate) => certificate.Cases.SelectMany(result => result.Checks, (result, check) => (result, check));

    private static string? Loss(CheckResult from, CheckResult to)
    {
        if (to.Verdict > from.Verdict)
            return "the verdict";
        double floor = Math.Min(from.Floor, to.Floor);
        bool Grew(double old, double now) => double.IsFinite(old) && !(now <= Margin * old + floor);
        if (Grew(from.Finest?.Error ?? double.NaN, to.Finest?.Error ?? double.NaN))
            return "the finest error";
        return from.Rows.FirstOrDefault(old => to.Rows.Any(row => row.Resolution == old.Resolution && Grew(old.Error, row.Error))) is { } lost ? Invariant($"the error at {lost.Resolution}")
            : to.Tolerance > Margin * from.Tolerance ? "the tolerance"
            : null;
    }

    private bool Pair((CaseResult Case, CheckResult Check) old, List<(CaseResult Case, CheckResult Check)> remaining, Func<CheckResult, bool> fits)
    {
        int index = remaining.FindIndex(each => each.Case.Section == old.Case.Section && each.Case.Name == old.Case.Name && each.Check.Name == old.Check.Name && fits(each.Check));
        if (index < 0)
            return false;
        var now = remaining[index].Check;
        remaining.RemoveAt(index);
        static string State(CheckResult check) => $"{Tables.Word(check.Verdict)} with {Numbers.Magnitude(check.Finest?.Error ?? double.NaN)} of {Numbers.Magnitude(check.Tolerance)}";
        string? loss = Loss(old.Check, now);
        if ((loss ?? Loss(now, old.Check)) is { } what)
            changes.Add((loss is null ? Change.Better : Change.Worse, old.Case.Name, now.Name, $"{what}: was {State(old.Check)}, is {State(now)}"));
        return true;
    }
}
