namespace SurfaceModes.Studies;

/// <summary>One chain, solved at one set of degrees.</summary>
/// <param name="Degree">The highest of them.</param>
internal sealed record ChainLevel(int Degree, double[] Values, double[] ErrorEstimates);

/// <summary>Solves a chain at rising degrees, for as long as it is asked to. Safe to share between threads.</summary>
internal sealed class ChainLadder(Study study, Chain chain)
{
    // At a fixed degree, the grids between the particles are sized as for this tolerance.
    private const double ToleranceAtFixedDegree = 1e-7;

    // The particles' resonances start at this share of the tolerance. That is too little for a single ε, but a sum over
    // the range hardly feels where its peaks lie.
    private const double ShareOfResonances = 0.1;

    // Grids and blocks leave errors that both degrees share. Their aims allow for this magnification, and tighten
    // beyond it.
    private const double UsualMagnification = 400;
    private const double MostMagnification = 1e6;

    // A particle at a raised degree gets grids that aim at this share of its tolerance.
    private const double AimOfGrids = 1e-2;

    // What is left of a series whose steps shrink by a half or more, and by a third or more.
    private const double LeastStepsToGo = 1;
    private const double StepsToGoByRevolution = 2;

    private readonly ChainRange range = new(study, chain);

    private bool IsAuto => study.Method.Method == Method.Auto;

    private double Magnification => Math.Min(MostMagnification, range.Magnification);

    private double ToleranceOfCoupling => study.Method.Tolerance * Math.Min(1, UsualMagnification / Magnification);

    private double ToleranceOfResonances => ShareOfResonances * ToleranceOfCoupling;

    /// <summary>By revolution if it has an axis, which resolves a narrow gap far sooner than harmonics do.</summary>
    public IEnumerable<ChainLevel> OfBaseShape()
    {
        StarParticle[] particles = [.. Enumerable.Repeat(study.Smooth(), chain.Count)];
        var bodies = chain.Arrange(particles);
        bool hasAxis = IsAuto && MethodCatalogue.Revolution.WhyNot(bodies) is null;
        return hasAxis ? AsOneArrangement(bodies, MethodCatalogue.Revolution) : ByHarmonics(particles);
    }

    /// <summary>Each particle is solved alone, as in a study of single ones, and then they are coupled.</summary>
    public IEnumerable<ChainLevel> ByHarmonics(StarParticle[] particles)
    {
        var arrangement = chain.Arrange(particles);
        var distinct = particles.Zip(arrangement.Bodies).DistinctBy(pair => pair.First);
        var solved = distinct.ToDictionary(pair => pair.First, pair => Alone(pair.First, arrangement, pair.Second));
        var responses = solved.ToDictionary(pair => pair.Key, pair => pair.Value.Response);
        double ofResonances = solved.Values.Max(each => each.Estimate) + (study.FitError ?? 0);
        double leastError = ofResonances > ToleranceOfResonances ? Magnification * ofResonances : 0;
        yield return Coupled(arrangement, [.. particles.Select(particle => responses[particle])], leastError);

        // No degree mends a particle that is at its cap already.
        while (IsAuto && leastError == 0 && responses.Values.Any(response => response.Degree < study.Method.Degree))
        {
            responses = responses.ToDictionary(pair => pair.Key, pair => Raised(pair.Value));
            yield return Coupled(arrangement, [.. particles.Select(particle => responses[particle])], leastError);
        }
    }

    /// <param name="stepsToGo">The error, in units of the change.</param>
    /// <param name="leastError">The error that particles cause which missed their own tolerance.</param>
    private static ChainLevel LevelOf(int degree, ChainChange change, double stepsToGo, double leastError)
    {
        double ErrorOf(double step) => Math.Min(ChainOutcome.UnknownError, Math.Max(leastError, stepsToGo * step));
        return new(degree, change.Values, [.. change.OfEachTransmission().Select(ErrorOf)]);
    }

    // In a narrow gap each step of two degrees gains little, so many steps are still to come.
    public static double StepsToGo(Arrangement arrangement)
    {
        double ShrinkingAround(Body body) =>
            CoupledParticles.ErrorInGap(arrangement, body, 2) / CoupledParticles.ErrorInGap(arrangement, body, 0);

        double shrinking = arrangement.Bodies.Max(ShrinkingAround);
        return Math.Max(LeastStepsToGo, shrinking / (1 - shrinking));
    }

    private IEnumerable<ChainLevel> AsOneArrangement(Arrangement bodies, BoundaryIntegralMethod method)
    {
        Drive[] drives = [.. chain.Fields().Select(field => new Drive(0, field.Direction))];
        ComplexVector[] coarser = [];
        foreach (int degree in method.Degrees(bodies, maxDegree: null))
        {
            var response = new ArrangementResponse(bodies, method.Discretise(bodies, new(degree)));
            var dipoles = range.Dipoles((permittivity, field) => response.Dipoles(permittivity, drives[field]));
            yield return LevelOf(degree, new(chain, dipoles, coarser), StepsToGoByRevolution, leastError: 0);
            coarser = dipoles;
        }
    }

    private ChainLevel Coupled(Arrangement arrangement, ModalResponse[] alone, double leastError)
    {
        // Equal particles share their few blocks, so rounding them would gain nothing.
        bool areEqual = alone.All(response => response == alone[0]);
        var coupled = new CoupledParticles(
            arrangement,
            alone,
            chain.Fields().Select(field => field.Direction),
            IsAuto ? ToleranceOfCoupling : ToleranceAtFixedDegree,
            areEqual ? 0 : range.LeastLoss,
            // With no digit certain, a comparison would add nothing.
            withCoarser: leastError < 1
        );
        var coarser = coupled.HasCoarser ? range.Dipoles(coupled.CoarserDipoles) : [];
        var change = new ChainChange(chain, range.Dipoles(coupled.Dipoles), coarser);
        return LevelOf(alone.Max(response => response.Degree), change, StepsToGo(arrangement), leastError);
    }

    // Auto's degree is raised if a gap needs more than the particle itself.
    private (ModalResponse Response, double Estimate) Alone(StarParticle particle, Arrangement arrangement, Body body)
    {
        var ofResonances = study with { Method = study.Method with { Tolerance = ToleranceOfResonances } };
        var (_, response, estimate, _) = ParticleSolver.Respond(particle, ofResonances);
        if (!IsAuto)
            return ((ModalResponse)response, 0);

        double ErrorInGap(int degree) => CoupledParticles.ErrorInGap(arrangement, body, degree);

        int degree = response.Degree;
        while (degree < study.Method.Degree && ErrorInGap(degree) > ToleranceOfResonances)
            degree++;
        return (AtDegree((ModalResponse)response, degree), Math.Max(estimate, ErrorInGap(degree)));
    }

    private ModalResponse Raised(ModalResponse response)
    {
        int step = Math.Max(2, response.Degree / 4);
        return AtDegree(response, Math.Min(study.Method.Degree, response.Degree + step));
    }

    private ModalResponse AtDegree(ModalResponse response, int degree) =>
        degree == response.Degree
            ? response
            : BoundaryMethod.SolveRoughly(response.Shape, degree, AimOfGrids * ToleranceOfResonances);
}
