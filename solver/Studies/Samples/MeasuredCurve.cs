using System.Text.Json.Serialization;
using MathNet.Numerics;

namespace SurfaceModes.Studies;

/// <summary>A spectrometer's curve. A study stores it, and so needs no other file.</summary>
/// <param name="Wavelengths">In nanometres, rising.</param>
/// <param name="Values">Absorbance, or anything in proportion to extinction.</param>
internal sealed record MeasuredCurve(double[] Wavelengths, double[] Values)
{
    private const int SmoothedPoints = 1000;

    // The half-width of the smoothing: at first of the whole range, and then of the peak's width. A parabola over a
    // tenth of a Lorentzian's width on each side changes its height by 1e-4.
    private const double ShareOfRange = 0.01;
    private const double ShareOfWidth = 0.1;

    /// <summary>Where it stood in its file, in words. A folder of an earlier release does not say.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Column { get; init; }

    /// <summary>
    /// Its tallest peak between two wavelengths, with the noise smoothed away. Null if it has none there.
    /// </summary>
    public SpectralPeak? TallestPeak(double from, double to)
    {
        SpectralPeak? Find(double reach)
        {
            double[] grid = Generate.LinearSpaced(SmoothedPoints, Wavelengths[0], Wavelengths[^1]);
            var peaks = new PeakFinder(grid, [.. grid.Select(at => Smoothed(at, reach))]).Peaks();
            return peaks
                .Where(peak => peak.WavelengthNm >= from && peak.WavelengthNm <= to)
                .MaxBy(peak => peak.ExtinctionNm2);
        }

        var rough = Find(ShareOfRange * (Wavelengths[^1] - Wavelengths[0]));
        return rough?.WidthNm is { } width ? Find(ShareOfWidth * width) : rough;
    }

    /// <summary>Its points between two wavelengths.</summary>
    public IEnumerable<(double Wavelength, double Value)> Between(double from, double to) =>
        Wavelengths.Zip(Values).Where(point => point.First >= from && point.First <= to);

    /// <summary>Without the saturated readings, one or two in a row, that would pass for its tallest peak.</summary>
    /// <returns>That curve, and the wavelengths that it lacks.</returns>
    public (MeasuredCurve Kept, double[] Spikes) Despiked()
    {
        const int window = 5;

        // On a coarse curve, a real peak may be one point wide.
        const int leastPoints = 10 * window;

        if (Values.Length < leastPoints)
        {
            return (this, []);
        }

        double MedianFrom(int first) => Values[first..(first + window)].Order().ElementAt(window / 2);

        double height = Enumerable.Range(0, Values.Length - window + 1).Max(MedianFrom);
        var bySpike = Wavelengths.Zip(Values).ToLookup(point => height > 0 && point.Second > 2 * height);
        var kept = new MeasuredCurve(
            [.. bySpike[false].Select(point => point.First)],
            [.. bySpike[false].Select(point => point.Second)]
        );
        return (kept, [.. bySpike[true].Select(point => point.First)]);
    }

    // The value of the least-squares parabola through the points within reach, as in a Savitzky–Golay filter.
    private double Smoothed(double wavelength, double reach)
    {
        int Place(double at)
        {
            int found = Array.BinarySearch(Wavelengths, at);
            return found < 0 ? ~found : found;
        }

        // It takes at least two points on each side.
        int middle = Math.Clamp(Place(wavelength), 2, Wavelengths.Length - 2);
        int first = Math.Min(Place(wavelength - reach), middle - 2);
        int end = Math.Max(Place(wavelength + reach), middle + 2);
        double[] offsets = [.. Wavelengths[first..end].Select(at => (at - wavelength) / reach)];
        return Fit.Polynomial(offsets, Values[first..end], order: 2)[0];
    }
}
