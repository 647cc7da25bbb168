using System.Text;

namespace SurfaceModes.Harness;

/// <summary>The report for a pull request: the verdict, failures and summary, then as many tables as fit.</summary>
internal static class MarkdownReport
{
    /// <summary>GitHub takes 65,536 characters in a comment.</summary>
    public const int MaxLength = 60_000;

    private const string Cut = "\nThe rest does not fit here. `report.html` has every table.\n";

    public static string Of(Certificate certificate)
    {
        var text = new StringBuilder();
        foreach (string part in Parts(certificate))
        {
            if (text.Length + part.Length + Cut.Length > MaxLength)
                return text.Append(Cut).ToString();
            text.Append(part);
        }

        return text.ToString();
    }

    private static IEnumerable<string> Parts(Certificate certificate)
    {
        yield return $"# {Table.Markdown(certificate.Headline)}\n\n{Table.Markdown(Tables.Provenance(certificate))}\n";
        if (certificate.Cases.Any(result => !result.Passed))
            yield return "\n## Failures\n";
        foreach (var result in certificate.Cases.Where(result => !result.Passed))
            yield return $"\n### {Table.Markdown(result.Name)}\n{Body(result, check => check.Verdict == Verdict.Fail)}";

        // One row a case comes first, so that the cut never hides a case.
        CaseResult[] measured = [.. certificate.Cases.Where(result => result.Claim is null)];
        yield return $"\n## Summary\n\nEach case's check that is nearest to failing. {Tables.Key}\n\n";
        foreach (string line in Tables.Summary(measured.Select(WithTightestCheck)).ToMarkdown().Split('\n', StringSplitOptions.RemoveEmptyEntries))
            yield return line + "\n";
        if (measured.Length < certificate.Cases.Count)
            yield return $"\n## {Tables.Heading(Section.Paper)}\n\n{Tables.ClaimsKey}\n\n{Tables.Claims(certificate.Cases).ToMarkdown()}";

        yield return "\n## Convergence tables\n";
        foreach (var result in measured)
            yield return $"\n<details><summary>{Html.Escape(result.Name)}</summary>\n{Body(result, _ => true)}\n</details>\n";
    }

    private static CaseResult WithTightestCheck(CaseResult result) =>
        result with { Checks = [.. result.Checks.OrderByDescending(check => check.Verdict).ThenByDescending(check => check.Finest?.Error / check.Tolerance).Take(1)] };

    private static string Body(CaseResult result, Func<CheckResult, bool> include) =>
        $"\nEstablishes: {Table.Markdown(result.Title)}\n\nSource: {Table.Markdown(result.Source)}\n" + (result.Checks.Count == 0
            ? $"\n{Tables.NoChecks}\n"
            : string.Concat(result.Checks.Where(include).Select(check =>
                $"\n**{Table.Markdown(check.Name)}**. {Tables.Basis(check)}\n\n{Tables.Convergence(check).ToMarkdown()}\n{Table.Markdown(Tables.Conclusion(check))}\n")))
        + (result.Details is { } details ? $"\n{Html.Preformatted(details)}\n" : "");
}
