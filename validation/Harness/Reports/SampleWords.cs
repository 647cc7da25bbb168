using System.Globalization;

namespace SurfaceModes.Harness;

/// <summary>A measured sample as sentences and tables, which the terminal and the page share.</summary>
internal static class SampleWords
{
    private const int MostNamed = 10;

    public static string Opening(Study study, SizesSummary sizes, Summary summary)
    {
        string used = Invariant($"{sizes.Used} of {sizes.Used + sizes.Skipped.Count} rows of sizes were used");
        string bumps = study.Roughness.IsNone() ? "" : Invariant($", with roughness from seed {summary.Seed}");
        return Invariant(
            $"{summary.Particles} particles, by {summary.Method}. {used}, as {Names.Of(sizes.Kind)}s{bumps}."
        );
    }

    /// <summary>The first rows of sizes that were left out, each with its cause.</summary>
    public static IEnumerable<string> LeftOut(SizesSummary? sizes)
    {
        var skipped = sizes?.Skipped ?? [];
        foreach (string row in skipped.Take(MostNamed))
            yield return $"Left out of the sizes is {row}.";
        if (skipped.Count > MostNamed)
            yield return Invariant($"summary.json names the other {skipped.Count - MostNamed}.");
    }

    /// <summary>What was read of the spectrometer's export.</summary>
    public static string Source(MeasuredSummary measured)
    {
        string column = measured.Column is { } known ? $" is {known} of its file, and" : "";
        string range = $"from {Shown(measured.FromNm, "G5")} to {Shown(measured.ToNm, "G5")} nm";
        return $"The measured curve{column} runs {range}.";
    }

    /// <summary>What varies in a sample, by name.</summary>
    public static (string Name, SizeDistribution Distribution)[] Distributions(SizesSummary sizes)
    {
        if (sizes.Kind == SampleKind.Sphere)
            return [("diameter (nm)", sizes.Diameter)];

        string along = sizes.Kind == SampleKind.Disc ? "height (nm)" : "length (nm)";
        return [(along, sizes.Length), ("diameter (nm)", sizes.Diameter), ("aspect ratio", sizes.AspectRatio)];
    }

    public static Table Sizes(SizesSummary sizes)
    {
        static string[] Row((string Name, SizeDistribution Distribution) size) =>
            [
                size.Name,
                Shown(size.Distribution.Statistic.Mean, "G4"),
                Shown(size.Distribution.Statistic.Deviation, "G3"),
            ];

        return new(["size", "mean", "deviation"], [.. Distributions(sizes).Select(Row)]);
    }

    /// <summary>The two tallest peaks, side by side.</summary>
    public static Table Comparison(SpectrumSummary spectrum, MeasuredSummary measured)
    {
        var ours = spectrum.Mean.TallestPeak();
        string model = spectrum.IsRetarded ? "computed, with retardation" : "computed, quasi-static";
        static string Change(double? nm) => nm is { } known ? Numbers.WithSign(known, 1) : "-";
        return new(
            ["tallest peak", "wavelength (nm)", "width (nm)"],
            [
                ["measured", Shown(measured.PeakNm, "0.0"), Shown(measured.WidthNm, "0.0")],
                [model, Shown(ours?.WavelengthNm, "0.0"), Shown(ours?.WidthNm, "0.0")],
                ["difference", Change(ours?.WavelengthNm - measured.PeakNm), Change(ours?.WidthNm - measured.WidthNm)],
            ]
        );
    }

    /// <summary>How much of the mean spectrum's width comes from the differences between the particles.</summary>
    public static string Broadening(Study study, SpectrumSummary spectrum)
    {
        string cause = study.Roughness.IsNone()
            ? "the spread of the sizes"
            : "the spread of the sizes and the roughness";
        if (spectrum.Mean.TallestPeak()?.WidthNm is not { } whole || spectrum.WeightedWidth is not { } single)
            return $"The peaks have no width in this range, so what {cause} adds to it is unknown.";

        double added = Math.Max(0, whole - single);
        return Invariant($"Of the mean spectrum's width of {whole:0.0} nm, a single particle has {single:0.0} nm, ")
            + "on average by extinction. "
            + Invariant($"So {added:0.0} nm, or {100 * added / whole:0}%, comes from {cause}.");
    }

    private static string Shown(double? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "-";
}
