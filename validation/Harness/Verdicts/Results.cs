using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

/// <summary>What a passing check shows.</summary>
internal enum Evidence
{
    /// <summary>The result is right.</summary>
    Accuracy,

    /// <summary>Two separate computations give the same result.</summary>
    Agreement,

    /// <summary>Another program's run of the same scheme at the same degree agrees. That is no accuracy.</summary>
    SameScheme,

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

/// <summary>What we find about a claim. Its checks hold us to the finding.</summary>
internal sealed record Claim(ClaimStatus Status, string Finding);

/// <summary>One row of a convergence table.</summary>
/// <param name="Resolution">The degree N, or another solver's number of unknowns.</param>
/// <param name="Value">The number that stands for <paramref name="Values"/> in the table.</param>
/// <param name="Rate">Observed since the row before.</param>
internal sealed record Row(
    int Resolution,
    string Value,
    string Reference,
    double Error,
    double? Rate,
    double? E1,
    double? E2,
    double[] Values
)
{
    /// <summary>Which of several numbers <see cref="Value"/> is.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Entry { get; init; }

    /// <summary>That number's own relative error, where <see cref="Error"/> is the norm of several.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? EntryError { get; init; }

    /// <summary>Of a statistic.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? StandardError { get; init; }

    /// <summary>Where the value is a true error over its bound.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public BoundedErrors? Bounded { get; init; }

    /// <summary>Those of our own method at this degree.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Unknowns { get; init; }

    /// <summary>The time at this resolution, for all that its case asks. No verdict rests on it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Seconds { get; init; }

    public static Row Of(int resolution, ShownEntry shown, double error, double[] values) =>
        new(resolution, shown.Value, shown.Reference, error, Rate: null, E1: null, E2: null, values)
        {
            Entry = shown.Name,
            EntryError = shown.Error,
        };
}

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
    IReadOnlyList<Row> Rows
)
{
    /// <summary>
    /// Whether the rows count another solver's unknowns, and their rates are orders in the mesh width.
    /// </summary>
    public bool ByUnknowns { get; init; }

    public ExtrapolatedLimit? Limit { get; init; }

    /// <summary>What was asked of a table across the degree.</summary>
    public Requirement? Requirement { get; init; }

    /// <summary>The uncertainty that the case states for its reference.</summary>
    public double? Uncertainty { get; init; }

    /// <summary>The quantity's settings in full, where <see cref="Quantity"/> rounds them or leaves them out.</summary>
    public string? Settings { get; init; }

    /// <summary>The range that the value is held to, in place of a reference.</summary>
    public Band? Band { get; init; }

    /// <summary>Another program's figure for a statistic. Only the last row is held to it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Measured? Independent { get; init; }

    /// <summary>How far the reference's printed digits may be off, in the measure of the error.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Rounding { get; init; }

    /// <summary>What the error is, in a sentence, unless it is simply the relative error of one number.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ErrorInWords { get; init; }

    /// <summary>The quantity's own label, where the title adds to it. Certificates are paired by this.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? PairedBy { get; init; }

    /// <summary>
    /// Whether a baseline holds only the verdict and the range of this check, and none of its values.
    /// </summary>
    [JsonIgnore]
    public bool IsVerdictOnly { get; init; }

    /// <summary>Where it stands in its case's file.</summary>
    [JsonIgnore]
    public int? Line { get; init; }

    [JsonIgnore]
    public string Name => $"{Quantity} [{Method}]";

    [JsonIgnore]
    public Row? Finest => Rows.Count > 0 ? Rows[^1] : null;

    /// <summary>How many numbers are checked. Another solver's are complex, and count once.</summary>
    [JsonIgnore]
    public int ValueCount => ByUnknowns ? Reference.Length / 2 : Reference.Length;

    /// <summary>The same check under another title. It still pairs with its earlier self.</summary>
    public CheckResult Retitled(string title) => this with { Quantity = title, PairedBy = PairedBy ?? Quantity };

    /// <summary>A check that fails before any row is computed.</summary>
    public static CheckResult Unrun(string quantity, string method, Convergence convergence, string cause) =>
        new(quantity, method, Origin.Exact, Evidence.Agreement, 0, 0, Verdict.Fail, convergence, cause, null, [], []);
}

/// <summary>Where a case is written down.</summary>
/// <param name="Path">As the user gave it, or for a built-in case from the top of this project's repository.</param>
internal sealed record CaseFilePath(string Path, bool IsBuiltIn);

/// <summary>A case's results. A case with no checks fails.</summary>
internal sealed record CaseResult(
    string Name,
    Section Section,
    string Title,
    string Source,
    IReadOnlyList<CheckResult> Checks
)
{
    private readonly CaseFamily? family;

    public bool Passed => Checks.Count > 0 && Checks.All(check => check.Verdict != Verdict.Fail);

    /// <summary>Unless it is given, the section decides.</summary>
    public CaseFamily Family
    {
        get => family ?? CaseFamilies.Of(Section);
        init => family = value;
    }

    /// <summary>The worst of its checks' verdicts.</summary>
    [JsonIgnore]
    public Verdict Verdict => Passed ? Checks.Max(check => check.Verdict) : Verdict.Fail;

    /// <summary>The command that runs this case alone.</summary>
    [JsonIgnore]
    public string? Rerun { get; init; }

    [JsonIgnore]
    public CaseFilePath? File { get; init; }

    /// <summary>How long the case took.</summary>
    [JsonIgnore]
    public double Seconds { get; init; }

    /// <summary>The seed, if random numbers were used.</summary>
    public long? Seed { get; init; }

    public Claim? Claim { get; init; }

    /// <summary>Lines to show as they are, such as the shape file of a counterexample.</summary>
    public string? Details { get; init; }

    [JsonIgnore]
    public Particle? Particle { get; init; }

    /// <summary>The shape as a case file would give it.</summary>
    public string? ShapeToml { get; init; }

    [JsonIgnore]
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>This result, in which no check of a claim that does not reproduce counts as a pass.</summary>
    public CaseResult WithFindingsApart()
    {
        static CheckResult AsFinding(CheckResult check) =>
            check.Verdict == Verdict.Pass ? check with { Verdict = Verdict.Finding } : check;

        return Claim?.Status == ClaimStatus.NotReproduced ? this with { Checks = [.. Checks.Select(AsFinding)] } : this;
    }
}
