namespace SurfaceModes.Studies;

/// <summary>Cross-sections in nm² at each wavelength. Extinction is absorption plus scattering.</summary>
public sealed record Spectrum(double[] Wavelengths, double[] Absorption, double[] Scattering)
{
    internal const int Format = 1;

    private const int LeastStepsInAPeak = 4;

    /// <summary>Absorption is k·Im α, and scattering k⁴|α|²/6π.</summary>
    /// <param name="polarizability">In nm³.</param>
    /// <param name="polarisation">A unit field, or null for the mean over orientations.</param>
    internal static Spectrum Of(
        Func<Complex, ComplexTensor> polarizability,
        Light light,
        Vector3D? polarisation = null
    ) => Of([.. light.Permittivities().Select(polarizability)], i => light.Imaginary[i] != 0, light, polarisation);

    /// <param name="tensors">At each wavelength.</param>
    /// <param name="isLossy">Whether anything absorbs, by the wavelength's index.</param>
    internal static Spectrum Of(ComplexTensor[] tensors, Func<int, bool> isLossy, Light light, Vector3D? polarisation)
    {
        var fields = FieldsFor(polarisation);
        double Absorbed(ComplexTensor alpha, int i)
        {
            // With no loss, Im α is round-off of either sign.
            if (!isLossy(i))
                return 0;
            return light.Wavenumber(i) * Math.Max(0, fields.Average(field => (alpha * field).Dot(field).Imaginary));
        }

        var scattered = tensors.Select((alpha, i) => Scattered(alpha, light.Wavenumber(i), fields));
        return new([.. light.Wavelengths], [.. tensors.Select(Absorbed)], [.. scattered]);
    }

    /// <summary>The unit fields whose mean is that over orientations, unless one is given.</summary>
    internal static Vector3D[] FieldsFor(Vector3D? polarisation) =>
        polarisation is { } single ? [single] : [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    internal static double Scattered(ComplexTensor alpha, double wavenumber, Vector3D[] fields)
    {
        double dipoleSquared = fields.Average(field => Math.Pow((alpha * field).Length, 2));
        return Math.Pow(wavenumber, 4) / (6 * Math.PI) * dipoleSquared;
    }

    /// <summary>Absorption plus scattering, at each wavelength.</summary>
    public double[] Extinction() => [.. Absorption.Zip(Scattering, (absorbed, scattered) => absorbed + scattered)];

    /// <summary>Of the extinction, by rising wavelength.</summary>
    public SpectralPeak[] Peaks() => [.. new PeakFinder(Wavelengths, Extinction()).Peaks()];

    /// <summary>Null if there is no peak.</summary>
    internal SpectralPeak? TallestPeak() => Peaks().MaxBy(peak => peak.ExtinctionNm2);

    /// <summary>That of the wavelength nearest to a peak.</summary>
    internal int IndexOf(SpectralPeak peak) =>
        Enumerable.Range(0, Wavelengths.Length).MinBy(i => Math.Abs(Wavelengths[i] - peak.WavelengthNm));

    /// <summary>Why the step is too coarse for the peaks' heights and widths, or null.</summary>
    internal string? StepWarning(double errorEstimate = 0)
    {
        bool IsNarrow(SpectralPeak peak) => peak.WidthNm < LeastStepsInAPeak * (Wavelengths[1] - Wavelengths[0]);
        if (Peaks().FirstOrDefault(IsNarrow) is not { } narrow)
            return null;
        int digits = Math.Min(4, Numbers.DigitsFor(errorEstimate) + 1);
        return $"The peak near {Numbers.Plain(narrow.WavelengthNm, digits)} nm is under four steps wide, "
            + "so its height and width are rough. Use a smaller step.";
    }

    /// <param name="extra">One more column, with its value at each wavelength.</param>
    internal string ToCsv(string extra, Func<int, double?> value, params (string Title, double?[] Values)[] further)
    {
        string Row(double extinction, int i)
        {
            double?[] released = [Wavelengths[i], extinction, Absorption[i], Scattering[i], value(i), Format];
            return Numbers.CsvRow([.. released, .. further.Select(column => column.Values[i])]);
        }

        string titles = $"wavelength_nm,extinction_nm2,absorption_nm2,scattering_nm2,{extra},format";
        return Lines(string.Join(',', [titles, .. further.Select(column => column.Title)]), Extinction().Select(Row));
    }

    /// <summary>The table <c>peaks.csv</c>.</summary>
    internal string PeaksAsCsv()
    {
        var rows = Peaks().Select(peak => Numbers.CsvRow(peak.WavelengthNm, peak.ExtinctionNm2, peak.WidthNm, Format));
        return Lines("wavelength_nm,extinction_nm2,width_nm,format", rows);
    }

    /// <summary>A sentence for each peak, with the digits that the polarizability's estimate supports.</summary>
    internal IEnumerable<string> PeaksInWords(double errorEstimate = 0) =>
        Peaks().Select(peak => peak.InWords(new(errorEstimate))).DefaultIfEmpty("There is no peak inside this range.");

    private static string Lines(string titles, IEnumerable<string> rows) => string.Join('\n', [titles, .. rows, ""]);
}
