namespace SurfaceModes.Studies;

/// <summary>A particle's response, with what is known of its accuracy.</summary>
public sealed class SolvedParticle
{
    internal SolvedParticle(Particle particle, Refined refined, double fitError, Problem? problem = null)
    {
        Particle = particle;
        Problem = problem ?? new(particle.Arrangement, []);
        Solver = refined.Method;
        Response = refined.Response;
        SolverError = refined.ErrorEstimate;
        FitError = fitError;
        Figures = refined.Figures ?? new(refined.ErrorEstimate, [], Resonances: null);
    }

    /// <summary>What was solved.</summary>
    public Particle Particle { get; }

    /// <summary>The method that ran. It is never auto.</summary>
    public Method Method =>
        ReleasedMethods.Of(Solver) ?? throw new InvalidOperationException($"{Solver} is not released.");

    /// <summary>The modes, the polarizability and the fields.</summary>
    public IModalResponse Response { get; }

    /// <summary>
    /// The largest relative error of all that was asked for: the volume, the three brightest resonances, and each
    /// polarizability. In a spectrum, the cross-sections take the place of the resonances.
    /// </summary>
    public double ErrorEstimate => SolverError + FitError;

    /// <summary>The solver's part of the estimate.</summary>
    public double SolverError { get; }

    /// <summary>The part that comes from fitting a mesh. It is 0 for any other particle.</summary>
    public double FitError { get; }

    /// <summary>Why the estimate is above the tolerance, in a sentence or two. Null if it is not.</summary>
    public string? Shortfall { get; internal init; }

    /// <summary>Whether the accuracy asked for was missed. The tool then exits with 1.</summary>
    public bool Failed { get; internal init; }

    /// <summary>The drive that was asked for, if any.</summary>
    public Drive? Drive => Problem.Drive;

    internal Problem Problem { get; }

    internal SolverMethod Solver { get; }

    internal ErrorFigures Figures { get; }

    /// <summary>
    /// A bound on the error of the polarizability, relative to its Frobenius norm. It is null if that permittivity was
    /// not asked for, and where only <see cref="ErrorEstimate"/> holds: for a real ε ≤ 0, gain beside loss, a
    /// conductor, a mesh, and a feature too narrow to sample.
    /// </summary>
    public double? ErrorBound(Complex permittivity) =>
        Figures.Tensors.ElementAtOrDefault(Array.IndexOf(Problem.Permittivities, permittivity))
            is { IsBound: true } tensor
            ? tensor.RelativeError
            : null;

    /// <summary>
    /// An estimate of the relative error in a mode's permittivity. It is null for one of a strength under 1e-3, unless
    /// that is among the three brightest, and in a spectrum.
    /// </summary>
    public double? ErrorEstimateOf(Mode mode) =>
        Figures.Resonances is { } known && known.Covers(mode) ? known.Of(mode) + FitError : null;

    /// <summary>
    /// Each body's dipole under <see cref="Drive"/>, in the unit of α·E. The estimate is relative to all of them
    /// together, at the permittivities that were asked for.
    /// </summary>
    /// <exception cref="InvalidOperationException">No drive was asked for.</exception>
    public IReadOnlyList<ComplexVector> Dipoles(Complex permittivity)
    {
        var drive = Drive ?? throw new InvalidOperationException("The settings had no drive.");
        return Response is ArrangementResponse { Arrangement.IsLone: false } bodies
            ? bodies.Dipoles(permittivity, drive)
            : [Response.Polarizability(permittivity) * drive.Field];
    }

    /// <summary>The reactions between sources that were asked for, at each permittivity.</summary>
    internal Complex[][,] Reactions(SourceSet sources) =>
        [.. Problem.Media.Select(((ArrangementResponse)Response).ReactionsOf(sources).Matrix)];
}
