using System.Text.Json.Serialization;

namespace SurfaceModes.Studies;

/// <summary>A search for the roughness that fabrication may have.</summary>
/// <param name="Scales">Rising.</param>
/// <param name="Share">The share of cases that must stay within both bounds.</param>
/// <param name="Shift">How far the largest resonance may move from the base shape's.</param>
/// <param name="Angle">How far its dipole angle may move, in radians.</param>
public sealed record Sweep(double[] Scales, double Share, double Shift, double Angle);

/// <summary>A study's material and medium, in words.</summary>
internal sealed record MaterialNames(string Material, string Medium);

/// <summary>Everything that decides an ensemble's results. It is stored with them.</summary>
/// <param name="Shape">The base shape, as the text of a shape file.</param>
/// <param name="Field">The unit field, or null if the fields are random.</param>
/// <param name="Fields">Fields for each particle.</param>
/// <param name="Light">The material and the medium, if spectra are wanted.</param>
/// <param name="FitError">If the base shape is fitted to a mesh, that fit's error.</param>
internal sealed record Study(
    string Shape,
    int Particles,
    long Seed,
    Roughness Roughness,
    double[]? Field,
    int Fields,
    StudyMethod Method,
    Sweep? Sweep = null,
    Light? Light = null,
    double? FitError = null
)
{
    private readonly Lazy<StarParticle> basis = new(() =>
        StudyBase.From(TomlDocument.Parse(Shape, "the stored study"))
    );

    /// <summary>If given, each of the study's particles is a chain of so many.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Chain? Chain { get; init; }

    /// <summary>If given, each particle has its own base, and the base shape is only the typical one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Sizes? Sizes { get; init; }

    /// <summary>Whether spectra are corrected for retardation.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool Retardation { get; init; }

    /// <summary>A spectrum to lay over the mean one.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public MeasuredCurve? Measured { get; init; }

    /// <summary>What the material and the medium were called. A folder of an earlier release does not say.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public MaterialNames? Materials { get; init; }

    /// <summary>What must be said beside every result of a study on a mesh.</summary>
    public static string FitWarning(double error) =>
        $"The base shape is a smooth fit to a mesh. That adds a relative error of up to {Numbers.Magnitude(error)} "
        + "to every result, which no standard error counts.";

    /// <summary>The base shape.</summary>
    public Particle Basis() =>
        Sizes is { } sizes && Roughness.IsNone() ? sizes.ParticleOf(sizes.Typical()) : basis.Value;

    /// <summary>What must be said of every result on a rod or a disc. Null on any other base.</summary>
    public string? EdgeWarning()
    {
        var plain = Basis() switch
        {
            BumpyCylinder rough => rough.Plain,
            CylinderParticle cylinder when Method.Method == Studies.Method.Boundary => cylinder,
            _ => null,
        };
        if (plain is null)
            return null;

        var byHarmonics = plain.SolveAt(new(MethodCatalogue.Boundary, Method.Degree));
        var exact = plain.SolveTo(tolerance: 1e-6, []).Response;
        string error = Numbers.Magnitude(ResponseDistance.Between(byHarmonics, exact, []));
        return "Harmonics converge slowly on a rod or a disc. On the plain one, the three brightest resonances are "
            + Invariant($"{error} off at N = {Method.Degree}, relative, which no standard error counts.");
    }

    /// <summary>
    /// Whether the two solve the same particles in the same way. The fit's error is only an estimate, and names decide
    /// nothing.
    /// </summary>
    internal bool IsSameAs(Study other)
    {
        static string Essence(Study study) => Json.Write(study with { FitError = null, Materials = null });
        return Essence(this) == Essence(other);
    }

    /// <param name="scale">The factor on the random part. The default is the base shape's own scale.</param>
    /// <exception cref="ArgumentException">The draw is no valid shape.</exception>
    internal StarParticle Draw(int index, double? scale = null) => DrawOn(basis.Value, index, scale ?? OwnScale());

    /// <summary>As <see cref="Draw"/>, or the particle of that row of the sizes.</summary>
    internal Particle ParticleAt(int index, double? scale = null)
    {
        if (Sizes?.ParticleOf(index) is not { } plain)
            return Draw(index, scale);
        return Roughness.IsNone() ? plain : DrawOn(StudyBase.Of(plain), index, scale: 1);
    }

    /// <summary>The base shape's scale.</summary>
    public double OwnScale() => basis.Value is BumpyCylinder rough ? rough.Scale : Parametric(basis.Value).Scale;

    /// <summary>One particle or chain, as the tables of a shape file. A chain may overlap.</summary>
    /// <exception cref="ArgumentException">A draw is no valid shape.</exception>
    internal string TomlOf(int index)
    {
        if (Chain is not { } chain)
            return ParticleAt(index).ToToml();
        return string.Join('\n', chain.Members(k => Draw(index * chain.Count + k)).Select(member => member.ToToml()));
    }

    internal StarParticle Smooth() => basis.Value;

    internal Vector3D[] FieldsOf(int index)
    {
        if (Field is [var x, var y, var z])
            return [new(x, y, z)];

        var random = SplitMix64.For(Seed, index, purpose: 2);
        var angles = Enumerable.Range(0, Fields).Select(_ => random.Angles());
        return [.. angles.Select(drawn => Vector3D.FromAngles(drawn.Theta, drawn.Phi))];
    }

    /// <summary>
    /// The result, flagged if its estimate misses the tolerance. That estimate holds the fit's error.
    /// </summary>
    internal ParticleResult WithFlag(ParticleResult result) =>
        result.ErrorEstimate > Method.Tolerance ? result with { Flagged = true } : result;

    private static ParametricShape Parametric(StarParticle smooth) =>
        (ParametricShape)((smooth.Shape as TransformedShape)?.Original ?? smooth.Shape);

    private StarParticle DrawOn(StarParticle smooth, int index, double scale)
    {
        if (smooth is BumpyCylinder rough)
            return Roughness.Draw(rough, Seed, index, scale);

        var drawn = Roughness.Draw(Parametric(smooth), Seed, index, scale);
        return new(smooth.Shape is TransformedShape transformed ? drawn.Transformed(transformed.Map) : drawn);
    }
}
