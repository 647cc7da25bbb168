using System.Text.RegularExpressions;

namespace SurfaceModes.Harness;

/// <summary>What a verdict rests on. What either certificate does not hold is not compared.</summary>
internal static partial class Basis
{
    // What another processor may do to a number that is computed, as a share of it.
    private const double RoundOff = 1e-9;
    private const double LeastRoundOff = 1e-13;

    // A reference may move by this share of the tolerance, within the two limits above.
    private const double ShareOfTolerance = 0.01;

    // A number in a range check may move by the first share of itself, plus the second share of the range.
    private const double ShareOfValue = 1e-6;
    private const double ShareOfRange = 1e-4;

    // One particle that crosses a threshold moves a standard error by far less than this share of the range.
    private const double ShareOfStatistic = 0.03;

    /// <summary>Each thing that is not as it was.</summary>
    public static IEnumerable<string> Changes(CheckInCase before, CheckInCase after) =>
        OfCase(before.Case, after.Case)
            .Concat(OfCheck(before.Check, after.Check))
            .Concat(OfRange(before.Check, after.Check));

    /// <summary>The same for a statistic, whose range moves a little with its standard error.</summary>
    public static IEnumerable<string> RoughChanges(CheckInCase before, CheckInCase after)
    {
        var ofCase = OfCase(before.Case, after.Case);
        if (before.Check.Band is not { } was || after.Check.Band is not { } now)
            return ofCase;
        double slack = ShareOfStatistic * Math.Min(ScaleOf(was), ScaleOf(now));
        bool Near(double old, double end) => old.Equals(end) || Math.Abs(end - old) <= slack;
        bool isSame = Near(was.Least, now.Least) && Near(was.Most, now.Most) && was.Source == now.Source;
        return isSame ? ofCase : ofCase.Append($"the range: was {was.Describe()}, is {now.Describe()}");
    }

    private static IEnumerable<string> OfCase(CaseResult old, CaseResult now)
    {
        if (old.ShapeToml is { } was && now.ShapeToml is { } shape && !SameShape(was, shape))
            yield return "the shape";
        if (old.Seed != now.Seed)
            yield return "the seed";
        if (old.Claim?.Status != now.Claim?.Status)
            yield return "the claim's status";
    }

    private static IEnumerable<string> OfCheck(CheckResult old, CheckResult now)
    {
        if (old.Reference.Length != now.Reference.Length)
            yield return Moved("the number of values", old.ValueCount, now.ValueCount);
        else if (!SameReference(old, now))
            yield return "the reference";
        if (old.Origin != now.Origin)
            yield return $"the reference's origin: was {Names.Of(old.Origin)}, is {Names.Of(now.Origin)}";
        if (!Same(old.Tolerance, now.Tolerance))
            yield return Moved("the tolerance", old.Tolerance, now.Tolerance);
        if (old.Uncertainty is { } was && now.Uncertainty is { } uncertainty && !SameUncertainty(was, uncertainty))
            yield return Moved("the reference's uncertainty", was, uncertainty);
        if (old.Settings is not null && now.Settings is not null && old.Settings != now.Settings)
            yield return "the quantity's settings";
        if (old.Requirement is { } asked && now.Requirement is { } requirement && Terms(asked) != Terms(requirement))
            yield return "what is expected of the convergence";
    }

    private static IEnumerable<string> OfRange(CheckResult old, CheckResult now)
    {
        if (old.Origin != Origin.Stated || now.Origin != Origin.Stated)
            yield break;

        double slack =
            LeastRoundOff + ShareOfRange * Math.Min(ScaleOf(old.Band ?? now.Band), ScaleOf(now.Band ?? old.Band));
        bool Near(double was, double value) =>
            was.Equals(value)
            || Math.Abs(value - was) <= ShareOfValue * Math.Min(Math.Abs(was), Math.Abs(value)) + slack;

        bool sameBand =
            old.Band is { } from && now.Band is { } to
                ? Near(from.Least, to.Least) && Near(from.Most, to.Most)
                : old.Finest?.Reference == now.Finest?.Reference;
        if (!sameBand)
            yield return $"the range: was {old.Finest?.Reference}, is {now.Finest?.Reference}";
        if (old.Band is not null && now.Band is not null && old.Band.Source != now.Band.Source)
            yield return "who set the range";
        foreach (var was in old.Rows)
        {
            var row = now.Rows.FirstOrDefault(each => each.Resolution == was.Resolution);

            // An error over its bound is a ratio of two small numbers, and moves with the processor's round-off.
            if (row?.Bounded is not null)
                continue;
            if (row is null || !row.Values.SequenceEqual(was.Values, EqualityComparer<double>.Create(Near)))
            {
                yield return Invariant(
                    $"the value at {was.Resolution}: was {was.Value}, is {row?.Value ?? "not there"}"
                );
                yield break;
            }
        }
    }

    // An open range has no width, so its one end stands for its size.
    private static double ScaleOf(Band? band)
    {
        if (band is null)
            return 0;
        return double.IsFinite(band.Width) ? band.Width : Math.Min(Math.Abs(band.Least), Math.Abs(band.Most));
    }

    private static (double, Convergence, double?) Terms(Requirement asked) =>
        (asked.Rate, asked.Expected, asked.LimitError);

    private static string Moved(string what, double old, double now) =>
        $"{what}: was {Numbers.Rounded(old, 6)}, is {Numbers.Rounded(now, 6)}";

    private static bool Same(double old, double now) =>
        old.Equals(now) || Math.Abs(now - old) <= RoundOff * Math.Abs(old);

    // The uncertainty of a reference that we compute is an error estimate, which round-off can move.
    private static bool SameUncertainty(double old, double now) =>
        Math.Abs(now - old) <= ShareOfRange * old + LeastRoundOff;

    private static bool SameReference(CheckResult old, CheckResult now)
    {
        double share = Math.Clamp(ShareOfTolerance * Math.Min(old.Tolerance, now.Tolerance), LeastRoundOff, RoundOff);
        double largest = old.Reference.Select(Math.Abs).DefaultIfEmpty().Max();
        return old.Reference.Zip(now.Reference).All(pair => Math.Abs(pair.First - pair.Second) <= share * largest);
    }

    // The harmonics that are fitted to a mesh carry round-off. Every other number is as it was typed.
    private static bool SameShape(string old, string now)
    {
        static double[] Amplitudes(string shape) =>
            [
                .. Amplitude()
                    .Matches(shape)
                    .Select(match => Numbers.TryParse(match.Value, out double value) ? value : double.NaN),
            ];

        return Amplitude().Replace(old, "") == Amplitude().Replace(now, "")
            && Amplitudes(old).Zip(Amplitudes(now)).All(pair => Math.Abs(pair.First - pair.Second) <= RoundOff);
    }

    [GeneratedRegex(@"(?<=amplitude = )\S+")]
    private static partial Regex Amplitude();
}
