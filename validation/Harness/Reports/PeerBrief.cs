namespace SurfaceModes.Harness;

/// <summary>What is printed of another solver: the verdict, a row for each case, and what to do next.</summary>
internal sealed class PeerBrief(Certificate certificate)
{
    // With the progress and the place of the reports, this keeps a run within 60 lines.
    private const int MostLines = 53;
    private const int LinesForFailures = 13;
    private const int LinesForGaps = 7;

    private const int Width = 114;
    private const int LongestItem = 600;
    private const int LongestNames = 90;

    private static readonly string[] Key =
    [
        "  Each row shows the check that failed or is furthest off: its error on the finest mesh, the order at which",
        "  that falls with the mesh width, and the error of the limit that the meshes point to. The limit is graded.",
    ];

    private static readonly string[] Header = ["case", "verdict", "unknowns", "error", "order", "limit", "check"];

    private IEnumerable<CheckResult> Checks => certificate.Cases.SelectMany(result => result.Checks);

    /// <param name="requests">The folder with the requests, if the solver was run as a program.</param>
    public string ToText(string? requests)
    {
        var overview = new Overview(certificate);
        string[] opening = [overview.Headline, .. overview.Baseline is { } baseline ? Item(baseline).Take(2) : []];
        string[][] closing =
        [
            Section("What failed", Failures(overview.Losses), LinesForFailures),
            Section(Overview.CaveatsHeading, Gaps(), LinesForGaps),
            ["What to do next", .. Item(Advice(requests)), "  report.html has every table, and --verbose prints them."],
            [overview.Headline],
        ];
        closing = Array.FindAll(closing, part => part.Length > 0);

        // A blank line stands between the parts.
        int room = MostLines - opening.Length - 1 - closing.Sum(part => part.Length + 1);
        string[][] parts = [opening, TableOfCases(room), .. closing];
        return string.Join("\n\n", parts.Select(part => string.Join('\n', part))) + "\n";
    }

    private static string[] Item(string text)
    {
        var lines = Prose.Wrapped(Prose.Shortened(text, LongestItem), Width - 4);
        return [.. lines.Select((line, index) => (index == 0 ? "  " : "    ") + line)];
    }

    private static string[] Section(string heading, IEnumerable<string> items, int room)
    {
        string[][] wrapped = [.. items.Select(Item)];
        List<string> lines = [heading];
        foreach (var (index, item) in wrapped.Index())
        {
            int forTheRest = index < wrapped.Length - 1 ? 1 : 0;
            if (lines.Count + item.Length + forTheRest > room)
                return [.. lines, More(wrapped.Length - index)];
            lines.AddRange(item);
        }

        return wrapped.Length == 0 ? [] : [.. lines];
    }

    private static string More(int count) => Invariant($"  And {count} more. report.html has them all.");

    // Cases with the same words share one item.
    private static IEnumerable<string> Joined(IEnumerable<(string Case, string Text)> remarks) =>
        from same in remarks.GroupBy(remark => remark.Text, remark => remark.Case)
        select $"{Prose.Shortened(string.Join(", ", same.Distinct()), LongestNames)}: {same.Key}";

    // A solver that is wrong comes before one that may be right, and a value before a law.
    private static IEnumerable<CheckResult> ByInterest(CaseResult result) =>
        result
            .Checks.OrderByDescending(check => check.Verdict)
            .ThenBy(check => check is { Verdict: Verdict.Fail, Convergence: Convergence.TooCoarse })
            .ThenBy(check => check.Evidence == Evidence.Law)
            .ThenByDescending(check => check.Finest?.Error);

    private static string[] RowOf(CaseResult result)
    {
        var check = ByInterest(result).First();
        string verdict = ScoreboardWords.VerdictOf(result.Checks);
        if (check.Finest is not { } finest)
            return [result.Name, verdict, "-", "-", "-", "-", $"{check.Quantity}: no answer"];

        return
        [
            result.Name,
            verdict,
            Invariant($"{finest.Resolution}"),
            Numbers.Magnitude(finest.Error),
            finest.Rate is { } order ? Invariant($"{order:0.0}") : "-",
            check.Limit is var (error, spread) ? $"{Numbers.Magnitude(error)} ± {Numbers.Magnitude(spread)}" : "-",
            check.Quantity,
        ];
    }

