namespace SurfaceModes.Harness;

/// <summary>Turns a shape into the text of a finished case: its reference, and checks that hold for it.</summary>
internal sealed class CaseProposal
{
    /// <summary>A reference whose error estimate is above this has not converged.</summary>
    public const double WorstReference = 1e-6;

    /// <summary>The error that a numerical reference is aimed at.</summary>
    public const double Aim = 1e-10;

    // The boundary method is exact on an ellipsoid at any degree, so a short ladder shows all there is.
    private const int EllipsoidDegree = 8;
    private const int LeastReference = 7;

    private readonly Particle particle;
    private readonly Complex[] permittivities;
    private readonly CaseRunner runner;

    // Null for an ellipsoid, whose reference is exact.
    private readonly Refined? numerical;

    /// <param name="tolerance">The error that the reference must reach, if the user has set one.</param>
    /// <param name="progress">Told of each step towards the reference.</param>
    /// <exception cref="ArithmeticException">The reference does not converge.</exception>
    public CaseProposal(
        Particle particle,
        Solver? solver = null,
        double? tolerance = null,
        Action<SolverMethod, RefinementLevel>? progress = null
    )
    {
        // Patches would take hours to reach the usual aim, so they get a tenth of their own tolerance.
        double AimOf(SolverMethod method) => tolerance ?? method.OwnTolerance(particle.Arrangement) / 10 ?? Aim;
        double WorstBy(SolverMethod method) => tolerance ?? method.OwnTolerance(particle.Arrangement) ?? WorstReference;

        this.particle = particle;
        permittivities = Quantity.PermittivitiesFor(particle);
        runner = new(new("", "", "", particle, []), solver ?? Answer.Solve);
        var refiner = new Refiner(new(particle.Arrangement, permittivities)) { Progress = progress };
        var attempts = MethodCatalogue.AttemptsOn(particle.Arrangement, maxDegree: null);
        numerical = Ellipsoid.Of(particle) is null ? AboveTheLadder(refiner.To(AimOf, attempts)) : null;
        if (numerical is not null && !(numerical.ErrorEstimate <= WorstBy(numerical.Method)))
        {
            throw new ArithmeticException(
                "No case was written: the reference has not converged. Its error estimate is "
                    + $"{Numbers.Magnitude(numerical.ErrorEstimate)}, and a case needs "
                    + $"{Numbers.Magnitude(WorstBy(numerical.Method))}. Not resolved: {numerical.Unresolved}."
            );
        }
    }

    // The other methods were then too rough, and the reference's patches are not those of any fixed degree.
    private bool IsByPatches => numerical?.Method.OwnTolerance(particle.Arrangement) is not null;

    // Sharp edges may leave fewer than three.
    private bool HasThreeResonances => particle.Arrangement.Continuum is null && particle.WhyNoModes is null;

    public string Source
    {
        get
        {
            if (numerical is null)
                return "Closed form: the ellipsoid's depolarization factors, through Carlson's integral R_D.";
            string method = $"{numerical.Method.Traits.Title} of surfmodes {Provenance.OfThisRun().Version}";
            string error = ErrorsOf(numerical);
            return Invariant($"Numerical: the {method} at N = {numerical.Response.Degree}, with {error}.");
        }
    }

