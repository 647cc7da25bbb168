namespace SurfaceModes.Studies;

/// <summary>Chooses the method for one particle, solves it, and holds the estimate to the tolerance.</summary>
/// <param name="defaultTolerance">The job's, for a method that has none of its own.</param>
internal sealed class Solving(Particle particle, Problem problem, SolveSettings settings, double defaultTolerance)
{
    public const string Auto = "auto";

    // Past this share of a fit's error, a better solution of the fitted surface gains nothing.
    private const double ShareOfFit = 0.1;

    // However much of the aim a fit takes, the solver keeps this share of it.
    private const double LeastShareOfAim = 0.01;
    private const double LoosestTolerance = 0.5;

    /// <summary>The errors of what a job derives from a response, given the error of a mesh's fit.</summary>
    public Func<SolverMethod, RefinementLevel, double, ErrorFigure[]>? Derived { get; init; }

    /// <exception cref="ArgumentException">The method does not take the bodies. The message says why.</exception>
    public static void RequireTaken(Arrangement bodies, SolverMethod method)
    {
        if (method.WhyNot(bodies) is not { } cause)
            return;

        var others = MethodCatalogue.Taking(bodies).Prepend(MethodCatalogue.BestFor(bodies)).Distinct();
        string choices = string.Join(" or ", others.Select(other => other.Name).Prepend(Auto));
        throw new RuleException(
            "method",
            $"is {method}, which cannot solve this particle, since {cause}; use {choices}"
        );
    }

    public SolvedParticle Run()
    {
        var method = FixedMethod();
        RequireValidSettings(method);
        double fitError = particle.FitError(problem.Permittivities);
        var refiner = new Refiner(problem)
        {
            Derived = (solver, level) => Derived?.Invoke(solver, level, fitError) ?? [],
            NeedsNoBound = particle.Fit is not null,
            Progress = settings.Progress,
        };
        double ToleranceOf(SolverMethod each) => LeftForSolver(AimOf(each), fitError);
        bool isRefined = method is null || (settings.Degree is null && method.OwnTolerance(problem.Bodies) is not null);
        var refined = method switch
        {
            null => refiner.To(ToleranceOf, MethodCatalogue.AttemptsOn(problem, settings.Degree)),
            BoundaryIntegralMethod adaptive when isRefined => refiner.To(ToleranceOf, [(adaptive, null)]),
            _ => refiner.At(method, settings.Degree ?? method.Traits.DefaultDegree),
        };
        bool hasAim = isRefined || settings.Tolerance is not null;
        if (!hasAim || refined.ErrorEstimate + fitError <= AimOf(refined.Method))
            return new(particle, refined, fitError, problem);
        return FallingShort(refined, fitError);
    }

    private static double LeftForSolver(double aim, double fitError)
    {
        double remainder = Math.Max(aim - fitError, LeastShareOfAim * aim);
        double worthwhile = Math.Min(ShareOfFit * fitError, LoosestTolerance);
        return Math.Max(remainder, worthwhile);
    }

    private double AimOf(SolverMethod method) =>
        settings.Tolerance ?? method.OwnTolerance(problem.Bodies) ?? defaultTolerance;

    /// <summary>Null for auto.</summary>
    private SolverMethod? FixedMethod() =>
        settings.NameOfMethod switch
        {
            null => settings.Degree is null ? null : MethodCatalogue.BestFor(problem.Bodies),
            Auto => null,
            var name => MethodCatalogue.Named(name),
        };

    private void RequireValidSettings(SolverMethod? method)
    {
        if (method is not null)
            RequireTaken(problem.Bodies, method);
        double aim = settings.Tolerance ?? defaultTolerance;
        Require.That(aim is > 0 and < 1, "tolerance", $"is {aim}; it must lie between 0 and 1");
        if (settings.Drive is { } drive)
            RequireValid(drive);
        if (settings.Degree is { } degree)
        {
            int least = method?.Traits.LeastDegree ?? Refiner.LeastCap;
            Require.Between(degree, least, method?.Traits.MaxDegree ?? Refiner.HighestCap, nameof(degree));
        }
    }

    private void RequireValid(Drive drive)
    {
        int last = problem.Bodies.Bodies.Count - 1;
        Require.That(
            drive.Body >= 0 && drive.Body <= last,
            nameof(drive),
            $"is {drive.Body}; the bodies count from 0 to {last}"
        );
        Require.That(drive.Field.Length is > 0 and < double.PositiveInfinity, "field", $"must be finite, and not zero");
    }

    private SolvedParticle FallingShort(Refined refined, double fitError)
    {
        string estimate = Numbers.Magnitude(refined.ErrorEstimate + fitError);
        string missed =
            $"The error estimate is {estimate}, above the tolerance of {Numbers.Magnitude(AimOf(refined.Method))}.";
        SolvedParticle Because(string cause, bool failed) =>
            new(particle, refined, fitError, problem) { Shortfall = $"{missed} {cause}", Failed = failed };

        if (particle.Fit is { } fit && refined.ErrorEstimate <= fitError)
        {
            string cause = $"The mesh is {fit.Obstacle} for more: the fit accounts for {Numbers.Magnitude(fitError)}.";
            return Because(cause, failed: settings.Tolerance is not null);
        }

        string remedy = refined.Unresolved is { } obstacle
            ? Invariant($"Not resolved at degree {refined.Response.Degree}: {obstacle}.")
            : "Use a higher degree, or --method auto.";
        return Because($"It is that of {refined.Figures?.Worst.Quantity}. {remedy}", failed: true);
    }
}
