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

    // If what is derived from a response misses the tolerance, the aim falls by this factor, at most so often.
    private const double Tightening = 1e-2;
    private const int MostTightenings = 2;

    /// <summary>The error that a job adds in what it derives from a response.</summary>
    public Func<Refined, double>? FurtherError { get; init; }

    public Refined Run()
    {
        Refined? best = null;
        HashSet<SolverMethod> tried = [];
        foreach (var (method, cap) in MethodCatalogue.AttemptsOn(problem.Bodies, maxDegree))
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
        int tightenings = 0;
        foreach (var level in method.Levels(problem, goal))
        {
            bool meetsAim = level.Estimate <= goal.Aim;
            last = new(() => Judged(method, level, meetsAim));
            if (!meetsAim)
                continue;
            if (last.Value.Unresolved is null || tightenings++ == MostTightenings)
                break;

            goal.Aim = Tightening * level.Estimate;
        }

        return last?.Value ?? throw new InvalidOperationException("There is always a first degree.");
    }

    private Refined Judged(SolverMethod method, RefinementLevel level, bool meetsAim)
    {
        var own = new Refined(method, level.Response, level.Estimate, Unresolved: null);
        var whole = own with { ErrorEstimate = level.Estimate + (FurtherError?.Invoke(own) ?? 0) };
        if (whole.ErrorEstimate <= tolerance)
            return whole;
        return whole with
        {
            Unresolved = meetsAim ? "the corrected spectrum still changes with the degree" : level.Obstacle(),
        };
    }
}
