namespace SurfaceModes.Harness;

/// <summary>A study's summary for people: as text, and as a page with the paper's histograms.</summary>
public static class EnsembleReport
{
    private const int MostListed = 100;

    /// <summary>What <c>surfmodes ensemble</c> prints.</summary>
    public static string ToText(EnsembleResult result)
    {
        static string Lines(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));
        var summary = result.Summary;
        if (summary.Chain is { } chains)
            return new ChainReport(result.Study, summary, chains).ToText();

        List<string> parts =
        [
            EnsembleWords.Opening(result.Study, summary).ToText(),
            EnsembleWords.Statistics(summary).ToText(),
        ];
        if (summary.Sweep is { } sweep)
            parts.Add($"{EnsembleWords.Steps(sweep).ToText()}{EnsembleWords.Conclusion(sweep)}\n");
        if (summary.Sizes is { } sizes)
            parts.Add(SampleWords.Sizes(sizes).ToText());
        if (summary.Spectrum is { } spectrum)
            parts.Add(Lines(EnsembleWords.Of(result.Study, spectrum)));
        if (summary.Spectrum is { Measured: { } measured } compared)
            parts.Add(SampleWords.Comparison(compared, measured).ToText());
        return string.Join('\n', parts);
    }

    /// <summary>The page, as one offline file. Give this as <see cref="RunSettings.Page"/>.</summary>
    public static string ToHtml(EnsembleResult result)
    {
        var study = result.Study;
        var summary = result.Summary;
        if (summary.Chain is { } chains)
            return new ChainReport(study, summary, chains).ToHtml();

        var page = new
        {
            Opening = EnsembleWords.Opening(study, summary),
            Statistics = TableView.Of("statistics", EnsembleWords.Statistics(summary)) with
            {
                Note = EnsembleWords.Key(summary),
            },
            Histograms = summary.Accepted > 0
                ? FigureView.Of(EnsemblePlots.Histograms(("accepted cases", summary)))
                : null,
            Sweep = summary.Sweep is { } sweep ? View(sweep) : null,
            Spectrum = summary.Spectrum is { } spectrum ? View(study, spectrum) : null,
            Sizes = summary.Sizes is { } sizes ? View(sizes) : null,
            LeftOut = summary.LeftOut.Count > 0 ? TableView.Of("left-out", LeftOut(summary)) : null,
            Picture = FigureView.Of(ShapePicture.Of(study.Basis())),
            ShapeLines = study.Shape.Split('\n').Take(MostListed).ToArray(),
        };
        return Template.Render("ensemble", page);
    }

    /// <summary>Why the study has no statistics, or null if it has some.</summary>
    public static string? Warning(EnsembleResult result) =>
        result.Summary.Chain is null
            ? EnsembleWords.NothingAccepted(result.Study, result.Summary)
            : ChainWords.NothingSolved(result.Summary);

    private static object View(SweepSummary sweep) =>
        new
        {
            Conclusion = EnsembleWords.Conclusion(sweep),
            Steps = TableView.Of("sweep", EnsembleWords.Steps(sweep)) with
            {
                Note = EnsembleWords.KeyOfSteps,
            },
            Figure = FigureView.Of(EnsemblePlots.Of(sweep)),
        };

    private static object View(Study study, SpectrumSummary spectrum) =>
        new
        {
            Lines = EnsembleWords.Of(study, spectrum).ToArray(),
            Comparison = spectrum.Measured is { } measured
                ? TableView.Of("measured", SampleWords.Comparison(spectrum, measured))
                : null,
            Figures = FigureView.Of(EnsemblePlots.Of(spectrum, study.Measured)),
        };

    private static object View(SizesSummary sizes)
    {
        var histograms = SampleWords
            .Distributions(sizes)
            .Select(size => EnsemblePlots.Of(size.Name, size.Distribution));
        string[][] skipped = [.. sizes.Skipped.Take(MostListed).Select(flaw => (string[])[flaw])];
        return new
        {
            Table = TableView.Of("sizes", SampleWords.Sizes(sizes)),
            Figures = FigureView.Of(histograms),
            Skipped = skipped.Length == 0 ? null : TableView.Of("rows-left-out", new(["rows left out"], skipped)),
        };
    }

    private static Table LeftOut(Summary summary)
    {
        var rows = summary.LeftOut.Select(entry => new[] { Invariant($"{entry.Particle}"), entry.Reason });
        return new(["particle", "reason"], [.. rows.Take(MostListed)]);
    }
}
