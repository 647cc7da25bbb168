namespace SurfaceModes.Studies;

/// <summary>A maximum of the extinction.</summary>
/// <param name="WidthNm">
/// The full width at half its height. Null if the curve does not fall that far on both sides.
/// </param>
public sealed record SpectralPeak(double WavelengthNm, double ExtinctionNm2, double? WidthNm)
{
    internal string InWords(PeakDigits digits)
    {
        string width = digits.Width(this) is { } known
            ? $"width {known} nm at half height"
            : "with no width, since it does not fall to half its height on both sides";
        return $"Peak at {digits.Wavelength(this)} nm: extinction {digits.Extinction(this)} nm2, {width}.";
    }
}
