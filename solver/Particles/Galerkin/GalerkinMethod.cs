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

    // The grids aim this far beyond the tolerance, and gain on the degree before, or a change could not show their
    // error. Empirical.
    private const double FirstAim = 1e-2;
    private const double LoosestAim = 5e-5;
    private const double AimPerDegree = 0.15;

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
        OnQuickPath(problem) switch
        {
            null => base.Solve(problem, resolution),
            { PlainCylinder: null } smooth => BoundaryMethod.Solve(
                GalerkinDiscretisation.ShapeOf(smooth),
                resolution.Degree
            ),
            var cylinder => CylinderError.Solve(cylinder, resolution.Degree),
        };

    public override IEnumerable<Resolution> Ladder(Arrangement bodies, RefinementGoal goal)
    {
        int usualCap = CylinderIn(bodies) is null ? int.MaxValue : CylinderError.UsualCap;
        int cap = Math.Min(HighestDegree(bodies), goal.MaxDegree ?? usualCap);
        double aim = Math.Min(LoosestAim, FirstAim * goal.Tolerance);
        int period = bodies.Surfaces.Max(body => GalerkinDiscretisation.ShapeOf(body.Solid).Period);
        foreach (int degree in DegreePlan.Ladder(period, cap))
        {
            var finest = new Resolution(degree);
            yield return finest with
            {
                Accuracy = Math.Max(aim, finest.Accuracy),
            };
            aim *= AimPerDegree;
        }
    }

    public override IEnumerable<RefinementLevel> Levels(Problem problem, RefinementGoal goal) =>
        OnQuickPath(problem) switch
        {
            BumpyCylinderSolid bumpy => CylinderError.Levels(bumpy, problem.Permittivities, goal),
            StarSolid smooth => LevelsOf(smooth.Shape, problem.Permittivities, goal),
            _ => base.Levels(problem, goal),
        };

    public override double EstimateError(Problem problem, IModalResponse response) =>
        (OnQuickPath(problem), response) switch
        {
            (BumpyCylinderSolid bumpy, ModalResponse) => CylinderError.OfBumpy(bumpy, response, problem.Permittivities),
            (StarSolid, ModalResponse own) => AutoMethod.EstimateError(own, problem.Permittivities),
            _ => base.EstimateError(problem, response),
        };

    protected override string LimitOf(ArrangementResponse response, ChangeEstimate change) =>
        CylinderIn(response.Arrangement) is { } rod
            ? Invariant($"body {rod.Number} is a rod or a disc, on which the boundary method gets two digits at most")
            : base.LimitOf(response, change);

    private static Solid? OnQuickPath(Problem problem) => problem.Sources.Count == 0 ? problem.Bodies.LoneSolid : null;

    private static Body? CylinderIn(Arrangement bodies) =>
        bodies.Surfaces.FirstOrDefault(body => body.Solid.PlainCylinder is not null);

    private static IEnumerable<RefinementLevel> LevelsOf(Shape shape, Complex[] permittivities, RefinementGoal goal)
    {
        int cap = goal.MaxDegree ?? BoundaryMethod.MaxDegree;
        var levels = GalerkinEstimate.Levels(shape, goal.Tolerance, permittivities, cap, _ => goal.Aim);
        return levels.Select(level => new RefinementLevel(level.Response, level.Estimate, () => level.Obstacle));
    }
}
