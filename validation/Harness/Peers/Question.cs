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
        IsOfASource
            ? [.. Sources.Rows.Select(row => row.Permittivity).Distinct()]
            : Quantity.PermittivitiesFor(benchmark.Particle);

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
