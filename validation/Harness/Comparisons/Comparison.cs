namespace SurfaceModes.Harness;

/// <summary>A check, with the case that it belongs to.</summary>
internal sealed record CheckInCase(CaseResult Case, CheckResult Check)
{
    public (Section, string Case, string Quantity, string Method) Key =>
        (Case.Section, Case.Name, Check.PairedBy ?? Check.Quantity, Check.Method);
}

/// <summary>The differences between two certificates.</summary>
internal sealed class Comparison
{
    private const string FormatOneNote =
        "A certificate of format 1 does not hold the shape, the settings in full, the rate asked for, a limit's pin, "
        + "or a range beyond six digits. A change in those alone cannot be seen.";

    private const string NoChecksNote = "The old certificate has no checks of these cases, so nothing was compared.";

    private readonly List<Difference> differences = [];
    private readonly List<CheckInCase> unpaired;
    private readonly List<CheckInCase> added;
    private readonly bool hasFormatOne;
    private readonly bool hasBaseline;
    private int unchanged;

    /// <param name="isCompared">Which of the old cases count, by name. By default all do.</param>
    public Comparison(Certificate before, Certificate after, Func<string, bool>? isCompared = null)
    {
        hasFormatOne = before.Format == 1 || after.Format == 1;

        unpaired = [.. ChecksOf(before).Where(old => isCompared?.Invoke(old.Case.Name) ?? true)];
        added = [.. ChecksOf(after)];
        hasBaseline = unpaired.Count > 0;

        // Checks can share a quantity, so the most alike are paired first.
        PairUp((old, now) => CheckChange.Between(old, now) is null);
        PairUp((old, now) => !Basis.Changes(old, now).Any());
        PairUp((_, _) => true);

        differences.AddRange(unpaired.Select(Missing));
        differences.AddRange(added.Select(New));
        foreach (string name in EmptyCases(after).Except(EmptyCases(before)))
            differences.Add(new(Change.New, name, "no checks", $"it is {Verdict.Fail.Word()}", IsLoss: true));
    }

    public bool HasLoss => !hasBaseline || differences.Any(difference => difference.IsLoss);

    private IEnumerable<string> Notes
    {
        get
        {
            if (hasFormatOne)
                yield return FormatOneNote;
            if (!hasBaseline)
                yield return NoChecksNote;
        }
    }

    /// <param name="file">Where the old certificate came from.</param>
    public BaselineResult ToResult(string file)
    {
        string? note = Notes.Any() ? string.Join(' ', Notes) : null;
        return new(file, !HasLoss, unchanged, [.. differences.OrderBy(difference => difference.Change)], note);
    }

    /// <summary>What <c>compare</c> prints.</summary>
    public string ToText()
    {
        var result = ToResult("");
        string[][] rows = [.. result.Differences.Select(Cells)];
        string table = rows.Length == 0 ? "" : new Table(["change", "case", "check", "detail"], rows).ToText();
        string notes = string.Concat(Notes.Select(note => note + "\n"));
        return $"{table}{notes}{(HasLoss ? "FAIL" : "PASS")}: {result.Counts}\n";
    }

    private static string[] Cells(Difference each) => [Names.Of(each.Change), each.Case, each.Check, each.Detail];

    private static IEnumerable<CheckInCase> ChecksOf(Certificate certificate) =>
        certificate.Cases.SelectMany(result => result.Checks, (result, check) => new CheckInCase(result, check));

    private static IEnumerable<string> EmptyCases(Certificate certificate) =>
        certificate.Cases.Where(result => result.Checks.Count == 0).Select(result => result.Name);

    private static Difference Missing(CheckInCase old) =>
        new(Change.Missing, old.Case.Name, old.Check.Name, $"it was {old.Check.Verdict.Word()}", IsLoss: true);

    private static Difference New(CheckInCase now)
    {
        var verdict = now.Check.Verdict;
        return new(Change.New, now.Case.Name, now.Check.Name, $"it is {verdict.Word()}", verdict == Verdict.Fail);
    }

    // Each pair leaves both lists.
    private void PairUp(Func<CheckInCase, CheckInCase, bool> fits)
    {
        foreach (var old in unpaired.ToArray())
        {
            int index = added.FindIndex(now => now.Key == old.Key && fits(old, now));
            if (index < 0)
                continue;
            Record(old, added[index]);
            added.RemoveAt(index);
            unpaired.Remove(old);
        }
    }

    private void Record(CheckInCase old, CheckInCase now)
    {
        if (CheckChange.Between(old, now) is not var (change, detail))
        {
            unchanged++;
            return;
        }

        var difference = new Difference(change, old.Case.Name, old.Check.Name, detail, change != Change.Better);
        differences.Add(difference with { Before = old.Check, After = now.Check });
    }
}
