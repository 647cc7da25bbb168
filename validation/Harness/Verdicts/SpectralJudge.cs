using MathNet.Numerics;

namespace SurfaceModes.Harness;

/// <summary>
/// Reads a table of errors against the degree N, which should fall geometrically. Where the table meets its
/// requirement, <see cref="SequenceJudge"/> then says whether it is shown right.
/// </summary>
internal static class SpectralJudge
{
    // These are conventions, chosen so that the uneven steps of a sound method are not taken for a fault.
    private const double FlatRate = 0.98;
    private const double RepeatShare = 1e-3;
    private const double SettledRatio = 0.5;
    private const double SettledShare = 0.1;
    private const double Growth = 1.1;
    private const double Relapse = 100;

    /// <param name="floor">Errors up to this are round-off, or the reference's own uncertainty.</param>
    public static Finding Judge(IReadOnlyList<Sample> samples, Requirement requirement, double floor)
    {
        if (!PassRule.HasAnswers([.. samples.Select(sample => sample.Error)]))
            return PassRule.NoAnswer;

        double error = samples[^1].Error;
        if (requirement.Expected == Convergence.Matches)
            return JudgeMatch(samples, requirement.Tolerance);
        if (error <= floor)
            return JudgeFloor(error, requirement.Tolerance, floor);

        Sample[] distinct = [.. DistinctRows(samples).Select(row => samples[row])];
        bool frozen = samples.Count >= 3 && samples.TakeLast(2).All(sample => sample.Step <= floor);
        if (frozen || (distinct.Length >= 3 && HasSettled(distinct[^2], distinct[^1])))
        {
            return new(
                Convergence.AnotherValue,
                $"the values settle {Numbers.Magnitude(error)} away from the reference"
            );
        }

        if (distinct.Length < 3)
            return new(Convergence.Unjudged, "fewer than three degrees give different values");
        return JudgeRate(distinct, requirement, floor);
    }

    /// <summary>
    /// The rows that count: with inversion symmetry an even degree repeats the odd one, which is no stall.
    /// </summary>
    public static IEnumerable<int> DistinctRows(IReadOnlyList<Sample> samples)
    {
        bool Repeats(int row) =>
            row > 0
            && samples[row].Resolution == samples[row - 1].Resolution + 1
            && samples[row].Step <= RepeatShare * samples[row].Error;

        return Enumerable.Range(0, samples.Count).Where(row => !Repeats(row));
    }

    private static Finding JudgeMatch(IReadOnlyList<Sample> samples, double tolerance) =>
        samples.All(sample => sample.Error <= tolerance)
            ? new(Convergence.Matches, $"every row is within {Numbers.Magnitude(tolerance)}")
            : new(Convergence.Differs, $"a row is off by more than {Numbers.Magnitude(tolerance)}");

    private static Finding JudgeFloor(double error, double tolerance, double floor)
    {
        string theFloor = $"the floor of {Numbers.Magnitude(floor)}";
        if (error <= tolerance)
            return new(Convergence.Converged, $"the error is at {theFloor}");

        string reason = $"the tolerance {Numbers.Magnitude(tolerance)} lies under {theFloor}";
        return new(Convergence.Stalled, reason + ", set by round-off or the reference");
    }

    private static Finding JudgeRate(Sample[] samples, Requirement requirement, double floor)
    {
        double[] errors = [.. samples.Select(sample => sample.Error)];
        double rate = FitRate(samples.TakeLast(4), floor);
        string falls = Invariant($"the error falls by a factor {rate:0.00} a degree");
        if (GrewTwice(errors) || errors[^1] > Relapse * Math.Max(floor, errors.Min()))
            return new(Convergence.Diverging, "the error grows with the degree", rate);
        if (FitRate(samples.TakeLast(3), floor) > FlatRate)
        {
            return new(
                Convergence.Stalled,
                $"the error has stopped falling near {Numbers.Magnitude(errors[^1])}",
                rate
            );
        }

        if (rate > requirement.Rate)
            return new(Convergence.TooSlow, Invariant($"{falls}, and the case asks for {requirement.Rate:0.00}"), rate);
        if (errors[^1] > requirement.Tolerance)
        {
            return new(
                Convergence.TooSlow,
                $"{falls}, but ends above {Numbers.Magnitude(requirement.Tolerance)}",
                rate
            );
        }

        return new(Convergence.Converged, falls, rate);
    }

    private static bool GrewTwice(double[] errors) =>
        errors is [.., var first, var middle, var last] && last > middle && middle > first && last > Growth * first;

    // The steps still to come, summed as a geometric series, cannot cover a tenth of the error.
    private static bool HasSettled(Sample before, Sample last)
    {
        double ratio = last.Step / before.Step;
        return ratio < SettledRatio && last.Step / (1 - ratio) < SettledShare * last.Error;
    }

    private static double FitRate(IEnumerable<Sample> samples, double floor)
    {
        double[] degrees = [.. samples.Select(sample => (double)sample.Resolution)];
        double[] logErrors = [.. samples.Select(sample => Math.Log(Math.Max(sample.Error, floor)))];
        return Math.Exp(Fit.Line(degrees, logErrors).B);
    }
}
