namespace SurfaceModes.Harness;

/// <summary>What <c>certify</c> prints: the overview, the tables that were asked for, and the verdict again.</summary>
internal static class TerminalReport
{
    private const int Width = 114;
    private const int MostProblems = 10;
    private const int LongestCaveat = 500;

    // With the families and the progress, this keeps a passing run within 60 lines.
    private const int LinesForCaveats = 24;

    /// <param name="printsTables">Whether a case's every table is wanted.</param>
    public static string Of(Certificate certificate, Func<CaseResult, bool> printsTables)
    {
        var overview = new Overview(certificate);
        string[] parts =
        [
            Lines(
                overview.Baseline is { } baseline ? [overview.Headline, .. Wrapped(baseline, "")] : [overview.Headline]
            ),
            Problems(Overview.FailuresHeading, overview.Failures),
            Problems(Overview.LossesHeading, overview.Losses),
            Families(overview),
            Caveats(overview.Caveats),
            .. certificate.Cases.Where(printsTables).Select(result => TextReport.Of(result).TrimEnd('\n') + "\n"),
            Lines(Closing(certificate)),
        ];
        return string.Join('\n', parts.Where(part => part != ""));
    }

    /// <summary>One problem, as a failing test shows it too.</summary>
    public static string Of(Failing problem)
    {
        string text = Lines([$"  {Table.Plain(problem.Heading)}", $"    {Table.Plain(problem.Cause)}"]);
        if (problem.Context != "")
            text += Lines(Wrapped(problem.Context, "    "));
        text += problem.Table?.ToText("      ");
        if (problem.Details is { } details)
            text += Lines(details.TrimEnd('\n').Split('\n').Select(line => "    " + Table.Plain(line)));
        if (problem.Case?.Rerun is { } rerun)
            text += $"    Rerun: {Table.Plain(rerun)}\n";
        return text;
    }

    private static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));

    private static IEnumerable<string> Wrapped(string text, string indent) =>
        Prose.Wrapped(text, Width - indent.Length).Select(line => indent + line);

    private static string Problems(string heading, Failing[] problems)
    {
        if (problems.Length == 0)
            return "";
        string text = $"{heading}\n{string.Join('\n', problems.Take(MostProblems).Select(Of))}";
        if (problems.Length > MostProblems)
            text += Invariant($"\n  And {problems.Length - MostProblems} more. report.html has them all.\n");
        return text;
    }

    private static string Families(Overview overview)
    {
        if (overview.Families.Length == 0)
            return "";
        string table = overview.FamilyTable.ToText("  ");
        string key = $"{FamilyRow.Key} {overview.NearestInWords}";
        return $"{Overview.FamiliesHeading}\n{table}{Lines(Wrapped(key, "  "))}";
    }

    private static string Caveats(Caveats[] kinds)
    {
        if (kinds.Length == 0)
            return "";

        // What one kind does not need of its share goes to those after it.
        List<string> lines = [];
        foreach (var (index, kind) in kinds.Index())
            lines.AddRange(Caveats(kind, room: (LinesForCaveats - lines.Count) / (kinds.Length - index)));
        return Lines([Overview.CaveatsHeading, .. lines]);
    }

    private static List<string> Caveats(Caveats kind, int room)
    {
        List<string> lines = [$"  {kind.Heading}:"];
        foreach (var (index, caveat) in kind.Items.Index())
        {
            // What holds for the whole run is never cut.
            string[] wrapped =
                caveat.Cases.Length > 0
                    ? [.. Wrapped(Prose.Shortened(caveat.ToString(), LongestCaveat), "      ")]
                    : [Table.Plain(caveat.Text)];
            int left = kind.Items.Length - index;
            int forTheRest = left > 1 ? 1 : 0;
            if (lines.Count + wrapped.Length + forTheRest > room)
                return [.. lines, Invariant($"    And {left} more. report.html has them all.")];
            lines.AddRange(["    - " + wrapped[0].TrimStart(), .. wrapped[1..]]);
        }

        return lines;
    }

    private static IEnumerable<string> Closing(Certificate certificate)
    {
        foreach (var failed in certificate.Cases.Where(result => !result.Passed))
            yield return $"Failed: {Table.Plain(failed.Name)}";
        if (certificate.Findings is { } findings)
            yield return findings;
        yield return certificate.Headline;
    }
}
