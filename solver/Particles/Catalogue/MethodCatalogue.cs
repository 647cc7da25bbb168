namespace SurfaceModes;

/// <summary>Every method, and the choice between them. A new method is one more entry of the registry.</summary>
internal static class MethodCatalogue
{
    // Harmonics that have not settled a body of revolution by this degree are the slower way.
    private const int DegreeBeforeRevolution = 22;

    public static SolverMethod Projection { get; } = new ProjectionScheme();

    public static BoundaryIntegralMethod Boundary { get; } = new GalerkinMethod();

    public static BoundaryIntegralMethod Revolution { get; } = new NystromMethod();

    /// <summary>In the order of a report's tables.</summary>
    public static Registry<SolverMethod> Methods { get; } = new(Projection, Boundary, Revolution);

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
            .. Methods.All.OfType<BoundaryIntegralMethod>().Prepend(Revolution).Distinct(),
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
        // A cap is one on the harmonics, so with a cap it keeps to them. They are exact on an ellipsoid.
        bool hasChoice = maxDegree is null && bodies.LoneSolid is StarSolid { IsEllipsoid: false, PlainCylinder: null };
        return hasChoice && Revolution.WhyNot(bodies) is null
            ? [(Boundary, DegreeBeforeRevolution), (Revolution, null), (Boundary, null)]
            : [(BestFor(bodies), maxDegree)];
    }

    private static bool IsSmoothStar(Arrangement bodies) => Projection.WhyNot(bodies) is null;
}
