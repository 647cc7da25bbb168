namespace SurfaceModes.Harness;

/// <summary>One case on the page, for <c>case.liquid</c>.</summary>
internal sealed class CaseView(CaseResult result, string anchor, Anchors anchors, bool gotWorse)
{
    // So that the page stays in proportion. Failures go first.
    private const int MostTables = 100;

    private readonly string[] tableAnchors = [.. result.Checks.Select(check => anchors.OfTable(anchor, check.Name))];

    public string Anchor => anchor;

    public string Name => result.Name;

    public string Title => result.Title;

    public string Source => result.Source;

    public string? Rerun => result.Rerun;

    public string Family => Names.Of(result.Family);

    /// <summary>The verdict, as the filter and the style sheet know it.</summary>
    public string Outcome => gotWorse && result.Passed ? "worse" : Names.Of(result.Verdict);

    public string Label => LabelOf(Outcome);

    public bool IsOpen => !result.Passed;

    public string? Digits => result.Claim is null ? FamilyRow.DigitsOf(result.Checks) : null;

    public string? Finding => result.Claim is { } claim ? $"{Tables.Describe(claim.Status)}. {claim.Finding}" : null;

    public FigureView[] Figures =>
        FigureView.Of([
            .. result.Particle is { } particle ? [ShapePicture.Of(particle)] : Array.Empty<Figure>(),
            .. ErrorPlots.Of(result),
            .. result.Figures,
        ]);

    public object[] Checks
    {
        get
        {
            var shown = result.Checks.Index().OrderBy(entry => entry.Item.Verdict != Verdict.Fail).Take(MostTables);
            return [.. shown.OrderBy(entry => entry.Index).Select(entry => View(entry.Item, entry.Index))];
        }
    }

    public int LeftOut => result.Checks.Count - MostTables;

    public string? Emptiness => result.Checks.Count == 0 ? Tables.NoChecks : null;

    public string[]? Details => result.Details?.TrimEnd('\n').Split('\n');

    public static string LabelOf(string outcome) =>
        outcome switch
        {
            "limit" => "known limit",
            "finding" => "does not reproduce",
            _ => outcome.ToUpperInvariant(),
        };

    private object View(CheckResult check, int index) =>
        new
        {
            Table = TableView.Of(tableAnchors[index], Tables.Convergence(check)) with
            {
                Title = check.Name,
                Note = Tables.Basis(check),
            },
            Conclusion = StyledText.Of(Tables.Conclusion(check)),
        };
}
