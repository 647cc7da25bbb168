namespace SurfaceModes.Studies;

/// <summary>A maximum of the extinction.</summary>
/// <param name="WidthNm">The full width at half its height. Null if the curve does not fall that far on both sides.</param>
internal sealed record SpectralPeak(double WavelengthNm, double ExtinctionNm2, double? WidthNm);

/// <summary>Cross-sections in nm² at each wavelength. Extinction is absorption plus scattering.</summary>
internal sealed record Spectrum(double[] Wavelengths, double[] Absorption, double[] Scattering)
{
    public const int Format = 1;

    // A maximum must stand this share of its height above its dips: the kinks of a measured table are no peaks. Nor is what is fainter than this share of the tallest.
    private const double Prominence = 0.02, Faintest = 1e-3;

    /// <summary>Absorption is k·Im α, and scattering k⁴|α|²/6π.</summary>
    /// <param name="polarizability">In nm³.</param>
    /// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
    public static Spectrum Of(Func<Complex, ComplexTensor> polarizability, Light light, Vector3D? polarisation = null)
    {
        Vector3D[] fields = polarisation is { } single ? [single] : [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];
        ComplexTensor[] tensors = [.. light.Permittivities().Select(polarizability)];

        // With no loss, Im α is round-off of either sign.
        return new(
            light.Wavelengths,
            [.. tensors.Select((alpha, i) => light.Imaginary[i] == 0 ? 0 : light.Wavenumber(i) * Math.Max(0, fields.Average(field => (alpha * field).Dot(field).Imaginary)))],
            [.. tensors.Select((alpha, i) => Math.Pow(light.Wavenumber(i), 4) / (6 * Math.PI) * fields.Average(field => Math.Pow((alpha * field).Length, 2)))]);
    }

    public double[] Extinction() => [.. Absorption.Zip(Scattering, (absorbed, scattered) => absorbed + scattered)];

    /// <summary>By rising wavelength. A parabola through three points places each between them.</summary>
    public SpectralPeak[] Peaks()
    {
        double[] curve = Extinction();
        double least = Faintest * curve.Max();
        List<SpectralPeak> peaks = [];
        for (int i = 1; i < curve.Length - 1; i++)
        {
            if (!(curve[i] > curve[i - 1] && curve[i] >= curve[i + 1] && curve[i] >= least))
                continue;
            int[] Slope(int step) => [.. Enumerable.Range(1, step < 0 ? i : curve.Length - 1 - i).Select(k => i + step * k).TakeWhile(k => curve[k] <= curve[i])];
            var (left, right) = (Slope(-1), Slope(1));
            if (Math.Max(left.Min(k => curve[k]), right.Min(k => curve[k])) > (1 - Prominence) * curve[i])
                continue;

            // In 1/C a Lorentzian line is a parabola.
            double before = curve[i] / Math.Max(curve[i - 1], 1e-300), after = curve[i] / Math.Max(curve[i + 1], 1e-300), offset = (before - after) / (2 * (before - 2 + after));
            double height = curve[i] / Math.Max(0.5, 1 - (before - after) * offset / 4);
            double? Half(int[] slope, int step) => Array.FindIndex(slope, k => curve[k] <= height / 2) is >= 0 and var found && slope[found] is var k
                ? double.Lerp(Wavelengths[k], Wavelengths[k - step], (height / 2 - curve[k]) / (curve[k - step] - curve[k]))
                : null;
            peaks.Add(new(Wavelengths[i] + offset * (Wavelengths[i + 1] - Wavelengths[i]), height, Half(right, 1) - Half(left, -1)));
        }

        return [.. peaks];
    }

    /// <summary>Why the step is too coarse for the peaks' heights and widths, or null.</summary>
    public string? StepWarning() => Peaks().FirstOrDefault(peak => peak.WidthNm < 4 * (Wavelengths[1] - Wavelengths[0])) is { } narrow
        ? $"The peak near {Numbers.Rounded(narrow.WavelengthNm, 4)} nm is under four steps wide, so its height and width are rough. Use a smaller step."
        : null;

    /// <param name="extra">One more column, with its value at each wavelength.</param>
    public string ToCsv(string extra, Func<int, double?> value) => $"wavelength_nm,extinction_nm2,absorption_nm2,scattering_nm2,{extra},format\n"
        + string.Concat(Wavelengths.Select((wavelength, i) => Numbers.CsvRow(wavelength, Absorption[i] + Scattering[i], Absorption[i], Scattering[i], value(i), Format) + "\n"));

    public string PeaksAsCsv() => "wavelength_nm,extinction_nm2,width_nm,format\n" + string.Concat(Peaks().Select(peak => Numbers.CsvRow(peak.WavelengthNm, peak.ExtinctionNm2, peak.WidthNm, Format) + "\n"));

    public IEnumerable<string> PeaksInWords() => Peaks().Select(peak => Invariant($"Peak at {peak.WavelengthNm:0.0} nm: extinction {Numbers.Rounded(peak.ExtinctionNm2, 4)} nm2, ")
        + (peak.WidthNm is { } width ? Invariant($"width {width:0.0} nm at half height.") : "with no width, since it does not fall to half its height on both sides.")).DefaultIfEmpty("There is no peak inside this range.");

    public string ToSvg() => new Plot("wavelength in vacuum (nm)", "cross-section (nm²)")
        .Add("extinction", Wavelengths.Zip(Extinction())).Add("absorption", Wavelengths.Zip(Absorption), Stroke.Dashes).Add("scattering", Wavelengths.Zip(Scattering))
        .Add("peaks", Peaks().Select(peak => (peak.WavelengthNm, peak.ExtinctionNm2)), Stroke.Dots).ToSvg(680, 420);
}
