namespace SurfaceModes.Harness;

/// <summary>A study of chains for people: as text, and as a page.</summary>
internal sealed class ChainReport(Study study, Summary summary, ChainSummary chains)
{
    private const int MostListed = 100;

    private readonly string unit = StudySetting.UnitOf(study);

    public string ToText()
    {
        string Of(ChainField field)
        {
            string sweep = field.Sweep is { } found
                ? $"{ChainWords.Steps(found).ToText("  ")}{ChainWords.Conclusion(found)}\n"
                : "";
            string table = ChainWords.Transmissions(field).ToText("  ");
            return $"{ChainWords.Heading(field)}\n{table}{ChainWords.Decay(field, unit)}\n{sweep}";
        }

        string opening = ChainWords.Opening(study, summary, chains).ToText();
        return string.Join('\n', chains.Fields.Select(Of).Prepend(opening));
    }

    public string ToHtml()
    {
        var leftOut = summary
            .LeftOut.Take(MostListed)
            .Select(entry => new[] { Invariant($"{entry.Particle}"), entry.Reason });
        var page = new
        {
            Opening = ChainWords.Opening(study, summary, chains),
            Fields = chains.Fields.Select(View).ToArray(),
            LeftOut = summary.LeftOut.Count > 0
                ? TableView.Of("not-solved", new(["chain", "reason"], [.. leftOut]))
                : null,
            Picture = FigureView.Of(ShapePicture.Of(study.Basis())),
            ShapeLines = study.Shape.Split('\n').Take(MostListed).ToArray(),
        };
        return Template.Render("chain", page);
    }

    private object View(ChainField field) =>
        new
        {
            Heading = ChainWords.Heading(field),
            Decay = ChainWords.Decay(field, unit),
            Transmissions = TableView.Of($"transmission-{field.Name}", ChainWords.Transmissions(field)) with
            {
                Note = ChainWords.Key,
            },
            Conclusion = field.Sweep is null ? null : ChainWords.Conclusion(field.Sweep),
            Steps = field.Sweep is null
                ? null
                : TableView.Of($"sweep-{field.Name}", ChainWords.Steps(field.Sweep)) with
                {
                    Note = ChainWords.KeyOfSteps,
                },
            Figures = FigureView.Of([
                .. ChainPlots.Of(
                    field,
                    chains.Points,
                    study.Light is null ? "permittivity, Re ε" : "wavelength in vacuum (nm)",
                    unit
                ),
            ]),
        };
}
