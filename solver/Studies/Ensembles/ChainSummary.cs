using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>A statistic over chains, with its standard error. What too few chains cannot give is null.</summary>
public sealed record ChainStatistic(double? Value, double? StandardError);

/// <summary>How much reaches one body: the squared size of its dipole, over that of the driven one.</summary>
/// <param name="Ideal">In the chain of the base shape.</param>
/// <param name="Low">A sixth of the chains lie below this.</param>
/// <param name="High">A sixth lie above this.</param>
/// <param name="Spread">The standard deviation of its logarithm, in decades.</param>
public sealed record Transmission(double Ideal, ChainStatistic Median, double? Low, double? High, ChainStatistic Spread)
{
    /// <summary>The estimated relative error of the ideal value. Null if there is none.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? IdealErrorEstimate { get; init; }

    /// <summary>The same for the median, the low and the high value, whichever is worst.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? ErrorEstimate { get; init; }

    /// <summary>Whether both estimates are within the tolerance. Null in an earlier release's summary.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? Resolved { get; init; }
}

/// <summary>The transmissions along a chain, at one point of the range or over the whole of it.</summary>
/// <param name="Bodies">From body 1 to the last.</param>
/// <param name="DecayLength">
/// The length over which the transmission falls by a factor e, from the median of each chain's fitted rate. Null if
/// that does not fall.
/// </param>
public sealed record ChainProfile(Transmission[] Bodies, double? IdealDecayLength, ChainStatistic DecayLength);

/// <summary>One scale of a sweep of chains.</summary>
/// <param name="Kept">
/// The median transmission to the last body over the whole range, as a share of the ideal one.
/// </param>
/// <param name="Doubtful">Chains that were flagged, or left out for another cause than an overlap.</param>
public sealed record ChainStep(double Scale, ChainStatistic Kept, int Overlapping, int Doubtful);

/// <summary>How rough the particles may be.</summary>
/// <param name="Share">The share of the ideal transmission that must be left.</param>
/// <param name="Scale">Where it first falls to that, between two steps. Null if it does not within them.</param>
public sealed record ChainSweep(double Share, ChainStatistic Scale, ChainStep[] Steps);

/// <summary>The results for one field.</summary>
/// <param name="Name">"along" or "across".</param>
/// <param name="WholeRange">With the squared dipoles summed over the range.</param>
public sealed record ChainField(string Name, double[] Direction, ChainProfile WholeRange, ChainSweep? Sweep)
{
    /// <summary>
    /// At each of <see cref="ChainSummary.Points"/>. They are stored in the tables, and not in the summary.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<ChainProfile> Profiles { get; init; } = [];
}

/// <summary>What a study of chains found.</summary>
/// <param name="Solved">The chains behind the statistics, flagged ones included.</param>
public sealed record ChainSummary(int Solved, int Overlapping, ChainField[] Fields)
{
    /// <summary>The range: wavelengths if the study has a material, and otherwise values of Re ε.</summary>
    [JsonIgnore]
    public IReadOnlyList<double> Points { get; init; } = [];

    /// <summary>What no standard error counts, in whole sentences.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
