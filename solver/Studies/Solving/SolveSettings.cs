namespace SurfaceModes.Studies;

/// <summary>The options that say how to solve. Each may be left out.</summary>
public sealed class SolveSettings
{
    /// <summary>The default is auto, or the particle's first method if a degree is given.</summary>
    public Method? Method { get; init; }

    /// <summary>The degree N. For auto, the highest degree to try.</summary>
    public int? Degree { get; init; }

    /// <summary>
    /// The relative error to reach, between 0 and 1. Without it auto aims at 1e-8, or 1e-4 for a spectrum. Patches
    /// aim at 1e-5, or at 1e-3 on sharp bodies and meshes. A fitted mesh that is too coarse for that is no failure.
    /// </summary>
    public double? Tolerance { get; init; }

    /// <summary>
    /// A field on one body alone, for <see cref="SolvedParticle.Dipoles"/>. The estimate then covers those.
    /// </summary>
    public Drive? Drive { get; init; }

    /// <summary>Any method of the catalogue. It takes the place of <see cref="Method"/>.</summary>
    internal string? MethodName { get; init; }

    /// <summary>The method or auto, however it was given. Null if it was not.</summary>
    internal string? NameOfMethod => MethodName ?? (Method is { } released ? Names.Of(released) : null);

    /// <summary>Told of each step of a long solution.</summary>
    internal Action<SolverMethod, RefinementLevel>? Progress { get; init; }

    /// <summary>Other sources than a uniform field. The estimate then covers their reactions.</summary>
    internal IReadOnlyList<SourceSet> Sources { get; init; } = [];

    /// <summary>The same method and degree, with another tolerance.</summary>
    internal SolveSettings WithTolerance(double? tolerance) =>
        new()
        {
            MethodName = NameOfMethod,
            Degree = Degree,
            Tolerance = tolerance,
        };
}
