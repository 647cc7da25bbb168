namespace SurfaceModes.Studies;

/// <summary>The key <c>chain</c> of a study file, and the sweep that goes with it.</summary>
internal static class ChainFile
{
    /// <summary>
    /// Every pair of rough particles has a block of its own, so this many take about 300 MB a thread.
    /// </summary>
    public const int MaxCount = 40;

    public const int DefaultChains = 1000;

    private const double DefaultTolerance = 1e-2;

    // A gap that leaves this much in the resonances at the usual cap leaves a percent in the transmissions. Empirical.
    private const double NarrowGapError = 1e-7;

    // At one fixed degree, the harmonics of all the particles together.
    private const int MostUnknowns = 12_000;

    // The paper's Im ε.
    private const double DefaultLoss = 0.01;

    // The default range reaches these factors beyond the brightest resonances: of the base shape, and of the ideal
    // chain on its red and its blue side. The last has to hold the band's dark edge too. They are empirical.
    private const double BeyondOne = 1.5;
    private const double BeyondRed = 1.2;
    private const double BeyondBlue = 1.35;

    public static Chain From(TomlValue ensemble, TomlValue table, StarParticle basis, StudyMethod method)
    {
        if ((ensemble["field"] ?? ensemble["random_fields"]) is { } stray)
            throw stray.Error("cannot go with 'chain', which is driven along and across itself. Remove it");

        var count = table.Only("count", "spacing", "axis", "eps", "loss").Required("count");
        var spacing = table.Required("spacing");
        var axis = table["axis"]?.Direction() ?? Vector3D.UnitZ;
        var chain = new Chain(
            count.WholeNumber(2, MaxCount),
            spacing.Number(0, 1000 * basis.Arrangement.Scale),
            axis.ToArray(),
            Scan: null
        )
        {
            ChecksTransmissions = true,
        };
        if (method.Method == Method.Boundary && chain.Count * Harmonics.Count(method.Degree) > MostUnknowns)
        {
            throw count.Error(
                Invariant($"times (degree + 1)² is over {MostUnknowns}, which takes too much memory. Lower one")
            );
        }

        try
        {
            chain.Arrange([.. Enumerable.Repeat(basis, chain.Count)]);
        }
        catch (ContactException)
        {
            throw spacing.Error("is so small that the base shapes themselves meet. It is from centre to centre");
        }

        if (ensemble["material"] is null)
            return chain with { Scan = ReadScan(table, () => UsualRange(chain, basis)) };
        if ((table["eps"] ?? table["loss"]) is { } both)
            throw both.Error("cannot go with a 'material', which gives the permittivities. Remove one");
        return chain;
    }

    /// <summary>The study with a chain's defaults for the keys of the method that its file leaves out.</summary>
    public static Study WithDefaults(Study study, Chain chain, TomlValue ensemble)
    {
        var method = study.Method;
        if (ensemble["tolerance"] is null)
            method = method with { Tolerance = DefaultTolerance };
        if (ensemble["degree"] is null && HasNarrowGaps(study, chain))
            method = method with { Degree = Refiner.HighestCap };
        return study with { Method = method, Chain = chain, Field = null, Fields = ChainOutcome.Fields };
    }

    /// <summary>Whether a release that did not check transmissions stored this study from the same file.</summary>
    public static bool IsEarlierForm(Study stored, Study wanted)
    {
        if (stored.Chain is not { ChecksTransmissions: false } || wanted.Chain is not { } chain)
            return false;

        var earlier = new StudyMethod(Method.Auto, StudyMethod.DefaultCap);
        var method = wanted.Method;
        if (method.Tolerance == DefaultTolerance && stored.Method.Tolerance == earlier.Tolerance)
            method = method with { Tolerance = earlier.Tolerance };
        if (method.Degree == Refiner.HighestCap && HasNarrowGaps(stored, chain))
            method = method with { Degree = earlier.Degree };
        return stored.IsSameAs(wanted with { Method = method, Chain = chain with { ChecksTransmissions = false } });
    }

    private static bool HasNarrowGaps(Study study, Chain chain)
    {
        if (study.Method is not { Method: Method.Auto, Degree: StudyMethod.DefaultCap })
            return false;

        var pair = (chain with { Count = 2 }).Arrange([study.Smooth(), study.Smooth()]);
        return CoupledParticles.ErrorInGap(pair, pair.Bodies[0], StudyMethod.DefaultCap) > NarrowGapError;
    }

    private static Scan ReadScan(TomlValue table, Func<(double From, double To)> usualRange)
    {
        double loss = table["loss"]?.Number(1e-4, 1e3) ?? DefaultLoss;
        var range = table["eps"]?.Only("from", "to", "step");
        var (from, to) = range is null
            ? usualRange()
            : (range.Required("from").Number(-1e6, 1e6), range.Required("to").Number(-1e6, 1e6));
        double step = range?["step"]?.Number(1e-9, 1e6) ?? loss;
        if (to < from)
            throw (range ?? table).Error("must rise, as in { from = -3, to = -1.5 }");
        if ((to - from) / step >= Light.MaxWavelengths)
        {
            throw (range ?? table).Error(
                Invariant($"gives over {Light.MaxWavelengths} permittivities. Give 'eps' a larger step")
            );
        }

        return new(from, to, step, loss);
    }

    // Rounded outwards to tenths, so that shards on different processors agree on their study.
    private static (double From, double To) UsualRange(Chain chain, StarParticle basis)
    {
        // A band has nearly its full width at this length.
        const int longEnough = 10;
        const int roughDegree = 7;
        static Mode[] Brightest(Particle particle) =>
            Mode.ThreeBrightest(particle.SolveAt(new(Method.Boundary, roughDegree)).BrightModes);
        static double Tenths(double value) => Math.Round(10 * value, 3);

        var one = Brightest(basis);
        var ideal = Brightest((chain with { Count = Math.Min(chain.Count, longEnough) }).Of(basis));
        double from = Math.Min(one[0].Permittivity * BeyondOne, ideal[0].Permittivity * BeyondRed);
        double to = Math.Max(one[^1].Permittivity / BeyondOne, ideal[^1].Permittivity / BeyondBlue);
        return (Math.Floor(Tenths(from)) / 10, Math.Ceiling(Tenths(to)) / 10);
    }
}
