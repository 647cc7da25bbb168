namespace SurfaceModes.Studies;

/// <summary>How one size is spread over a sample.</summary>
public sealed record SizeDistribution(Statistic Statistic, Histogram Histogram)
{
    internal static SizeDistribution Of(IEnumerable<double> values)
    {
        var tally = new Tally { MostBins = 20 };
        foreach (double value in values)
            tally.Measure([value]);
        foreach (double value in values)
            tally.Spread([value]);
        return new(tally.ToStatistic(), tally.ToHistogram());
    }
}

/// <summary>A whole table of sizes, in nanometres, even in the summary of one shard.</summary>
/// <param name="Used">The rows that gave a particle.</param>
/// <param name="Skipped">For each other row, its line and the cause.</param>
/// <param name="Length">Along the axis.</param>
/// <param name="AspectRatio">The longer of the two over the shorter.</param>
public sealed record SizesSummary(
    SampleKind Kind,
    int Used,
    IReadOnlyList<string> Skipped,
    SizeDistribution Diameter,
    SizeDistribution Length,
    SizeDistribution AspectRatio
)
{
    internal static SizesSummary Of(Sizes sizes)
    {
        var ratios = sizes.Lengths.Zip(sizes.Diameters, (length, diameter) =>
            Math.Max(length / diameter, diameter / length)
        );
        return new(
            sizes.Kind,
            sizes.Diameters.Length,
            sizes.Skipped,
            SizeDistribution.Of(sizes.Diameters),
            SizeDistribution.Of(sizes.Lengths),
            SizeDistribution.Of(ratios)
        );
    }
}

/// <summary>
/// The tallest peak of a measured spectrum, within the computed range. What it does not have is null.
/// </summary>
/// <param name="WidthNm">The full width at half its height, with no baseline taken off.</param>
/// <param name="Scale">
/// The factor that takes the measured values to nm², so that the two tallest peaks are level.
/// </param>
public sealed record MeasuredSummary(double? PeakNm, double? WidthNm, double Scale)
{
    /// <summary>The column of the file that was read, in words. A folder of an earlier release does not say.</summary>
    public string? Column { get; init; }

    /// <summary>The shortest wavelength that was read.</summary>
    public double? FromNm { get; init; }

    /// <summary>The longest wavelength that was read.</summary>
    public double? ToNm { get; init; }

    internal static MeasuredSummary Of(MeasuredCurve measured, Spectrum computed)
    {
        double from = computed.Wavelengths[0];
        double to = computed.Wavelengths[^1];
        var peak = measured.TallestPeak(from, to);
        double scale =
            peak is not null && computed.TallestPeak() is { } ours
                ? ours.ExtinctionNm2 / peak.ExtinctionNm2
                : computed.Extinction().Max() / measured.Between(from, to).Max(point => point.Value);
        return new(peak?.WavelengthNm, peak?.WidthNm, scale)
        {
            Column = measured.Column,
            FromNm = measured.Wavelengths[0],
            ToNm = measured.Wavelengths[^1],
        };
    }
}
