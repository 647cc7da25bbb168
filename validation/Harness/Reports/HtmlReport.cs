using static SurfaceModes.Studies.Html;

namespace SurfaceModes.Harness;

/// <summary>
/// The full report in one file: the verdict and failures, the summary, the paper's claims, then every case.
/// </summary>
internal static class HtmlReport
{
    // An error of exactly zero has no place on a logarithmic axis.
    private const double LeastPlotted = 1e-17;

    public static string Of(Certificate certificate) => Page(certificate.Headline, Parts(certificate));

    private static IEnumerable<string> Parts(Certificate certificate)
    {
        var anchors = certificate
            .Cases.Index()
            .ToDictionary(
                entry => (object)entry.Item,
                entry => Invariant($"case-{entry.Index}"),
                ReferenceEqualityComparer.Instance
            );
        yield return Tag("h1", certificate.Headline, ClassOf(certificate.Headline));
        yield return Tag("p", Tables.Provenance(certificate));
        if (certificate.Cases.Any(result => !result.Passed))
            yield return Tag("h2", "Failures");
        foreach (var result in certificate.Cases.Where(result => !result.Passed))
        {
            yield return $"<h3>{Tag("a", result.Name, $"href=\"#{anchors[result]}\"")}</h3>";
            yield return Tag("p", result.Title) + Checks(result, check => check.Verdict == Verdict.Fail);
        }

        CaseResult[] measured = [.. certificate.Cases.Where(result => result.Claim is null)];
        CaseResult[] claims = [.. certificate.Cases.Where(result => result.Claim is not null)];
        yield return Tag("h2", "Summary")
            + Tag("p", Tables.Key)
            + Html.Of(
                Tables.Summary(measured),
                [.. measured.SelectMany(result => Enumerable.Repeat(anchors[result], Math.Max(1, result.Checks.Count)))]
            );
        if (claims.Length > 0)
        {
            yield return Tag("h2", Tables.Heading(Section.Paper))
                + Tag("p", $"{Tables.ClaimsKey} {certificate.Findings}")
                + Html.Of(Tables.Claims(claims), [.. claims.Select(result => anchors[result])]);
        }

        foreach (var section in certificate.Cases.GroupBy(result => result.Section))
        {
            yield return Tag(
                "h2",
                section.Key == Section.Paper ? "The checks behind the claims" : Tables.Heading(section.Key)
            );
            foreach (var result in section)
                yield return Tag("h3", result.Name, $"id=\"{anchors[result]}\"") + Body(result);
        }
    }

    private static string Body(CaseResult result)
    {
        List<Figure> figures =
        [
            .. result.Shape is { } shape ? [ShapePicture.Of(shape)] : Array.Empty<Figure>(),
            .. result.Figures,
        ];
        if (
            result.Claim is null
            && result.Checks.Any(check => check.Rows.Count > 1 && check.Rows.Any(row => row.Error > 0))
        )
        {
            figures.Add(ErrorPlot(result));
        }

        return Tag("p", result.Title)
            + (result.Claim is { } claim ? Tag("p", $"{Tables.Describe(claim.Status)}. {claim.Finding}") : "")
            + Tag("p", "Source: " + result.Source)
            + string.Concat(figures.Select(Html.Of))
            + Checks(result, _ => true);
    }

    private static string Checks(CaseResult result, Func<CheckResult, bool> include) =>
        (result.Checks.Count == 0 ? Tag("p", "FAIL: " + Tables.NoChecks, ClassOf("FAIL")) : "")
        + string.Concat(
            result
                .Checks.Index()
                .Where(entry => include(entry.Item))
                .Select(entry =>
                    Tag("h4", Invariant($"{entry.Index + 1}. {entry.Item.Name}"))
                    + Tag("p", Tables.Basis(entry.Item))
                    + (entry.Item.Rows.Count == 0 ? "" : Html.Of(Tables.Convergence(entry.Item)))
                    + Tag("p", Tables.Conclusion(entry.Item), ClassOf(Tables.Conclusion(entry.Item)))
                )
        )
        + (result.Details is { } details ? Preformatted(details) : "");

    private static Figure ErrorPlot(CaseResult result)
    {
        var plot = result.Checks.Any(check => check.ByUnknowns)
            ? new Plot("unknowns", "error", logY: true, logX: true)
            : new Plot("N", "error", logY: true).WithWholeX();
        foreach (
            var (index, check) in result
                .Checks.Index()
                .Where(entry => entry.Item.Rows.Count > 1 && entry.Item.Rows.Any(row => row.Error > 0))
        )
        {
            plot.Add(
                Invariant($"{index + 1}"),
                check.Rows.Select(row => ((double)row.Resolution, Math.Max(row.Error, LeastPlotted))),
                Stroke.LineAndDots
            );
        }

        return new(
            "The error of each check that has several rows and any error, by its number below.",
            plot.ToSvg(620, 320)
        );
    }
}
