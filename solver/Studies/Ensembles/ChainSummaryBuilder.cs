using MathNet.Numerics;

namespace SurfaceModes.Studies;

/// <summary>
/// Gathers a study of chains. A median needs every value at once, so the range is taken in parts that fit a fixed
/// memory, with one pass over the results for each.
/// </summary>
/// <param name="results">They are read more than once.</param>
internal sealed class ChainSummaryBuilder(Study study, Chain chain, IEnumerable<ParticleResult> results)
{
    private readonly ChainOutcome ideal = new ChainSolver(study, chain).Ideal();
    private readonly double[] points = chain.Scan?.Values() ?? study.Light?.Wavelengths ?? [];

    /// <summary>How many transmissions and errors are in memory at once.</summary>
    public int ValuesAtOnce { get; init; } = 1_000_000;

    private IEnumerable<ChainOutcome> Outcomes => results.Select(result => result.Chain).OfType<ChainOutcome>();

    /// <summary>
    /// The scale at which a falling curve first reaches a share, taken as exponential between steps. Null if it stays
    /// above that.
    /// </summary>
    public static double? Crossing(IEnumerable<(double Scale, double? Kept)> curve, double share)
    {
        // With no roughness the chain is the ideal one.
        (double Scale, double Kept) before = (0, 1);
        foreach (var (scale, found) in curve)
        {
            if (found is not { } kept)
                return null;
            if (kept < share)
            {
                return double.Lerp(
                    before.Scale,
                    scale,
                    Math.Log(before.Kept / share) / (Math.Log(before.Kept) - OverChains.LogOf(kept))
                );
            }

            before = (scale, kept);
        }

        return null;
    }

    public ChainSummary Build()
    {
        var brief = Outcomes.Select(outcome => (outcome.State, outcome.Sweep, outcome.IsUnchecked)).ToList();
        int solved = brief.Count(each => each.State is ChainState.Solved or ChainState.Flagged);
        ChainField FieldOf((string Name, Vector3D Direction) unit, int field)
        {
            int?[] places = [.. Enumerable.Range(0, points.Length).Cast<int?>(), null];
            int atOnce = Math.Max(1, ValuesAtOnce / (2 * chain.Count * Math.Max(1, solved)));
            ChainProfile[] profiles = [.. places.Chunk(atOnce).SelectMany(part => Profiles(field, part))];
            var sweep = study.Sweep is { } asked ? SweepOf(asked, field, [.. brief.Select(each => each.Sweep)]) : null;
            return new(unit.Name, unit.Direction.ToArray(), profiles[^1], sweep) { Profiles = profiles[..^1] };
        }

        int overlapping = brief.Count(each => each.State == ChainState.Overlapping);
        ChainField[] fields = [.. chain.Fields().Select(FieldOf)];
        return new(solved, overlapping, fields)
        {
            Points = points,
            Warnings = [.. OfAccuracy(fields, brief.Count(each => each.IsUnchecked)), .. OfModel()],
        };
    }

    private static double? LengthOf(double? rate) => rate > 0 ? 1 / rate : null;

    private static double? Known(double estimate) => estimate < Math.Sqrt(ChainOutcome.UnknownError) ? estimate : null;

    private IEnumerable<string> OfAccuracy(ChainField[] fields, int notChecked)
    {
        if (notChecked > 0)
        {
            yield return Invariant($"An earlier release solved {notChecked} of the chains, and did not check their ")
                + "transmissions. They count as not resolved. To solve them again, run the study in a new folder.";
        }

        if (ideal.State == ChainState.Flagged)
            yield return "The ideal chain itself misses the tolerance. Raise 'degree', or widen the gaps.";
        if (fields.SelectMany(field => field.WholeRange.Bodies).Any(to => to.Resolved != true))
            yield return "Transmissions over the whole range that are marked * are not resolved to the tolerance.";

        Transmission[] rows = [.. fields.SelectMany(field => field.Profiles).SelectMany(profile => profile.Bodies)];
        if (rows.Count(to => to.Resolved != true) is > 0 and var unresolved)
        {
            yield return Invariant($"At single points of the range, {unresolved} of the {rows.Length} transmissions ")
                + "are not resolved to the tolerance. They are marked in transmission.csv and in the plots.";
        }
    }

