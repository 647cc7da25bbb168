using MathNet.Numerics;

namespace SurfaceModes.Harness;

/// <summary>Reads a table of errors against the degree N, which should fall geometrically.</summary>
internal static class SpectralJudge
{
    // These are conventions, chosen so that the uneven steps of a sound method are not taken for a fault.
    private const double FlatRate = 0.98, Growth = 1.1, Relapse = 100;

    /// <param name="floor">Errors up to this are round-off, or the reference's own uncertainty.</param>
    public static Finding Judge(IReadOnlyList<Sample> samples, Requirement requirement, double floor)
    {
        if (samples.Count == 0 || samples.Any(sample => !double.IsFinite(sample.Error)))
            return new(Convergence.Invalid, "a value is missing or not a number");
        double error = samples[^1].Error;
        string tolerance = Numbers.Magnitude(requirement.Tolerance);
        if (requirement.Expected == Convergence.Matches)
        {
            return samples.All(sample => sample.Error <= requirement.Tolerance)
                ? new(Convergence.Matches, $"every row is within {tolerance}")
                : new(Convergence.Differs, $"a row is off by more than {tolerance}");
        }

        if (error <= floor)
        {
            return error <= requirement.Tolerance
                ? new(Convergence.Converged, $"the error is at the floor of {Numbers.Magnitude(floor)}")
                : new(Convergence.Stalled, $"the tolerance {tolerance} lies under the floor of {Numbers.Magnitude(floor)}, set by round-off or the reference");
        }

        // With inversion symmetry an even degree repeats the odd one before it, which is no stall.
        Sample[] distinct = [.. samples.Where((sample, i) => i == 0 || sample.Resolution > samples[i - 1].Resolution + 1 || sample.Step > 1e-3 * sample.Error)];
        bool frozen = samples.Count >= 3 && samples.TakeLast(2).All(sample => sample.Step <= floor);
        if (frozen || (distinct.Length >= 3 && HasSettled(distinct[^2], distinct[^1])))
            return new(Convergence.AnotherValue, $"the values settle {Numbers.Magnitude(error)} away from the reference");
        return distinct.Length < 3 ? new(Convergence.Unjudged, "fewer than three degrees give different values") : JudgeTrend(distinct, requirement, floor);
    }

    private static Finding JudgeTrend(Sample[] samples, Requirement requirement, double floor)
    {
        var (first, middle, last) = (samples[^3].Error, samples[^2].Error, samples[^1].Error);
        double rate = FitRate(samples.TakeLast(4), floor);
        string falls = Invariant($"the error falls by a factor {rate:0.00} a degree");
        if ((last > middle && middle > first && last > Growth * first) || last > Relapse * Math.Max(floor, samples.Min(sample => sample.Error)))
            return new(Convergence.Diverging, "the error grows with the degree", rate);
        if (FitRate(samples.TakeLast(3), floor) > FlatRate)
            return new(Convergence.Stalled, $"the error has stopped falling near {Numbers.Magnitude(last)}", rate);
        if (rate > requirement.Rate)
            return new(Convergence.TooSlow, Invariant($"{falls}, and the case asks for {requirement.Rate:0.00}"), rate);
        return last > requirement.Tolerance
            ? new(Convergence.TooSlow, $"{falls}, but ends above {Numbers.Magnitude(requirement.Tolerance)}", rate)
            : new(Convergence.Converged, falls, rate);
    }

    // The steps still to come, summed as a geometric series, cannot cover a tenth of the error.
    private static bool HasSettled(Sample before, Sample last)
    {
        double ratio = last.Step / before.Step;
        return ratio < 0.5 && last.Step / (1 - ratio) < 0.1 * last.Error;
    }

    private static double FitRate(IEnumerable<Sample> samples, double floor) =>
        Math.Exp(Fit.Line([.. samples.Select(sample => (double)sample.Resolution)], [.. samples.Select(sample => Math.Log(Math.Max(sample.Error, floor)))]).B);
}
