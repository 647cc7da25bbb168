namespace SurfaceModes.Harness;

/// <summary>One particle's spectrum as an offline page.</summary>
internal static class SpectrumPage
{
    private const int LongestShape = 300;

    /// <param name="setting">The particle, its material, the medium and the field, in words.</param>
    public static string Of(SolvedSpectrum result, string setting)
    {
        var solved = result.Solved;
        var digits = new PeakDigits(solved.ErrorEstimate);
        string[][] peaks = [.. result.Spectrum.Peaks().Select(peak => Cells(peak, digits))];
        var table = new Table(["wavelength (nm)", "extinction (nm²)", "width at half height (nm)"], peaks);
        string model = result.ModelAccuracy ?? (result.IsRetarded ? "Corrected for retardation." : "Quasi-static.");
        var page = new
        {
            Opening = new Opening(
                [.. result.Warnings.Append(solved.Shortfall).OfType<string>()],
                [setting],
                [StudySetting.OfWavelengths(result.Spectrum.Wavelengths), ShapeOf(solved.Particle)]
            ),
            Accuracy = $"{MethodOf(solved)} {AccuracyOf(result)} {model}",
            Peaks = peaks.Length == 0 ? null : TableView.Of("peaks", table.WithoutEmptyColumns()),
            Figures = FigureView.Of([
                result.Spectrum.ToPlot().ToFigure("The cross-sections."),
                ShapePicture.Of(solved.Particle),
            ]),
        };
        return Template.Render("spectrum", page);
    }

    /// <summary>A sentence with its bound, or else with its estimate.</summary>
    public static string AccuracyOf(SolvedSpectrum solved)
    {
        if (solved.ErrorBounds.Contains(null))
            return $"The error estimate is {Numbers.Magnitude(solved.Solved.ErrorEstimate)}, relative.";

        string bound = Numbers.MagnitudeAbove(solved.ErrorBounds.Max() ?? 0);
        return $"The cross-sections' error bound is {bound}, relative to the extinction.";
    }

    public static string MethodOf(SolvedParticle solved) =>
        Invariant($"By the {solved.Solver.Traits.Title} at N = {solved.Response.Degree}.");

    public static SettingEntry ShapeOf(Particle particle, string term = "Shape, in nm")
    {
        string[] lines = particle.ToToml().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return new(term, Prose.Shortened(string.Join("; ", lines), LongestShape));
    }

    private static string[] Cells(SpectralPeak peak, PeakDigits digits) =>
        [digits.Wavelength(peak), digits.Extinction(peak), digits.Width(peak) ?? "-"];
}