    private IEnumerable<string> OfModel()
    {
        if (chain.Scan is { } scan && points.Length > 1 && scan.Step > 2 * scan.Loss)
            yield return "The step in eps is over twice the loss, so peaks may fall between the points.";
        if (study.Light is not { } light)
            yield break;

        if (light.WhyTooLarge(chain.Of(study.Smooth())) is { } cause)
        {
            yield return $"The chain is too long for the quasi-static limit: {cause} one particle. "
                + "Retardation changes the coupling along it, and no error estimate covers that.";
        }

        if (light.SizeWarning(study.Smooth()) is { } ofOne)
            yield return $"Of each particle alone: {ofOne}";
    }

    private IEnumerable<ChainProfile> Profiles(int field, int?[] places)
    {
        var solved = Outcomes.Where(outcome => outcome.Values.Length > 0);
        Estimated[][] byChain =
        [
            .. solved.Select(outcome => Array.ConvertAll(places, place => RowOf(outcome, field, place))),
        ];
        return places.Select((place, k) => ProfileOf(RowOf(ideal, field, place), [.. byChain.Select(rows => rows[k])]));
    }

    private Estimated RowOf(ChainOutcome outcome, int field, int? place) =>
        new(outcome.Row(chain, field, place), outcome.Errors(chain, field, place));

    private ChainProfile ProfileOf(Estimated ofIdeal, Estimated[] rows)
    {
        Transmission To(int body)
        {
            var values = new OverChains(rows.Select(row => row.Values[body]));
            double ofRough = values.ErrorOfQuantiles([.. rows.Select(row => (row.Values[body], row.Errors[body]))]);
            return new(ofIdeal.Values[body], values.Median, values.Low, values.High, values.Spread)
            {
                IdealErrorEstimate = Known(ofIdeal.Errors[body]),
                ErrorEstimate = rows.Length == 0 ? null : Known(ofRough),
                Resolved = Math.Max(ofIdeal.Errors[body], ofRough) <= study.Method.Tolerance,
            };
        }

        var (rate, error) = new OverChains(rows.Select(row => RateOf(row.Values)).OfType<double>()).Median;
        double? length = LengthOf(rate);
        Transmission[] bodies = [.. Enumerable.Range(0, chain.Count - 1).Select(To)];
        return new(bodies, LengthOf(RateOf(ofIdeal.Values)), new(length, error * length * length));
    }

    // Minus the least-squares slope of ln T against the distance. The first body is driven, and is no part of the
    // decay.
    private double? RateOf(double[] transmissions)
    {
        if (transmissions.Length < 2)
            return null;
        double[] distances = [.. transmissions.Select((_, k) => k * chain.Spacing)];
        return -Fit.Line(distances, Array.ConvertAll(transmissions, OverChains.LogOf)).B;
    }

    private ChainSweep SweepOf(Sweep sweep, int field, ChainAtScale[][] byChain)
    {
        double ofIdeal = ideal.Condensed(chain).ToLast[field];
        ChainStep StepAt(double scale, int k)
        {
            ChainAtScale[] chains = [.. byChain.Select(each => each[k])];
            var kept = chains
                .Where(each => each.ToLast.Length > 0 && ofIdeal > 0)
                .Select(each => each.ToLast[field] / ofIdeal);
            int overlapping = chains.Count(each => each.State == ChainState.Overlapping);
            int doubtful = chains.Count(each => each.State is ChainState.Flagged or ChainState.LeftOut);
            return new(scale, new OverChains(kept).Median, overlapping, doubtful);
        }

        ChainStep[] steps = [.. sweep.Scales.Select(StepAt)];
        double? Moved(int errors) =>
            Crossing(
                steps.Select(step =>
                    (step.Scale, errors == 0 ? step.Kept.Value : step.Kept.Value + errors * step.Kept.StandardError)
                ),
                sweep.Share
            );

        // The same chains are behind every step, so their errors move the whole curve together.
        double? scale = Moved(0);
        double? error = (Moved(1) - Moved(-1)) / 2 ?? scale - Moved(-1);
        return new(sweep.Share, new(scale, scale is null ? null : error), steps);
    }

    /// <summary>One chain's transmissions to its later bodies, with their relative errors.</summary>
    private sealed record Estimated(double[] Values, double[] Errors);
}
