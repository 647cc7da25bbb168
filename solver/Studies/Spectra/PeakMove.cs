namespace SurfaceModes.Studies;

/// <summary>What the correction for retardation does to one quasi-static peak.</summary>
/// <param name="After">Null if it leaves the range, or is no peak any more.</param>
internal sealed record PeakMove(SpectralPeak Before, SpectralPeak? After)
{
    /// <summary>A peak under this share of the greatest extinction decides nothing.</summary>
    public const double Minor = 0.05;

    // Less than this is within what a spectrometer and a material's table agree to.
    private const double LeastShiftNm = 2;
    private const double LeastChangeOfHeight = 0.05;

    // The correction is turned on in so many steps, so that a peak is not taken for its neighbour.
    private const int Steps = 16;

    public bool Matters =>
        After is null
        || Math.Abs(After.WavelengthNm - Before.WavelengthNm) > LeastShiftNm
        || Math.Abs(After.ExtinctionNm2 / Before.ExtinctionNm2 - 1) > LeastChangeOfHeight;

    /// <summary>The peak, as part of a sentence.</summary>
    public string Subject => Invariant($"the peak at {Before.WavelengthNm:0.0} nm");

    /// <summary>The moves that a user should know of, the tallest peak's first.</summary>
    /// <param name="corrected">The spectrum with a share of the correction, from 0 to 1.</param>
    public static PeakMove[] ThatMatter(Spectrum quasiStatic, Func<double, Spectrum> corrected)
    {
        double greatest = quasiStatic.Extinction().Max();
        return
        [
            .. Of(quasiStatic, corrected)
                .Where(move => move.Matters && move.Before.ExtinctionNm2 >= Minor * greatest)
                .OrderByDescending(move => move.Before.ExtinctionNm2),
        ];
    }

    /// <summary>As what follows "Retardation would".</summary>
    /// <param name="doubt">The relative error of the corrected height.</param>
    public string InWords(double doubt)
    {
        if (After is null)
            return $"move {Subject} out of this range, or merge it with a slope";

        double shift = After.WavelengthNm - Before.WavelengthNm;
        double ratio = After.ExtinctionNm2 / Before.ExtinctionNm2;
        return Invariant($"move {Subject} by {Numbers.WithSign(shift, 1)} nm, to {After.WavelengthNm:0.0} nm, ")
            + $"and change its height by {Percent(100 * (ratio - 1), 100 * ratio * doubt)}";
    }

    // A change within its doubt has no known sign.
    private static string Percent(double change, double doubt) =>
        Math.Abs(change) > doubt
            ? Invariant($"{Numbers.WithSign(change, 0)}%, give or take {Math.Ceiling(doubt)}%")
            : Invariant($"up to {Math.Ceiling(Math.Abs(change) + doubt)}% either way");

    private static PeakMove[] Of(Spectrum quasiStatic, Func<double, Spectrum> corrected)
    {
        var before = quasiStatic.Peaks();
        if (before.Length == 0)
            return [];

        Spectrum[] steps = [.. Enumerable.Range(1, Steps).Select(step => corrected((double)step / Steps))];
        double[][] curves = [.. steps.Select(step => step.Extinction())];
        var after = steps[^1].Peaks();
        PeakMove Follow(SpectralPeak peak)
        {
            int top = curves.Aggregate(quasiStatic.IndexOf(peak), Climb);
            return new(peak, after.FirstOrDefault(moved => Math.Abs(quasiStatic.IndexOf(moved) - top) <= 1));
        }

        return [.. before.Select(Follow)];
    }

    // A kink of a measured table can be a small summit of its own, so it looks a few points further.
    private static int Climb(int start, double[] curve)
    {
        int reach = Math.Max(1, curve.Length / 100);
        int first = Math.Max(0, start - reach);
        int last = Math.Min(curve.Length - 1, start + reach);
        int highest = Enumerable.Range(first, last - first + 1).MaxBy(i => curve[i]);
        return curve[highest] > curve[start] ? Climb(highest, curve) : start;
    }
}
