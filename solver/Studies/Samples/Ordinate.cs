using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>What a spectrometer's curve measures.</summary>
internal enum Ordinate
{
    Unknown,
    Absorbance,
    Transmittance,
    Reflectance,
    Percentage,
    Counts,
}

/// <summary>Tells an absorbance from the other ordinates: by what the file says, or else by the numbers.</summary>
internal static partial class Ordinates
{
    // No spectrometer sees through this absorbance, so larger numbers are percent or counts.
    private const double LargestAbsorbance = 10;

    // A transmittance passes 1 by its noise and its baseline.
    private const double LargestFraction = 1.1;

    /// <summary>What a column's title or a unit mentions. Only <see cref="IsAbsorbance"/> vouches for it.</summary>
    public static Ordinate Named(string title)
    {
        string text = title.Replace('_', ' ').Trim();
        if (Reflectance().IsMatch(text))
            return Ordinate.Reflectance;
        if (Transmittance().IsMatch(text))
            return Ordinate.Transmittance;
        if (Percentage().IsMatch(text))
            return Ordinate.Percentage;
        if (Absorbance().IsMatch(text))
            return Ordinate.Absorbance;
        return Counts().IsMatch(text) ? Ordinate.Counts : Ordinate.Unknown;
    }

    /// <summary>Whether a title as a whole names an absorbance, as "Abs" does and "rods OD 1" does not.</summary>
    public static bool IsAbsorbance(string title) => OnlyAbsorbance().IsMatch(title.Replace('_', ' ').Trim());

    /// <summary>Whether a line states an absorbance, as "A" and "Mode: Abs" do.</summary>
    public static bool StatesAbsorbance(TextRow row) => IsAbsorbance(PartsOf(row).LastOrDefault(""));

    /// <summary>Another ordinate than absorbance that a line states, as "%T" and "Mode: Reflectance" do.</summary>
    public static Ordinate StatedIn(TextRow row)
    {
        string[] parts = PartsOf(row);
        var named = parts.Select(Named).FirstOrDefault(part => part is Ordinate.Transmittance or Ordinate.Reflectance);

        // Settings speak of dark counts in exports of any kind.
        return named == Ordinate.Unknown && OnlyCounts().IsMatch(parts.LastOrDefault("")) ? Ordinate.Counts : named;
    }

    /// <summary>Whether so many values are too large that no saturated readings explain them.</summary>
    public static bool AreTooLarge(double[] values) =>
        5 * values.Count(value => value > LargestAbsorbance) > values.Length;

    /// <summary>
    /// Whether a curve is a fraction with dips, as a transmittance is. A colloid's absorbance has peaks, and falls
    /// towards the red. The shares are empirical.
    /// </summary>
    /// <param name="values">By rising wavelength.</param>
    public static bool LookLikeTransmittance(double[] values)
    {
        double[] sorted = [.. values.Order()];
        double low = sorted[sorted.Length / 50];
        double high = sorted[^(1 + sorted.Length / 50)];
        if (high is < 0.3 or > LargestFraction || low == high)
            return false;

        double Height(double value) => (value - low) / (high - low);
        int lowest = Array.IndexOf(values, sorted[0]);
        bool isClearInRed = Height(values.TakeLast(1 + values.Length / 50).Average()) > 0.75;
        bool hasDip = Height(Math.Min(values[..(lowest + 1)].Max(), values[lowest..].Max())) > 0.25;
        double middle = Height(sorted[sorted.Length / 2]);
        return (isClearInRed && middle > 0.25) || (hasDip && middle > 0.55);
    }

    /// <summary>What is wrong with an ordinate and how to mend it, to follow "is". Null if nothing is.</summary>
    public static string? FlawOf(Ordinate ordinate) =>
        ordinate switch
        {
            Ordinate.Transmittance => "a transmittance. Export the absorbance, which is -log10 of that.",
            Ordinate.Reflectance => "a reflectance, which does not give the extinction. Export an absorbance.",
            Ordinate.Percentage => "a percentage, which is not in proportion to the extinction. Export the absorbance.",
            Ordinate.Counts => "a detector's raw counts. Export the absorbance.",
            _ => null,
        };

    // After any key but the mode, one letter is a name, as in "Operator: R".
    private static string[] PartsOf(TextRow row)
    {
        string[] parts =
        [
            .. AfterKey().Split(row.Text).Select(part => part.Trim('"', '#', ' ')).Where(part => part != ""),
        ];
        bool lettersCount = parts.Length == 1 || row.Text.Contains("mode", StringComparison.OrdinalIgnoreCase);
        return [.. parts.Where(part => lettersCount || part.Length > 1)];
    }

    // The quantity, with at most the path's length before it and an arbitrary unit after it.
    [GeneratedRegex(
        @"^(\d+ ?[mc]m )?(a|abs|absorban(ce|z)|absorption|ext|extin[ck]tion|o\.?d|optical density)\.?"
            + @"([ (\[/,]+(a\.? ?u|arb\.?( units?)?|units?|o\.?d|abs)\.?[)\]]?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OnlyAbsorbance();

    [GeneratedRegex(@"^(ext\b|optical|a$|a ?[(\[/])|\b(abs\b|absor[bp]|extin[ck]|o\.?d\b)", RegexOptions.IgnoreCase)]
    private static partial Regex Absorbance();

    [GeneratedRegex(@"\btra(ns|s)(mi|\b)|% ?T\b|\bT ?[(\[/]? ?%|^T( ?[(\[].*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Transmittance();

    [GeneratedRegex(
        @"\br[eé]fle[ckx]|\brefl\b|% ?R\b|\bR ?[(\[/]? ?%|^R( ?[(\[].*)?$|kubelka|\(1/R\)|\bF\(R\)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Reflectance();

    // "Au 5%" names a sample.
    [GeneratedRegex(@"(?<![\d ]|^\d) *%|^%|\bpercent", RegexOptions.IgnoreCase)]
    private static partial Regex Percentage();

    [GeneratedRegex(@"\b(counts?|cts|cps|intensit\w*|irradiance|dark|scope)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Counts();

    [GeneratedRegex(@"^(raw )?(counts|intensity|scope)( mode)?$", RegexOptions.IgnoreCase)]
    private static partial Regex OnlyCounts();

    [GeneratedRegex(@"[=:;,\t]| {2}")]
    private static partial Regex AfterKey();
}
