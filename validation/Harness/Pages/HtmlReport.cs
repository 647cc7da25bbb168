namespace SurfaceModes.Harness;

/// <summary>The report as one offline page: the overview, a plot for each family, and every case folded.</summary>
internal sealed class HtmlReport
{
    // Further ones get a line each, and have their tables in their cases.
    private const int MostProblemsInFull = 20;

    private readonly Certificate certificate;
    private readonly Overview overview;
    private readonly Anchors anchors = new();
    private readonly Dictionary<CaseResult, CaseView> cases = new(ReferenceEqualityComparer.Instance);

    private HtmlReport(Certificate certificate)
    {
        this.certificate = certificate;
        overview = new(certificate);
        foreach (var result in certificate.Cases)
            cases[result] = new(result, anchors.OfCase(result.Name), anchors, overview.GotWorse(result));
    }

    public static string Of(Certificate certificate) =>
        InlineSvg.WithRastersShared(Template.Render("report", new HtmlReport(certificate).View()));

    private static string AnchorOf(FamilyRow row) => "family-" + Names.Of(row.Family);

    private object View()
    {
        var outcomes = certificate.Cases.Select(result => View(result).Outcome).Distinct();
        return new
        {
            Headline = StyledText.Of(overview.Headline),
            overview.Baseline,
            Problems = new[]
            {
                View(Overview.FailuresHeading, overview.Failures),
                View(Overview.LossesHeading, overview.Losses),
            },
            Overview.FamiliesHeading,
            FamilyTable = TableView.Of("families", overview.FamilyTable, [.. overview.Families.Select(AnchorOf)]),
            FamilyKey = FamilyRow.Key,
            Overview.NearestHeading,
            Nearest = overview.NearestToFailing is { } nearest ? View(nearest) : null,
            Overview.CaveatsHeading,
            Caveats = overview.Caveats.Select(View).ToArray(),
            Plots = FigureView.Of(overview.Families.Select(ErrorPlots.Of).OfType<Figure>()),
            Outcomes = outcomes.Select(outcome => new { Value = outcome, Label = CaseView.LabelOf(outcome) }).ToArray(),
            Families = overview.Families.Select(View).ToArray(),
            Tables.Key,
            Provenance = Tables.Provenance(certificate),
        };
    }

    private string? AnchorOf(CaseResult? result) => result is null ? null : cases[result].Anchor;

    private CaseView View(CaseResult result) => cases[result];

    private object View(FamilyRow row) =>
        new
        {
            Anchor = AnchorOf(row),
            Name = Names.Of(row.Family),
            HeldTo = row.Family.HeldTo(),
            Cases = row.Cases.Select(View).ToArray(),
        };

    private object View(Caveats kind) => new { kind.Heading, Items = kind.Items.Select(View).ToArray() };

    private ItemView View(Caveat item) =>
        new([.. item.Cases.Select(result => new LinkView(result.Name, AnchorOf(result)))], item.Text);

    private object View(string heading, Failing[] problems) =>
        new
        {
            Heading = heading,
            InFull = problems.Take(MostProblemsInFull).Select(View).ToArray(),
            InBrief = problems
                .Skip(MostProblemsInFull)
                .Select(problem => new ItemView([new(problem.Heading, AnchorOf(problem.Case))], problem.Cause))
                .ToArray(),
        };

    private object View(Failing problem) =>
        new
        {
            Anchor = AnchorOf(problem.Case),
            problem.Heading,
            Cause = StyledText.Of(problem.Cause),
            problem.Context,
            Table = problem.Table is { } table
                ? TableView.Of(anchors.OfTable("problem", problem.Heading), table)
                : null,
            Figure = ErrorPlots.Of(problem) is { } figure ? FigureView.Of(figure) : null,
            Details = problem.Details?.TrimEnd('\n').Split('\n'),
            problem.Case?.Rerun,
        };
}
