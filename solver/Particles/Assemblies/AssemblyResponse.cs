namespace SurfaceModes;

/// <summary>
/// An arrangement's response at one degree of either method. The permittivity that its members take is that of the
/// bodies with none of their own. Safe to share between threads.
/// </summary>
[Experimental("SurfaceModesPlumbing")]
public sealed class AssemblyResponse : IModalResponse
{
    // All the modes of this many unknowns take minutes.
    private const int MostUnknownsForAll = 3000;

    // Fewer media than this are solved one by one, and to round-off.
    private const int LeastMediaOfSpectrum = 16;
    private const double ResidualShare = 1e-5;

    private readonly Lazy<(Mode[] Modes, double Leak)> brightest;
    private readonly Lazy<Mode[]> bright;
    private readonly Lazy<Mode[]> all;
    private readonly Lazy<IDiscreteBodies[]> coarser;

    internal AssemblyResponse(Arrangement arrangement, IDiscreteBodies bodies)
    {
        Arrangement = arrangement;
        Bodies = bodies;
        var volumes = arrangement.Surfaces.Zip(bodies.Volumes);
        Volume = volumes.Where(each => arrangement.ShellOf(each.First) is null).Sum(each => each.Second);

        bool hasModes = arrangement.WhyNoModes is null;
        brightest = new(() => hasModes ? bodies.Brightest() : ([], 0));
        bright = new(() => hasModes ? bodies.Bright() : []);
        all = new(() => hasModes ? AllModes() : []);
        coarser = new(bodies.Coarser);
    }

    /// <inheritdoc/>
    public int Degree => Bodies.Degree;

    /// <summary>Of all the bodies together. A core counts once, as a part of its shell.</summary>
    public double Volume { get; }

    /// <summary>Empty if it has no modes.</summary>
    public IReadOnlyList<Mode> Modes => all.Value.AsReadOnly();

    /// <summary>Empty if it has no modes.</summary>
    public IReadOnlyList<Mode> BrightModes => bright.Value.AsReadOnly();

    internal Arrangement Arrangement { get; }

    internal IDiscreteBodies Bodies { get; }

    internal IDiscreteBodies[] Coarser => coarser.Value;

    /// <inheritdoc/>
    public ComplexTensor Polarizability(Complex permittivity) => PolarizabilityIn(MediaAt(permittivity));

    /// <summary>The dipole of all the bodies' charge in each unit field, without its image.</summary>
    public ComplexTensor PolarizabilityIn(Media media)
    {
        ComplexVector Total(Vector3D field) => Bodies.Dipoles(media, field, null).Aggregate((sum, each) => sum + each);
        ComplexVector[] columns = [Total(Vector3D.UnitX), Total(Vector3D.UnitY), Total(Vector3D.UnitZ)];
        return ComplexTensor.Of((i, j) => columns[j][i]);
    }

    /// <summary>The dipole of each body's surface charge, by number, in the unit of α·E.</summary>
    public ComplexVector[] Dipoles(Complex permittivity, Drive drive) => Dipoles(MediaAt(permittivity), drive);

    /// <inheritdoc/>
    public IReadOnlyList<Peak> Peaks(Vector3D field, double loss = 0.01, double threshold = 0.1)
    {
        Require.That(Arrangement.WhyNoModes is null, "peaks", $"need modes, and {Arrangement.WhyNoModes}");
        return ModePeaks.Of(BrightModes, field, loss, threshold);
    }

    /// <inheritdoc/>
    public ISolution InField(Complex permittivity, Vector3D field)
    {
        Require.That(field.IsFinite(), nameof(field), $"must be finite");
        return new AssemblySolution(this, MediaAt(permittivity), field);
    }

    /// <param name="tolerance">A spectrum's solutions may leave a small share of it, counted as round-off.</param>
    internal Findings FindingsFor(Demand demand, double tolerance = 0)
    {
        bool isSpectrum = Arrangement.WhyNoModes is not null && demand.Media.Count >= LeastMediaOfSpectrum;
        double residual = isSpectrum ? Math.Max(ReducedSystem.LeastResidual, ResidualShare * tolerance) : 0;
        if (isSpectrum)
            Bodies.Prepare(demand.Media, residual);
        var surfaces = Arrangement.Surfaces;
        var tensors = demand
            .Media.Select(PolarizabilityIn)
            .Select(alpha => (ComplexVector[])[alpha.X, alpha.Y, alpha.Z]);
        var dipoles = demand.Drive is { } drive ? demand.Media.Select(media => Dipoles(media, drive)) : [];
        var values = tensors.Concat(dipoles).Select(vectors => Readings.Flat(vectors, Volume));
        var contrasts = demand.Media.SelectMany(media => media.Contrasts);

        // A gap is a difference of places, so it loses digits as it narrows, and as they grow.
        double RoundOffOf(Body body) => (body.Position.Length + body.Solid.Reach) / Arrangement.GapAround(body) / 10;

        var findings = new Findings(Degree, new(Volume, [.. values], brightest.Value.Modes))
        {
            Leak = brightest.Value.Leak,
            Contrasts = [.. contrasts.Where(contrast => contrast != 1).Distinct()],
            UnresolvedBand = Bodies.UnresolvedBand,
            LeastRemainder = Bodies.LeastRemainder,
            RoundOffGain = surfaces.Select(RoundOffOf).Append(1).Max() + residual / Rung.RoundOffInL,
        };
        return Bodies.Qualified(findings, demand.Media);
    }

    private ComplexVector[] Dipoles(Media media, Drive drive)
    {
        var dipoles = new ComplexVector[Arrangement.Bodies.Count];
        foreach (var (body, dipole) in Arrangement.Surfaces.Zip(Bodies.Dipoles(media, drive.Field, drive.Body)))
            dipoles[body.Number] = dipole;
        return dipoles;
    }

    private Media MediaAt(Complex permittivity) => new(Arrangement, permittivity);

    private Mode[] AllModes()
    {
        Require.That(
            Bodies.Unknowns <= MostUnknownsForAll,
            "all-modes",
            $"needs {Bodies.Unknowns} unknowns, and takes at most {MostUnknownsForAll}; use a lower degree"
        );
        return Bodies.All();
    }
}
