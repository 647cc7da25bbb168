namespace SurfaceModes.Harness;

/// <summary>
/// What another solver is asked of a case. One with an emitter or an electron asks for its reaction alone, and any
/// other for the response to a uniform field.
/// </summary>
internal sealed class Question(BenchmarkCase benchmark)
{
    private const int MostResonances = 3;

    // Enough to tell which modes are the brightest, and how near they are to −1.
    private const double RoughTolerance = 1e-2;

    private int? resonances;

    public BenchmarkCase Case => benchmark;

    public PeerSources Sources { get; } = new(benchmark);

    public bool IsOfASource => Sources.Asked.Length > 0;

    public Complex[] Permittivities =>
        field ??= IsOfASource
            ? [.. Sources.Rows.Select(row => row.Permittivity).Distinct()]
            : PermittivitiesOfTensors();

    /// <summary>A right tensor on the shape of a case of slopes, say, certifies nothing of its slopes.</summary>
    public bool IsOfTheCasesSubject =>
        benchmark.Checks.Count == 0 || benchmark.Checks.Any(check => CanBeAsked(check.Quantity));

    /// <summary>Sharp edges may leave fewer than three, among which a mesh's own modes would lie.</summary>
    public bool AsksResonances => !IsOfASource && Bodies is { WhyNoModes: null, Continuum: null };

    /// <summary>Whether a body or the substrate has a material, whose permittivity needs a wavelength.</summary>
    public bool NamesMaterials =>
        Bodies.Bodies.Any(body => body.Filling.Material is not null) || Bodies.Substrate?.Filling.Material is not null;

    /// <summary>How many of the three brightest modes a mesh can single out. It may take a rough solve.</summary>
    public int Resonances => resonances ??= CountResonances();

    /// <summary>The rows of a results file for one mesh.</summary>
    public IEnumerable<(string Quantity, Complex? Permittivity)> Rows
    {
        get
        {
            if (IsOfASource)
                return Sources.Rows.Select(row => (row.Name, (Complex?)row.Permittivity));

            var tensors = from eps in Permittivities from name in ResultReader.EntryNames select (name, (Complex?)eps);
            return Enumerable.Repeat(("resonance", (Complex?)null), Resonances).Concat(tensors);
        }
    }

    private Arrangement Bodies => benchmark.Particle.Arrangement;

    // No request has a conductor's infinite permittivity.
    private static bool CanBeAsked(Quantity quantity) =>
        quantity switch
        {
            PolarizabilityQuantity tensors => tensors.Permittivities.Any(Complex.IsFinite),
            BrightestQuantity or ResonanceQuantity or OrderQuantity => true,
            _ => quantity is EmitterQuantity or ElectronQuantity,
        };

    // A case's own references come before any that our solver would have to compute.
    private Complex[] PermittivitiesOfTensors()
    {
        var usual = Quantity.PermittivitiesFor(benchmark.Particle);
        var quantities = benchmark.Checks.Where(check => check.HasConvergedReference).Select(check => check.Quantity);
        var tensors = quantities.OfType<PolarizabilityQuantity>().Where(quantity => quantity.IsTensor);
        bool MayBeAsked(Complex eps) => Complex.IsFinite(eps) && WellPosed.IsTensor(benchmark.Particle, eps);
        Complex[] stored = [.. tensors.SelectMany(quantity => quantity.Permittivities).Where(MayBeAsked)];

        if (stored.Length == 0 || Ellipsoid.Of(benchmark.Particle) is not null)
            return usual;
        return [.. usual.Intersect(stored).Union(stored).Take(usual.Length)];
    }

    private int CountResonances()
    {
        var particle = benchmark.Particle;
        if (IsOfASource || particle.WhyNoModes is not null)
            return 0;
        if (Ellipsoid.Of(particle) is not null)
            return MostResonances;

        var response = particle.SolveTo(RoughTolerance, []).Response;
        double[] brightest = BrightestQuantity.Resonances.Measure(Trial.Of(response), []);
        return brightest.Count(permittivity => WellPosed.IsResonance(particle, permittivity));
    }
}