    private string[] TableOfCases(int room)
    {
        var failedFirst = certificate.Cases.OrderBy(result => result.Passed);
        var declined = certificate.Unsupported.Select(each =>
            new[] { each.Name, "unsupported", "-", "-", "-", "-", "" }
        );
        string[][] rows = [.. failedFirst.Select(RowOf), .. declined];

        int roomForRows = room - 1 - Key.Length;
        int shown = rows.Length <= roomForRows ? rows.Length : roomForRows - 1;
        string[] table = new Table(Header, rows[..shown]).ToText("  ").TrimEnd('\n').Split('\n');
        return shown == rows.Length ? [.. table, .. Key] : [.. table, More(rows.Length - shown), .. Key];
    }

    // Each kind of failure is shown once before any is shown again.
    private IEnumerable<string> Failures(Failing[] losses)
    {
        var failures =
            from result in certificate.Cases
            from check in ByInterest(result)
            where check.Verdict == Verdict.Fail
            select (Case: result.Name, Check: check);
        var unanswered = failures.Where(failure => failure.Check.Rows.Count == 0);
        var graded =
            from kind in failures.Except(unanswered).GroupBy(failure => KindOf(failure.Check))
            from entry in kind.Index()
            orderby entry.Index
            select $"{entry.Item.Case}, {entry.Item.Check.Quantity}: {Tables.Conclusion(entry.Item.Check)}";
        return Joined(unanswered.Select(failure => (failure.Case, failure.Check.Reason)))
            .Concat(graded)
            .Concat(losses.Select(loss => $"{loss.Heading}: {loss.Cause}"));
    }

    private static (Convergence, string) KindOf(CheckResult check) => (check.Convergence, check.Quantity.Split(' ')[0]);

    private IEnumerable<string> Gaps()
    {
        const string unjudged = "It passes by its finest error. With under three meshes, convergence cannot be judged.";
        static bool IsUnjudged(CheckResult check) =>
            check is { Verdict: Verdict.Pass, Convergence: Convergence.Unjudged };

        var answered = certificate.Cases.Where(result => result.Checks.Any(check => check.ByUnknowns));
        (string, string)[] remarks =
        [
            .. certificate.Unsupported.Select(each => (each.Name, $"unsupported: {each.Reason}")),
            .. answered
                .Where(result => result.Passed && result.Checks.Any(IsUnjudged))
                .Select(result => (result.Name, unjudged)),
            .. from result in answered where result.Details is not null select (result.Name, result.Details),
        ];
        return certificate.Skipped is { } skipped ? [skipped, .. Joined(remarks)] : Joined(remarks);
    }

    private string Advice(string? requests)
    {
        CheckResult[] failed = [.. Checks.Where(check => check.Verdict == Verdict.Fail)];
        if (failed.Any(check => check.Convergence == Convergence.Invalid))
        {
            return requests is null
                ? "Fill in the values that are missing, or remove the rows of what the solver does not compute."
                : $"Run the program by itself on a request: each mesh has one beside it, in {requests}.";
        }

        if (failed.Any(check => check.Convergence is not (Convergence.TooCoarse or Convergence.Unjudged)))
            return "Mend the solver. 'surfmodes references CASE' prints the values that it should reach.";
        if (failed.Any(check => check.Convergence == Convergence.TooCoarse))
            return $"Add finer meshes{(requests is null ? "" : FinerMeshes(failed))}, or allow a larger --tolerance.";
        if (failed.Length > 0)
            return "Allow a larger --tolerance, since a reference is not good enough for this one.";
        if (!certificate.Passed)
            return "See above for what keeps the run from passing. 'surfmodes list' has other cases.";

        string tolerance = Numbers.Exact(Checks.Max(check => check.Tolerance));
        return $"What passed is certified to {tolerance}. Try a smaller --tolerance, or cases from 'surfmodes list'.";
    }

    // Two more, each of the form 20·n² with about twice the triangles of the one before.
    private static string FinerMeshes(CheckResult[] failed)
    {
        var rows = failed.First(check => check.Convergence == Convergence.TooCoarse).Rows;
        double side = Math.Sqrt(rows[^1].Resolution / 20.0);
        int Finer(double factor) => 20 * (int)Math.Pow(Math.Ceiling(factor * side), 2);

        int[] counts = [.. rows.TakeLast(2).Select(row => row.Resolution), Finer(1.5), Finer(2)];
        return $", as with --triangles {string.Join(',', counts)}";
    }
}
