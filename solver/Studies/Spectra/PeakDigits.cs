namespace SurfaceModes.Studies;

/// <summary>A peak's figures for a person, with only the digits that the polarizability's estimate supports.</summary>
internal sealed class PeakDigits(double errorEstimate)
{
    private const int MostDigits = 4;

    private readonly int digits = RoughResult.IsRough(errorEstimate)
        ? 1
        : Math.Min(MostDigits, Numbers.DigitsFor(errorEstimate));

    /// <summary>
    /// An error in α moves a peak by that share of its width, which is about a tenth of its wavelength. So this has a
    /// digit more.
    /// </summary>
    public string Wavelength(SpectralPeak peak) => Nanometres(peak.WavelengthNm, digits + 1);

    /// <summary>In nm².</summary>
    public string Extinction(SpectralPeak peak) =>
        digits < MostDigits ? Numbers.Plain(peak.ExtinctionNm2, digits) : Numbers.Rounded(peak.ExtinctionNm2, digits);

    /// <summary>Null if the peak has none.</summary>
    public string? Width(SpectralPeak peak) => peak.WidthNm is { } width ? Nanometres(width, digits) : null;

    // Never finer than a tenth.
    private string Nanometres(double value, int significant) =>
        digits == MostDigits || value < Math.Pow(10, significant - 1)
            ? Invariant($"{value:0.0}")
            : Numbers.Plain(value, significant);
}
