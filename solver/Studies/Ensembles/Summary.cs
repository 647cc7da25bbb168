using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>The statistics of a set of resonances.</summary>
/// <param name="Polarizability">|αE| over that of the sphere of equal volume on its resonance.</param>
internal sealed record ResonanceStatistics(Statistic Eps, Statistic Polarizability, Statistic Angle);

/// <summary>The paper's histograms.</summary>
internal sealed record Histograms(Histogram EpsOfAll, Histogram PolarizabilityOfLargest, Histogram AngleOfAll, Histogram AngleOfLargest);

internal sealed record LeftOutParticle(int Particle, string Reason);

/// <summary>One scale of a sweep.</summary>
/// <param name="Share">Of all cases, those within the bounds.</param>
/// <param name="Doubtful">Cases that were discarded, flagged or no valid shape. Of these only flagged ones can count as within.</param>
internal sealed record SweepStep(double Scale, double Share, double? StandardError, long Doubtful);

/// <param name="LargestScale">The largest scale that meets the share, as all below it do. Null if the first does not.</param>
internal sealed record SweepSummary(double? LargestScale, Sweep Bounds, SweepStep[] Steps);

/// <summary>What a study found. It is stored as <c>summary.json</c>.</summary>
/// <param name="Cases">Particles times fields, left-out particles included.</param>
/// <param name="Flagged">Particles on which auto missed its tolerance. They are in <paramref name="Accepted"/> and in <paramref name="Largest"/>.</param>
/// <param name="Largest">Each accepted case's largest resonance.</param>
/// <param name="All">Every resonance of the accepted cases.</param>
internal sealed record Summary(
    int Format,
    string Method,
    long Seed,
    string Shard,
    int Particles,
    long Cases,
    long Accepted,
    double? AcceptanceError,
    int Flagged,
    ResonanceStatistics Largest,
    ResonanceStatistics LargestUnflagged,
    ResonanceStatistics All,
    SweepSummary? Sweep,
    Histograms Histograms,
    IReadOnlyList<LeftOutParticle> LeftOut)
{
    /// <inheritdoc cref="Study.FitError"/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MeshFitError { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SpectrumSummary? Spectrum { get; init; }

    /// <param name="results">In order of index. They are read more than once.</param>
    public static Summary Of(Study study, Shard shard, IEnumerable<ParticleResult> results)
    {
        ResonanceTallies largest = new(), unflagged = new(), all = new();
        Tally acceptance = new();
        Tally[] shares = [.. (study.Sweep?.Scales ?? []).Select(_ => new Tally())];
        void Feed(ParticleResult result, Action<Tally, double[]> pass)
        {
            CaseOutcome[] kept = [.. result.Cases.Where(outcome => outcome.Accepted)];
            Resonance[] peaks = [.. kept.Select(outcome => outcome.Largest)];
            largest.Feed(peaks, pass);
            unflagged.Feed(result.Flagged ? [] : peaks, pass);
            all.Feed([.. kept.SelectMany(outcome => outcome.Resonances)], pass);
            pass(acceptance, [(double)kept.Length / study.Fields]);
            foreach (var (tally, count) in shares.Zip(result.Sweep))
                pass(tally, [(double)count.Kept / study.Fields]);
        }

        (int particles, int flagged, long accepted) = (0, 0, 0);
        List<LeftOutParticle> leftOut = [];
        var swept = new (long Kept, long Doubtful)[shares.Length];
        foreach (var result in results)
        {
            Feed(result, (tally, values) => tally.Measure(values));
            (particles, flagged, accepted) = (particles + 1, flagged + (result.Flagged ? 1 : 0), accepted + result.Cases.Count(outcome => outcome.Accepted));
            swept = [.. swept.Zip(result.Sweep, (sum, count) => (sum.Kept + count.Kept, sum.Doubtful + count.Doubtful))];
            if (result.LeftOut is { } reason)
                leftOut.Add(new(result.Index, reason));
        }

        foreach (var result in results)
            Feed(result, (tally, values) => tally.Spread(values));

        long cases = (long)particles * study.Fields;
        SweepStep[] steps = [.. (study.Sweep?.Scales ?? []).Select((scale, k) => new SweepStep(scale, (double)swept[k].Kept / Math.Max(1, cases), shares[k].ToStatistic().StandardError, swept[k].Doubtful))];
        return new(
            ResultFolder.Format,
            study.Method.ToString(),
            study.Seed,
            shard.ToString(),
            particles,
            cases,
            accepted,
            acceptance.ToStatistic().StandardError,
            flagged,
            largest.ToStatistics(),
            unflagged.ToStatistics(),
            all.ToStatistics(),
            study.Sweep is { } bounds ? new(steps.TakeWhile(step => step.Share >= bounds.Share).LastOrDefault()?.Scale, bounds, steps) : null,
            new(all.Eps.ToHistogram(), largest.Polarizability.ToHistogram(), all.Angle.ToHistogram(), largest.Angle.ToHistogram()),
            leftOut)
        { MeshFitError = study.FitError, Spectrum = SpectrumSummary.Of(study, results) };
    }

    /// <summary>Runs a study in memory.</summary>
    public static Summary Of(Study study) =>
        Of(study, Studies.Shard.Whole, [.. Enumerable.Range(0, study.Particles).AsParallel().AsOrdered().Select(new ParticleSolver(study).Solve)]);

    private sealed class ResonanceTallies
    {
        public Tally Eps { get; } = new();

        public Tally Polarizability { get; } = new();

        public Tally Angle { get; } = new((0, Math.PI / 2));

        public void Feed(Resonance[] peaks, Action<Tally, double[]> pass)
        {
            pass(Eps, Array.ConvertAll(peaks, peak => peak.Eps));
            pass(Polarizability, Array.ConvertAll(peaks, peak => peak.Polarizability));
            pass(Angle, Array.ConvertAll(peaks, peak => peak.Angle));
        }

        public ResonanceStatistics ToStatistics() => new(Eps.ToStatistic(), Polarizability.ToStatistic(), Angle.ToStatistic());
    }
}
