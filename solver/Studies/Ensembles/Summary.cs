using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>The statistics of a set of resonances.</summary>
/// <param name="Polarizability">|αE| over that of the sphere of equal volume on its resonance.</param>
public sealed record ResonanceStatistics(Statistic Eps, Statistic Polarizability, Statistic Angle);

/// <summary>The paper's histograms.</summary>
public sealed record Histograms(
    Histogram EpsOfAll,
    Histogram PolarizabilityOfLargest,
    Histogram AngleOfAll,
    Histogram AngleOfLargest
);

/// <summary>A particle that was no valid shape, or that the method could not solve.</summary>
public sealed record LeftOutParticle(int Particle, string Reason);

/// <summary>One scale of a sweep.</summary>
/// <param name="Share">Of all cases, those within the bounds.</param>
/// <param name="Doubtful">
/// Cases that were discarded, flagged or no valid shape. Of these only flagged ones can count as within.
/// </param>
public sealed record SweepStep(double Scale, double Share, double? StandardError, long Doubtful);

/// <summary>What a sweep of the roughness found.</summary>
/// <param name="LargestScale">
/// The largest scale that meets the share, as all below it do. Null if the first does not.
/// </param>
public sealed record SweepSummary(double? LargestScale, Sweep Bounds, SweepStep[] Steps);

/// <summary>What a study found. It is stored as <c>summary.json</c>.</summary>
/// <param name="Cases">Particles times fields, left-out particles included.</param>
/// <param name="Flagged">
/// Particles on which auto missed its tolerance. They are in <paramref name="Accepted"/> and in
/// <paramref name="Largest"/>.
/// </param>
/// <param name="Largest">Each accepted case's largest resonance.</param>
/// <param name="All">Every resonance of the accepted cases.</param>
public sealed record Summary(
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
    IReadOnlyList<LeftOutParticle> LeftOut
)
{
    /// <summary>Of this file, and of the table of resonances beside it.</summary>
    internal const int NewestFormat = 1;

    /// <summary>If the base shape is fitted to a mesh, that fit's error.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? MeshFitError { get; init; }

    /// <summary>Null if the study has no material, or no particle was accepted.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SpectrumSummary? Spectrum { get; init; }

    /// <summary>
    /// Null unless the study is of chains. Then a particle above stands for a chain, and there are no resonances.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public ChainSummary? Chain { get; init; }

    /// <summary>Null unless the particles come from a table of sizes.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public SizesSummary? Sizes { get; init; }

    /// <param name="results">In order of index. They are read more than once.</param>
    internal static Summary Of(Study study, Shard shard, IEnumerable<ParticleResult> results)
    {
        var summary = new SummaryBuilder(study).Build(shard, results);
        if (study.Chain is not { } chain)
            return summary;

        var ofChains = new ChainSummaryBuilder(study, chain, results).Build();
        return summary with
        {
            Accepted = (long)study.Fields * ofChains.Solved,
            AcceptanceError = null,
            Sweep = null,
            Chain = ofChains,
        };
    }

    /// <summary>Runs a study in memory.</summary>
    internal static Summary Of(Study study)
    {
        var indices = Enumerable.Range(0, study.Particles).AsParallel().AsOrdered();
        return Of(study, Studies.Shard.Whole, [.. indices.Select(new ParticleSolver(study).Solve)]);
    }
}
