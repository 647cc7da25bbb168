using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

internal enum Verdict
{
    Pass,

    /// <summary>The check falls short exactly as its case declares.</summary>
    Limit,

    Fail,
}

/// <summary>What a passing check shows.</summary>
internal enum Evidence
{
    /// <summary>The result is right.</summary>
    Accuracy,

    /// <summary>Two separate computations give the same result.</summary>
    Agreement,

    /// <summary>A method approaches its own finer result. That is no proof of accuracy.</summary>
    SelfConvergence,

    /// <summary>The result obeys a symmetry or a sum rule.</summary>
    Law,

    /// <summary>The result is what it was before. That is no proof of accuracy.</summary>
    Regression,
}

/// <summary>The parts of a report.</summary>
internal enum Section
{
    Cases,
    Properties,
    Spectra,
    Ensembles,
    Goldens,
    Paper,
}

/// <summary>How a claim of the paper fares.</summary>
internal enum ClaimStatus
{
    Reproduced,

    /// <summary>It holds once a misprint is mended.</summary>
    Corrected,

    NotReproduced,
}

/// <summary>What we find about a claim. Its checks hold us to the finding, so they pass when we disagree with the paper too.</summary>
internal sealed record Claim(ClaimStatus Status, string Finding);

/// <summary>One row of a convergence table.</summary>
/// <param name="Resolution">The degree N, or another solver's number of unknowns.</param>
/// <param name="Value">The number that stands for <paramref name="Values"/> in the table.</param>
/// <param name="Rate">Observed since the row before.</param>
internal sealed record Row(int Resolution, string Value, string Reference, double Error, double? Rate, double? E1, double? E2, double[] Values);

/// <summary>The limit that another solver converges to: its error, and the spread between fits.</summary>
internal sealed record ExtrapolatedLimit(double Error, double Uncertainty);

/// <summary>A judged convergence table.</summary>
internal sealed record CheckResult(
    string Quantity,
    string Method,
    Origin Origin,
    Evidence Evidence,
    double Tolerance,
    double Floor,
    Verdict Verdict,
    Convergence Convergence,
    string Reason,
    double? Rate,
    double[] Reference,
    IReadOnlyList<Row> Rows)
{
    /// <summary>Whether the rows count another solver's unknowns, and their rates are orders in the mesh width.</summary>
    public bool ByUnknowns { get; init; }

    public ExtrapolatedLimit? Limit { get; init; }

    [JsonIgnore]
    public string Name => $"{Quantity} [{Method}]";

    [JsonIgnore]
    public Row? Finest => Rows.Count > 0 ? Rows[^1] : null;
}

/// <summary>A case's results. A case with no checks fails.</summary>
internal sealed record CaseResult(string Name, Section Section, string Title, string Source, IReadOnlyList<CheckResult> Checks)
{
    public bool Passed => Checks.Count > 0 && Checks.All(check => check.Verdict != Verdict.Fail);

    /// <summary>The seed, if random numbers were used.</summary>
    public long? Seed { get; init; }

    public Claim? Claim { get; init; }

    /// <summary>Lines to show as they are, such as the shape file of a counterexample.</summary>
    public string? Details { get; init; }

    [JsonIgnore]
    public Shape? Shape { get; init; }

    [JsonIgnore]
    public IReadOnlyList<Figure> Figures { get; init; } = [];
}
