namespace SurfaceModes.Harness;

/// <summary>A result as an offline page of figures and tables.</summary>
internal sealed record ResultPage(
    string Title,
    Opening Opening,
    FigureView[] Figures,
    TableView[] Tables,
    string Accuracy
)
{
    /// <param name="setting">The particle, its material and the medium, in words.</param>
    public static ResultPage Of(SourceSpectrum spectrum, string setting)
    {
        var solved = spectrum.Solved;
        string[] captions =
            spectrum.Source is EmitterRates
                ? ["The decay rates.", "The share of decays that give a photon."]
                : ["The energy loss."];
        return new(
            spectrum.Source is EmitterRates ? "Decay of an emitter" : "Energy loss of an electron",
            new(
                [.. spectrum.Warnings.Append(solved.Shortfall).OfType<string>()],
                [$"{setting} {spectrum.Source.Setting}"],
                [StudySetting.OfWavelengths(spectrum.Wavelengths), SpectrumPage.ShapeOf(solved.Particle)]
            ),
            FigureView.Of([
                .. spectrum.ToPlots().Zip(captions, (plot, caption) => plot.ToFigure(caption)),
                ShapePicture.Of(solved.Particle),
            ]),
            [],
            $"{SpectrumPage.MethodOf(solved)} {spectrum.Accuracy()}"
        );
    }

    /// <param name="pictures">One for each energy.</param>
    public static ResultPage Of(LossMap map, string[] pictures, string setting)
    {
        Figure FigureOf(string picture, double energy) =>
            new($"At {Numbers.Rounded(energy, 6)} eV. Grey points are masked.", picture);
        return new(
            "Map of the energy loss",
            new(
                [.. map.Warnings.Append(map.Worst.Solved.Shortfall).OfType<string>()],
                [$"{setting} {map.Worst.Source.Setting}"],
                [SpectrumPage.ShapeOf(map.Worst.Solved.Particle)]
            ),
            FigureView.Of(pictures.Zip(map.Energies, FigureOf)),
            [],
            map.Accuracy()
        );
    }

    public static ResultPage Of(SweepTable sweep, string setting)
    {
        var problems = SweepWords.Problems(sweep);
        TableView[] ofProblems =
            problems.Rows.Count == 0
                ? []
                : [TableView.Of("problems", problems) with { Title = "Values with a problem" }];
        return new(
            "Sweep",
            new([.. SweepWords.Warnings(sweep)], [setting], [.. sweep.Shapes.Variations.Select(SweepWords.SettingOf)]),
            FigureView.Of(SweepPlots.Of(sweep)),
            [.. ofProblems, TableView.Of("values", SweepWords.TableOf(sweep)) with { Title = "Values" }],
            $"The largest error estimate is {Numbers.MagnitudeAbove(sweep.ErrorEstimate)}, relative."
        );
    }

    public string ToHtml() => Template.Render("result", this);
}
