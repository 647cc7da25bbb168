namespace SurfaceModes.Studies;

/// <summary>What a spectrometer sees of an ensemble: the mean over particles and orientations, and how the particles' tallest peaks scatter.</summary>
/// <param name="Particles">Those with an accepted case.</param>
/// <param name="WithoutPeak">Those of them with no peak inside the range.</param>
/// <param name="Peaks">Of the mean spectrum.</param>
/// <param name="StandardError">Of the mean extinction, at each wavelength.</param>
internal sealed record SpectrumSummary(
    int Particles, int WithoutPeak, Statistic PeakWavelength, Statistic PeakWidth, Histogram PeakWavelengths, SpectralPeak[] Peaks, string? Warning, Spectrum Mean, double?[] StandardError)
{
    /// <summary>Null if the study has no material, or no particle was accepted.</summary>
    /// <param name="results">They are read twice.</param>
    public static SpectrumSummary? Of(Study study, IEnumerable<ParticleResult> results)
    {
        if (study.Light is not { Wavelengths: var wavelengths } light)
            return null;
        var spectra = results.Where(result => result.Cases.Any(outcome => outcome.Accepted))
            .Select(result => new Spectrum(wavelengths, result.CrossSections[..wavelengths.Length], result.CrossSections[wavelengths.Length..]))
            .Select(spectrum => (Spectrum: spectrum, Peak: spectrum.Peaks().MaxBy(peak => peak.ExtinctionNm2)));
        static double[] Given(double? value) => value is { } number ? [number] : [];
        Tally places = new(), widths = new();
        double[] absorption = new double[wavelengths.Length], scattering = new double[wavelengths.Length], squares = new double[wavelengths.Length];
        int count = 0, withoutPeak = 0;
        foreach (var (spectrum, peak) in spectra)
        {
            (count, withoutPeak) = (count + 1, withoutPeak + (peak is null ? 1 : 0));
            places.Measure(Given(peak?.WavelengthNm));
            widths.Measure(Given(peak?.WidthNm));
            for (int i = 0; i < wavelengths.Length; i++)
                (absorption[i], scattering[i]) = (absorption[i] + (spectrum.Absorption[i] - absorption[i]) / count, scattering[i] + (spectrum.Scattering[i] - scattering[i]) / count);
        }

        foreach (var (spectrum, peak) in spectra)
        {
            places.Spread(Given(peak?.WavelengthNm));
            widths.Spread(Given(peak?.WidthNm));
            for (int i = 0; i < wavelengths.Length; i++)
                squares[i] += Math.Pow(spectrum.Absorption[i] + spectrum.Scattering[i] - absorption[i] - scattering[i], 2);
        }

        var mean = new Spectrum(wavelengths, absorption, scattering);
        return count == 0 ? null : new(
            count,
            withoutPeak,
            places.ToStatistic(),
            widths.ToStatistic(),
            places.ToHistogram(),
            mean.Peaks(),
            light.SizeWarning(study.Basis()) ?? mean.StepWarning(),
            mean,
            [.. squares.Select(sum => count > 1 ? Math.Sqrt(sum / count / (count - 1)) : (double?)null)]);
    }
}