    /// <param name="title">The case's sentence, if the user has one.</param>
    /// <param name="remark">More about the source.</param>
    /// <returns>The case, and how many of its checks are declared as limits.</returns>
    public (string Text, int Limits) ToToml(string? title, string remark)
    {
        var tensor = new PolarizabilityQuantity(permittivities, null);
        Quantity[] quantities = HasThreeResonances ? [BrightestQuantity.Resonances, tensor] : [tensor];
        var usual = MethodCatalogue.UsualFor(particle.Arrangement);
        var methods = IsByPatches ? [] : usual;
        methods = numerical is null ? methods : [.. methods.Union([numerical.Method])];
        Check[] checks = [.. methods.SelectMany(method => quantities.Select(quantity => Propose(quantity, method)))];
        int limits = checks.Count(check => check.Requirement.Limit is not null);
        if (limits == checks.Length)
        {
            throw new ArithmeticException(
                "No case was written: no method approaches the reference steadily on this shape."
            );
        }

        string claim = HasThreeResonances
            ? "The resonances and the polarizability of this shape converge"
            : "The polarizability of this shape converges";
        title ??= numerical is null
            ? "This ellipsoid has the exact resonances and polarizability."
            : $"{claim} to a numerical reference.";
        string source = $"{Source} {remark}".Trim();
        string text =
            Invariant($"format = {TomlDocument.Format}\n")
            + $"title = {TomlDocument.Quote(title)}\nsource = {TomlDocument.Quote(source)}\n\n"
            + particle.ToToml()
            + "\n# Each tolerance is a proposal: the error at the last degree, with room to spare.\n"
            + string.Concat(checks.Select(check => "\n" + CheckText.Of(check)));
        return (text, limits);
    }

    private Check Propose(Quantity quantity, SolverMethod method)
    {
        var reference = numerical is null
            ? new Reference(quantity.ClosedForm("ellipsoid", particle), Origin.Exact, 0)
            : new(
                quantity.Measure(Trial.Of(numerical.Response), []),
                Origin.Numerical,
                UncertaintyOf(quantity, numerical)
            );
        var whole = new Check(
            quantity,
            reference,
            method,
            TestFunctions.Inner,
            Ladder(method),
            new(Math.Max(WorstReference, Numbers.RoundedUp(reference.Uncertainty)))
        );
        return new CheckProposal(runner, whole).Best();
    }

    private string ErrorsOf(Refined reference)
    {
        double ofTensors = UncertaintyOf(new PolarizabilityQuantity(permittivities, null), reference);
        bool isBound = reference.Figures?.Tensors.All(tensor => tensor.IsBound) == true;
        string tensors = isBound
            ? $"a relative error bound of {Numbers.MagnitudeAbove(ofTensors)} on the tensors"
            : $"an estimated relative error of {Numbers.Magnitude(ofTensors)} in the tensors";
        return HasThreeResonances && reference.Figures?.Resonances is { } modes
            ? $"{tensors}, and an estimate of {Numbers.Magnitude(modes.OfBrightest.Error)} for the resonances"
            : tensors;
    }

    // The tensors' bound, or the resonances' estimate.
    private static double UncertaintyOf(Quantity quantity, Refined reference) =>
        (
            quantity is PolarizabilityQuantity
                ? reference.Figures?.Tensors.Max(tensor => tensor.RelativeError)
                : reference.Figures?.Resonances?.OfBrightest.Error
        ) ?? reference.ErrorEstimate;

    // A shape that is nearly an ellipsoid may be settled at a degree that the shortest ladder has.
    private Refined AboveTheLadder(Refined found) =>
        found.Method.Traits.UsesSphericalHarmonics && found.Response.Degree < LeastReference
            ? new Refiner(new(particle.Arrangement, permittivities)).At(found.Method, LeastReference)
            : found;

    // A check at the reference's own degree could not fail, so the ladder stops below it.
    private int[] Ladder(SolverMethod method)
    {
        var traits = method.Traits;
        if (IsByPatches)
            return [.. Enumerable.Range(traits.LeastDegree, particle.HasFacets ? 3 : 4)];
        if (!method.HasSurfaceCharge || method != (numerical?.Method ?? method))
            return traits.Ladder;
        int[] ladder = [.. traits.Ladder.Where(degree => degree < (numerical?.Response.Degree ?? EllipsoidDegree))];
        return ladder.Length < 3 ? [traits.LeastDegree, traits.LeastDegree + 2, traits.LeastDegree + 4] : ladder;
    }
}
