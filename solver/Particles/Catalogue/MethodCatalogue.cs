namespace SurfaceModes;

/// <summary>Every method, and the choice between them. A new method is one more entry of the registry.</summary>
internal static class MethodCatalogue
{
    // Harmonics that have not settled a body of revolution by this degree are the slower way.
    private const int DegreeBeforeRevolution = 22;

    // Patches seldom get below this within their limits.
    private const double BestOfPatches = 1e-7;

    public static SolverMethod Projection { get; } = new ProjectionScheme();

    public static BoundaryIntegralMethod Boundary { get; } = new GalerkinMethod();

    public static NystromMethod Revolution { get; } = new();

    public static BoundaryIntegralMethod Patches { get; } = new PatchMethod();

    /// <summary>In the order of a report's tables.</summary>
    public static Registry<SolverMethod> Methods { get; } = new(Projection, Boundary, Revolution, Patches);

    public static SolverMethod Named(string name) =>
        Methods.All.FirstOrDefault(method => method.Name == name)
        ?? throw new RuleException("method", "is none of the methods");

    public static SolverMethod[] Taking(Arrangement bodies) =>
        [.. Methods.All.Where(method => method.WhyNot(bodies) is null)];

    /// <summary>The method that a bare degree means, and that gives references.</summary>
    /// <exception cref="ArgumentException">No method takes the bodies.</exception>
    public static BoundaryIntegralMethod BestFor(Arrangement bodies)
    {
        if (IsSmoothStar(bodies))
            return Boundary;

        BoundaryIntegralMethod[] ranked =
        [
            .. Methods.All.OfType<BoundaryIntegralMethod>().Prepend<BoundaryIntegralMethod>(Revolution).Distinct(),
        ];
        if (ranked.FirstOrDefault(method => method.WhyNot(bodies) is null) is { } best)
            return best;

        var refusals = ranked.Select(method => $"by the {method.Traits.Title}, since {method.WhyNot(bodies)}");
        throw new RuleException("bodies", $"cannot be solved {string.Join(", nor ", refusals)}");
    }

    /// <summary>Those that a new case checks: the best, and the paper's where that applies.</summary>
    public static SolverMethod[] UsualFor(Arrangement bodies) =>
        IsSmoothStar(bodies) ? [Boundary, Projection] : [BestFor(bodies)];

    /// <summary>What auto tries, in this order, each with the highest degree that it gets.</summary>
    public static (BoundaryIntegralMethod Method, int? MaxDegree)[] AttemptsOn(Arrangement bodies, int? maxDegree)
    {
        // A cap is one on the harmonics, so with a cap it keeps to them.
        var best = BestFor(bodies);
        if (maxDegree is not null || best != Boundary)
            return [(best, maxDegree)];

        // Harmonics are exact on an ellipsoid, and get only a few digits where the curvature jumps.
        if (bodies.LoneSolid is StarSolid { IsEllipsoid: true })
            return [(Boundary, null)];
        if (bodies.Surfaces.Any(body => body.Solid.PlainCylinder is not null))
            return [(Patches, null)];
        return Revolution.WhyNot(bodies) is null
            ? [(Boundary, DegreeBeforeRevolution), (Revolution, null), (Boundary, null)]
            : [(Boundary, null), (Patches, null)];
    }

    /// <summary>The same for a problem that may have sources.</summary>
    public static (BoundaryIntegralMethod Method, int? MaxDegree)[] AttemptsOn(Problem problem, int? maxDegree)
    {
        if (problem.Sources.Count == 0 || maxDegree is not null)
            return AttemptsOn(problem.Bodies, maxDegree);
        if (Revolution.Suits(problem))
            return [(Revolution, null)];

        // Harmonics cannot be refined in one place.
        bool isNear = Clearance.IsNear(problem.Sources, problem.Bodies);
        return isNear ? [(Patches, null)] : AttemptsOn(problem.Bodies, maxDegree);
    }

    /// <summary>Whether an attempt may do better than the best so far, which fell short of its own tolerance.</summary>
    public static bool MayImprove(SolverMethod method, double tolerance, Refined best) =>
        method != Patches || best.ErrorEstimate > Math.Max(tolerance, BestOfPatches);

    private static bool IsSmoothStar(Arrangement bodies) => Projection.WhyNot(bodies) is null;
}
