namespace SurfaceModes.Studies;

/// <summary>A particle at one frequency and in one source, solved for its field. That reports no resonance.</summary>
internal sealed class SolvedField
{
    /// <summary>For a method that has none of its own.</summary>
    public const double DefaultTolerance = 1e-6;

    // The coarser solution that a source's field is compared with has this many degrees fewer.
    private const int DegreesBelow = 2;

    private SolvedField(SolvedParticle solved, ISolution solution)
    {
        Solved = solved;
        Solution = solution;
    }

    public SolvedParticle Solved { get; }

    public ISolution Solution { get; }

    /// <summary>In a uniform field.</summary>
    /// <param name="curves">The permittivity of each material that its bodies name, if there is a wavelength.</param>
    public static SolvedField Of(
        Particle particle,
        Complex permittivity,
        Dictionary<string, Complex[]>? curves,
        Vector3D field,
        SolveSettings settings
    )
    {
        var solved = Solve(particle, ProblemOf(particle, permittivity, curves, sources: null), settings);
        return solved.Response is ArrangementResponse bodies
            ? new(solved, new ArrangementSolution(bodies, solved.Problem.Media[0], field))
            : new(solved, solved.Response.InField(permittivity, field));
    }

    /// <summary>Beside any other source.</summary>
    public static SolvedField Of(
        Particle particle,
        Complex permittivity,
        Dictionary<string, Complex[]>? curves,
        DrivingSource source,
        SolveSettings settings
    )
    {
        var problem = ProblemOf(particle, permittivity, curves, source.Set);
        var solved = Solve(particle, problem, settings);
        var (method, degree) = (solved.Solver, solved.Response.Degree);
        int other = degree - DegreesBelow >= method.Traits.LeastDegree ? degree - DegreesBelow : degree + DegreesBelow;
        var coarser = method.Coarser(solved.Response) ?? method.Solve(problem, new(other));
        return new(
            solved,
            new SourceSolution(
                (ArrangementResponse)solved.Response,
                (ArrangementResponse)coarser,
                problem.Media[0],
                source
            )
        );
    }

    private static Problem ProblemOf(
        Particle particle,
        Complex permittivity,
        Dictionary<string, Complex[]>? curves,
        SourceSet? sources
    ) =>
        new(particle.Arrangement, [permittivity])
        {
            Curves = curves,
            Modes = ReportedModes.None,
            TakesCorrection = false,
            Sources = sources is null ? [] : [sources],
            HasUniformField = sources is null,
        };

    private static SolvedParticle Solve(Particle particle, Problem problem, SolveSettings settings) =>
        new Solving(particle, problem, settings, DefaultTolerance).Run();
}
