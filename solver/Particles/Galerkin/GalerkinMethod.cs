namespace SurfaceModes;

/// <summary>
/// The spectral Galerkin method for star-shaped bodies. One of them alone in a uniform field takes a quick path,
/// <see cref="BoundaryMethod"/>, whose poles give every permittivity at once.
/// </summary>
internal sealed class GalerkinMethod() : BoundaryIntegralMethod("boundary", OwnTraits)
{
    // These bound the memory, at about 1 GB for two degrees, and the time.
    private const double MostEntries = 6e7;
    private const double MostUnknowns = 30_000;

    /// <summary>
    /// On a rod or a disc the curvature jumps, and higher degrees cost minutes for less than a digit.
    /// </summary>
    public const int CapOnCylinders = 22;

    // The default settles a smooth particle.
    private static readonly MethodTraits OwnTraits = new(
        "boundary method",
        LeastDegree: 1,
        BoundaryMethod.MaxDegree,
        DefaultDegree: 13,
        Ladder: [1, 4, 7, 10, 13, 17, 22, 28, 36]
    )
    {
        UsesSphericalHarmonics = true,
        AllModesUpTo = 24,
    };

    public override string? WhyNot(Arrangement bodies)
    {
        if (bodies.Surfaces.FirstOrDefault(body => body.Solid.Shape is null) is not { } stray)
            return null;

        string which = bodies.IsLone ? "the body" : Invariant($"body {stray.Number}");
        return $"{which} is a ring, a profile or has sharp edges";
    }

    public override IDiscretisation Discretise(Arrangement bodies, Resolution resolution) =>
        GalerkinDiscretisation.Of(bodies, resolution.Degree, resolution.Accuracy);

    public override int HighestDegree(Arrangement bodies)
    {
        int blocks = bodies.Alike.Count();
        double harmonics = Math.Min(Math.Sqrt(MostEntries / blocks), MostUnknowns / bodies.Surfaces.Length);
        return Math.Clamp((int)Math.Sqrt(harmonics + 1) - 1, AutoMethod.LeastCap, Traits.MaxDegree);
    }

    public override IModalResponse Solve(Problem problem, Resolution resolution) =>
        OnQuickPath(problem) is { } solid
            ? GalerkinDiscretisation.SolveAlone(solid, resolution.Degree, accuracy: null)
            : base.Solve(problem, resolution);

    public override int[] Degrees(Arrangement bodies, int? maxDegree) =>
        base.Degrees(bodies, maxDegree ?? (CylinderIn(bodies) is null ? null : CapOnCylinders));

    public override ILadder LadderFor(Problem problem, double tolerance, int? maxDegree) =>
        SmoothStarOf(problem) is { } shape
            ? new StarLadder(shape, problem.Media, maxDegree ?? Traits.MaxDegree)
            : base.LadderFor(problem, tolerance, maxDegree);

    protected override string LimitOf(Problem problem, RefinementLevel level)
    {
        if (SmoothStarOf(problem) is { } shape)
            return AutoMethod.ObstacleOf(shape, level, problem.Media);
        if (CylinderIn(problem.Bodies) is not { } rod)
            return base.LimitOf(problem, level);
        return problem.Bodies.IsLone
            ? "bumps on a rod or a disc need the boundary method, which gets only a few digits there"
            : Invariant($"body {rod.Number} is a rod or a disc, on which the boundary method gets two digits at most");
    }

    private static Solid? OnQuickPath(Problem problem) => problem.Sources.Count == 0 ? problem.Bodies.LoneSolid : null;

    private static Shape? SmoothStarOf(Problem problem) =>
        OnQuickPath(problem) is { PlainCylinder: null } solid ? solid.Shape : null;

    private static Body? CylinderIn(Arrangement bodies) =>
        bodies.Surfaces.FirstOrDefault(body => body.Solid.PlainCylinder is not null);
}
