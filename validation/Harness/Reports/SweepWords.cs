namespace SurfaceModes.Harness;

/// <summary>A sweep for a person.</summary>
internal static class SweepWords
{
    // No estimate covers a strength.
    private const int DigitsNotCovered = 3;

    /// <summary>A row for each resonance or peak, with the digits that its estimate supports.</summary>
    public static Table TableOf(SweepTable sweep)
    {
        int ofEstimate = Array.IndexOf(sweep.Columns, "error_estimate") - 1;
        string[] Cells(SweepRow row)
        {
            double estimate = row.Values[ofEstimate] ?? 1;
            var (place, size) = (row.Values[0] ?? 0, row.Values[1] ?? 0);
            string[] found =
                sweep.Spectra.Length == 0
                    ?
                    [
                        Numbers.Rounded(place, Math.Min(8, Numbers.DigitsFor(estimate))),
                        Numbers.Rounded(size, DigitsNotCovered),
                    ]
                    : OfPeak(new(place, size, row.Values[2]), new(estimate));
            return [.. ValuesAt(sweep, row.Index), Invariant($"{row.Branch}"), .. found, Numbers.Magnitude(estimate)];
        }

        string[] titles =
            sweep.Spectra.Length == 0 ? ["mode", "eps", "strength"] : ["peak", "wavelength (nm)", "extinction (nm2)"];
        return new([.. KeysOf(sweep), .. titles, "error estimate"], [.. sweep.Rows.Select(Cells)]);
    }

    public static Table Problems(SweepTable sweep) =>
        new(
            [.. KeysOf(sweep), "problem"],
            [
                .. from each in sweep.Problems.Index()
                where each.Item is not null
                select (string[])[.. ValuesAt(sweep, each.Index), each.Item],
            ]
        );

    public static IEnumerable<string> Warnings(SweepTable sweep)
    {
        string? rough = RoughResult.WarningOf(
            "The largest error estimate",
            sweep.ErrorEstimate,
            "sweep.csv has each value's."
        );
        return sweep.Warnings.Prepend(rough).OfType<string>();
    }

    public static SettingEntry SettingOf(Variation variation)
    {
        var (key, values) = variation;
        return new(
            key,
            Invariant($"{values.Length} values, from {Numbers.Exact(values[0])} to {Numbers.Exact(values[^1])}")
        );
    }

    private static string[] OfPeak(SpectralPeak peak, PeakDigits digits) =>
        [digits.Wavelength(peak), digits.Extinction(peak)];

    private static IEnumerable<string> KeysOf(SweepTable sweep) =>
        sweep.Shapes.Variations.Select(each => Table.Plain(each.Key));

    private static IEnumerable<string> ValuesAt(SweepTable sweep, int index) =>
        sweep.Shapes.Variations.Select(each => Numbers.Exact(each.Values[index]));
}
