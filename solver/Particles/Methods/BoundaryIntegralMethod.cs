namespace SurfaceModes;

/// <summary>
/// A method that discretises the boundary integral equation. A new one says which bodies it takes, and gives its
/// <see cref="IDiscretisation"/>. Solving, bounding and refining are then the same for all.
/// </summary>
internal abstract class BoundaryIntegralMethod(string name, MethodTraits traits) : SolverMethod(name, traits)
{
    /// <summary>Whether its sectors have samplers. If not, its error is its distance from another method.</summary>
    public virtual bool GivesResidual => true;

    public abstract IDiscretisation Discretise(Arrangement bodies, Resolution resolution);

    /// <summary>The highest degree that memory and time allow on these bodies.</summary>
    public virtual int HighestDegree(Arrangement bodies) => Traits.MaxDegree;

    public override IModalResponse Solve(Problem problem, Resolution resolution)
    {
        Require.Between(resolution.Degree, Traits.LeastDegree, HighestDegree(problem.Bodies), "degree");
        return new ArrangementResponse(problem.Bodies, Discretise(problem.Bodies, resolution));
    }

    /// <summary>The degrees to try, rising. The last is the cap, or the highest that these bodies allow.</summary>
    public virtual int[] Degrees(Arrangement bodies, int? maxDegree)
    {
        int cap = Math.Min(maxDegree ?? int.MaxValue, HighestDegree(bodies));
        return [.. Traits.Ladder.Where(degree => degree + 2 <= cap), cap];
    }

    /// <summary>The least degree that is likely to reach an error.</summary>
    public virtual int FirstDegree(Problem problem, double aim) =>
        Math.Max(AutoMethod.LeastCap, (int)(0.01 - Math.Log10(aim)));

    /// <param name="tolerance">What the first degree should reach.</param>
    public virtual ILadder LadderFor(Problem problem, double tolerance, int? maxDegree)
    {
        int[] degrees = Degrees(problem.Bodies, maxDegree);
        int first = Math.Min(FirstDegree(problem, tolerance), degrees[^1]);
        return new DegreeLadder([.. degrees.Where(degree => degree >= first)], resolution =>
            Solve(problem, resolution)
        );
    }

    /// <summary>Words what keeps a level's errors up.</summary>
    public string ObstacleOf(Problem problem, RefinementLevel level)
    {
        if (level.IsAtRoundOff)
            return "round-off";
        if (problem.Bodies.Continuum is not var (from, to))
            return LimitOf(problem, level);

        string start = problem.Bodies.IsLone ? "from eps =" : "for contrasts from";
        return Invariant($"the sharp edges, whose spectrum is continuous {start} {from:G6} to {to:G6}");
    }

    /// <summary>The same, where that is neither round-off nor a sharp edge.</summary>
    protected virtual string LimitOf(Problem problem, RefinementLevel level)
    {
        int highest = HighestDegree(problem.Bodies);
        bool isCapped = level.Response.Degree == highest && highest < Traits.MaxDegree;
        string cause = problem.Bodies.NarrowestGap() is { } gap
            ? $"{gap}, or a body's own features"
            : "the body's own features";
        return cause + level.ClauseOnLoss(problem.Media) + (isCapped ? "; memory allows no higher degree" : "");
    }
}
