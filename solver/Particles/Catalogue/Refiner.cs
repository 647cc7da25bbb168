namespace SurfaceModes;

/// <summary>The best response that a method reached.</summary>
/// <param name="Unresolved">What kept the estimate above the tolerance. Null if the tolerance was met.</param>
internal sealed record Refined(SolverMethod Method, IModalResponse Response, double ErrorEstimate, string? Unresolved);

/// <summary>Auto: raises the best method's degree until a tolerance is met, or as far as the limits allow.</summary>
/// <param name="maxDegree">A cap on the degree, if there is one.</param>
internal sealed class Refiner(Problem problem, double tolerance, int? maxDegree = null)
{
    /// <summary>The least that a cap may be: an estimate needs two levels under it.</summary>
    public const int LeastCap = AutoMethod.LeastCap;

    /// <summary>The highest degree of any method.</summary>
    public const int HighestCap = BoundaryMethod.MaxDegree;

    // If what is derived from a response misses the tolerance, the aim falls by this factor, for so many levels.
    private const double Tightening = 1e-2;
    private const int MostFurtherLevels = 5;

    /// <summary>The methods to try, each with its highest degree. The default is the catalogue's choice.</summary>
    public (BoundaryIntegralMethod Method, int? MaxDegree)[]? Attempts { get; init; }

    /// <summary>The error that a job adds in what it derives from a response.</summary>
    public Func<Refined, double>? FurtherError { get; init; }

    public Refined Run()
    {
        Refined? best = null;
        HashSet<SolverMethod> tried = [];
        foreach (var (method, cap) in Attempts ?? MethodCatalogue.AttemptsOn(problem.Bodies, maxDegree))
        {
            // Only the method that has done best gets a second attempt.
            if (!tried.Add(method) && method != best?.Method)
                continue;

            var refined = Climb(method, new(tolerance, cap));
            if (refined.Unresolved is null)
                return refined;
            if (best is null || best.Method == method || refined.ErrorEstimate < best.ErrorEstimate)
                best = refined;
        }

        return best ?? throw new InvalidOperationException("There is always a first attempt.");
    }

    private Refined Climb(BoundaryIntegralMethod method, RefinementGoal goal)
    {
        Lazy<Refined>? last = null;
        int furtherLevels = 0;
        foreach (var level in method.Levels(problem, goal))
        {
            last = new(() => Judged(method, level));
            if (!(level.Estimate <= tolerance))
                continue;
            if (last.Value.Unresolved is null || furtherLevels++ == MostFurtherLevels)
                break;

            goal.Aim = Tightening * level.Estimate;
        }

        return last?.Value ?? throw new InvalidOperationException("There is always a first degree.");
    }

    private Refined Judged(SolverMethod method, RefinementLevel level)
    {
        var own = new Refined(method, level.Response, level.Estimate, Unresolved: null);
        var whole = own with { ErrorEstimate = level.Estimate + (FurtherError?.Invoke(own) ?? 0) };
        if (whole.ErrorEstimate <= tolerance)
            return whole;
        const string ofDerived = "the corrected spectrum still changes with the degree";
        return whole with { Unresolved = level.Estimate <= tolerance ? ofDerived : level.Obstacle() };
    }
}
