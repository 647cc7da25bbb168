namespace SurfaceModes.Studies;

/// <summary>How each particle is solved.</summary>
/// <param name="Degree">N; for auto, the highest degree to try.</param>
/// <param name="MaxResidual">The projection discards a case if e₁ or e₂ exceeds this at any of its resonances.</param>
/// <param name="Tolerance">For auto: the relative error of the three brightest resonances.</param>
internal sealed record StudyMethod(Method Method, int Degree, double MaxResidual = 0.1, double Tolerance = 1e-3)
{
    public const int DefaultCap = 24;

    public override string ToString() => Method switch
    {
        Method.Projection => Invariant($"projection at N = {Degree}, discarding cases with e1 or e2 over {MaxResidual}"),
        Method.Boundary => Invariant($"the boundary method at N = {Degree}, on every particle"),
        _ => Invariant($"auto to {Numbers.Magnitude(Tolerance)}, up to N = {Degree}, on every particle"),
    };
}

/// <summary>A search for the roughness that fabrication may have.</summary>
/// <param name="Scales">Rising.</param>
/// <param name="Share">The share of cases that must stay within both bounds.</param>
/// <param name="Shift">How far the largest resonance may move from the base shape's.</param>
/// <param name="Angle">How far its dipole angle may move, in radians.</param>
internal sealed record Sweep(double[] Scales, double Share, double Shift, double Angle);

/// <summary>Everything that decides an ensemble's results. It is stored with them, and two studies are the same if their JSON is.</summary>
/// <param name="Shape">The base shape, as the text of a shape file.</param>
/// <param name="Field">The unit field, or null if the fields are random.</param>
/// <param name="Fields">Fields for each particle.</param>
/// <param name="Light">The material and the medium, if spectra are wanted.</param>
/// <param name="FitError">If the base shape is fitted to a mesh, that fit's error.</param>
internal sealed record Study(string Shape, int Particles, long Seed, Roughness Roughness, double[]? Field, int Fields, StudyMethod Method, Sweep? Sweep = null, Light? Light = null, double? FitError = null)
{
    private readonly Lazy<Shape> basis = new(() => ShapeFile.From(TomlDocument.Parse(Shape, "the stored study")));

    public Shape Basis() => basis.Value;

    /// <param name="scale">The factor on the random part. The default is the base shape's own scale.</param>
    /// <exception cref="ArgumentException">The draw is no valid shape.</exception>
    public Shape Particle(int index, double? scale = null)
    {
        var parametric = (ParametricShape)((Basis() as TransformedShape)?.Original ?? Basis());
        var drawn = Roughness.Draw(parametric, Seed, index, scale ?? parametric.Scale);
        return Basis() is TransformedShape transformed ? drawn.Transformed(transformed.Map) : drawn;
    }

    /// <summary>What must be said beside every result of a study on a mesh.</summary>
    public static string FitWarning(double error) => $"The base shape is a smooth fit to a mesh. That adds a relative error of up to {Numbers.Magnitude(error)} to every resonance, which no tolerance or standard error counts.";

    public Vector3D[] FieldsOf(int index)
    {
        var random = SplitMix64.For(Seed, index, purpose: 2);
        return Field is [var x, var y, var z] ? [new(x, y, z)] : [.. Enumerable.Range(0, Fields).Select(_ => random.Angles()).Select(angles => Vector3D.FromAngles(angles.Theta, angles.Phi))];
    }
}
