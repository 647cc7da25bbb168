namespace SurfaceModes;

/// <summary>
/// A method that discretises the boundary integral equation. A new one says which bodies it takes, and gives its
/// <see cref="IDiscretisation"/>. Solving, refining and estimating are then the same for all.
/// </summary>
internal abstract class BoundaryIntegralMethod(string name, MethodTraits traits) : SolverMethod(name, traits)
{
    // Empirical: a solution can judge another once its error is this share of their distance, or as small as this.
    private const double JudgeShare = 0.2;
    private const double BestJudge = 1e-11;

    public abstract IDiscretisation Discretise(Arrangement bodies, Resolution resolution);

    /// <summary>The highest degree that memory and time allow on these bodies.</summary>
    public virtual int HighestDegree(Arrangement bodies) => Traits.MaxDegree;

    public override IModalResponse Solve(Problem problem, Resolution resolution)
    {
        Require.Between(resolution.Degree, Traits.LeastDegree, HighestDegree(problem.Bodies), "degree");
        return Respond(problem.Bodies, resolution);
    }

    /// <summary>The resolutions to try, rising.</summary>
    public virtual IEnumerable<Resolution> Ladder(Arrangement bodies, RefinementGoal goal)
    {
        int cap = Math.Min(goal.MaxDegree ?? int.MaxValue, HighestDegree(bodies));
        var degrees = Traits.Ladder.Where(degree => degree <= cap).DefaultIfEmpty(Traits.LeastDegree);
        return degrees.Select(degree => new Resolution(degree));
    }

    /// <summary>
    /// Responses by rising degree, each made only when it is needed. They end with the first that meets the goal's
    /// aim, or with the last that could gain anything.
    /// </summary>
    public virtual IEnumerable<RefinementLevel> Levels(Problem problem, RefinementGoal goal)
    {
        foreach (var (response, change) in Changes(problem, goal))
        {
            yield return new(response, change.Estimate, () => Obstacle(response, change));
            if (change.Estimate <= goal.Aim)
                yield break;
        }
    }

    /// <summary>
    /// The error estimate of any method's response at a fixed degree: its distance from a much better one by this
    /// method, if that can be had, plus that one's own estimate.
    /// </summary>
    public virtual double EstimateError(Problem problem, IModalResponse response)
    {
        var judged = (response as ArrangementResponse)?.FindingsFor(problem).Observables;
        judged ??= Observables.Of(response, problem.Permittivities);

        double estimate = double.PositiveInfinity;
        foreach (var (_, judge) in Changes(problem, new(BestJudge)))
        {
            double distance = judge.Observables.DistanceOf(judged);
            estimate = distance + judge.Estimate;
            if (judge.Estimate <= Math.Max(BestJudge, JudgeShare * distance))
                break;
        }

        return estimate;
    }

    /// <summary>What keeps the estimate up, where that is neither round-off nor a sharp edge.</summary>
    protected virtual string LimitOf(ArrangementResponse response, ChangeEstimate change)
    {
        if (change.Crowding is { } crowding)
            return crowding;

        int highest = HighestDegree(response.Arrangement);
        bool isCapped = response.Degree == highest && highest < Traits.MaxDegree;
        string cause = response.Arrangement.NarrowestGap() is { } gap
            ? $"{gap}, or a body's own features"
            : "the body's own features";
        string loss = change.IsAmongModes ? ", at a permittivity among weak resonances with little loss" : "";
        return cause + loss + (isCapped ? "; memory allows no higher degree" : "");
    }

    private ArrangementResponse Respond(Arrangement bodies, Resolution resolution) =>
        new(bodies, Discretise(bodies, resolution));

    private IEnumerable<(ArrangementResponse Response, ChangeEstimate Change)> Changes(
        Problem problem,
        RefinementGoal goal
    )
    {
        ChangeEstimate? change = null;
        foreach (var resolution in Ladder(problem.Bodies, goal))
        {
            var response = Respond(problem.Bodies, resolution);
            change = new(response.FindingsFor(problem, goal.Tolerance), change);
            yield return (response, change);
            if (change.IsFinal)
                yield break;
        }
    }

    private string Obstacle(ArrangementResponse response, ChangeEstimate change)
    {
        if (change.IsAtFloor)
            return "round-off";
        if (response.Arrangement.Continuum is not var (from, to))
            return LimitOf(response, change);

        string start = response.Arrangement.IsLone ? "from eps =" : "for contrasts from";
        return Invariant($"the sharp edges, whose spectrum is continuous {start} {from:G6} to {to:G6}");
    }
}
