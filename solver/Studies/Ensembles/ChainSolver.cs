namespace SurfaceModes.Studies;

/// <summary>
/// Solves the chains of one study. Each particle is solved alone, as in a study of single ones, and then they are
/// coupled. Safe to share between threads.
/// </summary>
internal sealed class ChainSolver(Study study, Chain chain)
{
    // At a fixed degree, the grids between the particles are sized as for this tolerance.
    private const double ToleranceAtFixedDegree = 1e-7;

    // A particle that a gap raises to a higher degree gets grids that aim at this share of the tolerance.
    private const double AimOfGrids = 1e-2;

    private readonly Complex[] permittivities = chain.Scan is { } scan
        ? [.. scan.Values().Select(real => new Complex(real, scan.Loss))]
        : study.Light?.Permittivities() ?? [];

    private bool IsAuto => study.Method.Method == Method.Auto;

    /// <summary>The least |Im ε|/|ε − 1|, which is how near the range comes to a pole in L, as a share of L.</summary>
    public static double LeastLoss(IEnumerable<Complex> permittivities)
    {
        var scattering = permittivities.Where(eps => eps != 1);
        return scattering.Select(eps => Math.Abs(eps.Imaginary) / (eps - 1).Magnitude).DefaultIfEmpty().Min();
    }

    public ParticleResult Solve(int index)
    {
        var (result, outcome) = Solve(index, scale: null);
        ChainOutcome At(double scale) => scale == study.OwnScale() ? outcome : Solve(index, scale).Outcome;
        var steps = (study.Sweep?.Scales ?? []).Select(scale => At(scale).Condensed(chain));
        return result with { Chain = outcome with { Sweep = [.. steps] } };
    }

    /// <summary>The chain of the base shape itself.</summary>
    public ChainOutcome Ideal() => Couple(0, [.. Enumerable.Repeat(study.Smooth(), chain.Count)]).Outcome;

    private static (ParticleResult, ChainOutcome) Unsolved(int index, ChainState state, string cause) =>
        (new(index, cause, Degree: 0, double.NaN, Flagged: false, [], [], []), new(state, [], []));

    private (ParticleResult Result, ChainOutcome Outcome) Solve(int index, double? scale)
    {
        try
        {
            return Couple(
                index,
                [.. Enumerable.Range(0, chain.Count).Select(k => study.Draw(index * chain.Count + k, scale))]
            );
        }
        catch (ContactException contact)
        {
            return Unsolved(index, ChainState.Overlapping, $"Its {contact.Message}.");
        }
        catch (Exception error) when (ParticleSolver.IsBreakdown(error))
        {
            return Unsolved(index, ChainState.LeftOut, error.Message);
        }
    }

    private (ParticleResult Result, ChainOutcome Outcome) Couple(int index, StarParticle[] particles)
    {
        var arrangement = chain.Arrange(particles);
        Dictionary<StarParticle, (ModalResponse Response, double Estimate)> solved = [];
        foreach (var (particle, body) in particles.Zip(arrangement.Bodies).DistinctBy(pair => pair.First))
            solved[particle] = Alone(particle, degree => CoupledParticles.ErrorInGap(arrangement, body, degree));

        double tolerance = IsAuto ? study.Method.Tolerance : ToleranceAtFixedDegree;

        // Equal particles share their few blocks, so rounding them would gain nothing.
        double leastLoss = solved.Count == 1 ? 0 : LeastLoss(permittivities);
        var coupled = new CoupledParticles(
            arrangement,
            particles.Select(particle => solved[particle].Response),
            chain.Fields().Select(field => field.Direction),
            tolerance,
            leastLoss
        );
        Complex perVolume = Math.Pow(study.Smooth().Size, -3);
        double[] values =
        [
            .. from field in Enumerable.Range(0, ChainOutcome.Fields)
            from permittivity in permittivities
            from dipole in coupled.Dipoles(permittivity, field)
            select Math.Pow((perVolume * dipole).Length, 2),
        ];

        double estimate = IsAuto ? solved.Values.Max(each => each.Estimate) + (study.FitError ?? 0) : double.NaN;
        bool isFlagged = IsAuto && !(estimate <= tolerance);
        int degree = solved.Values.Max(each => each.Response.Degree);
        return (
            new(index, LeftOut: null, degree, estimate, isFlagged, [], [], []),
            new(isFlagged ? ChainState.Flagged : ChainState.Solved, values, [])
        );
    }

    // Auto's degree is raised if a gap needs more than the particle itself.
    private (ModalResponse Response, double Estimate) Alone(StarParticle particle, Func<int, double> errorInGap)
    {
        var (_, response, estimate, _) = ParticleSolver.Respond(particle, study);
        int degree = response.Degree;
        while (IsAuto && degree < study.Method.Degree && errorInGap(degree) > study.Method.Tolerance)
            degree++;

        var raised =
            degree == response.Degree
                ? (ModalResponse)response
                : BoundaryMethod.SolveRoughly(particle.Shape, degree, AimOfGrids * study.Method.Tolerance);
        return (raised, Math.Max(estimate, errorInGap(degree)));
    }
}
