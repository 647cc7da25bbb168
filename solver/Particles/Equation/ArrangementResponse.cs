using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// An arrangement's response at one degree of any discretisation. The permittivity that its members take is that of the
/// bodies with none of their own. Safe to share between threads.
/// </summary>
internal sealed class ArrangementResponse : IModalResponse
{
    // All the modes of this many unknowns take minutes.
    private const int MostUnknownsForAll = 3000;

    // Fewer media than this are solved one by one, and to round-off.
    private const int LeastMediaOfSpectrum = 16;
    private const double ResidualShare = 1e-5;

    private readonly ConcurrentDictionary<SourceSet, Reactions> reactions = new();
    private readonly Lazy<(Mode[] Modes, double RitzResidual)> brightest;
    private readonly Lazy<Mode[]> bright;
    private readonly Lazy<Mode[]> all;
    private readonly Lazy<IDiscretisation[]> coarser;

    public ArrangementResponse(Arrangement arrangement, IDiscretisation discretisation)
    {
        Arrangement = arrangement;
        Discretisation = discretisation;
        var volumes = arrangement.Surfaces.Zip(discretisation.Volumes);
        Volume = volumes.Where(each => arrangement.ShellOf(each.First) is null).Sum(each => each.Second);

        bool hasModes = arrangement.WhyNoModes is null;
        Lazy<IModeSearch> search = new(discretisation.SearchModes);
        brightest = new(() => hasModes ? search.Value.Brightest() : ([], 0));
        bright = new(() => hasModes ? search.Value.Bright() : []);
        all = new(() => hasModes ? AllModes(search.Value) : []);
        coarser = new(discretisation.Coarser);
    }

    public int Degree => Discretisation.Degree;

    /// <summary>Of all the bodies together. A core counts once, as a part of its shell.</summary>
    public double Volume { get; }

    /// <summary>Empty if it has no modes.</summary>
    public IReadOnlyList<Mode> Modes => all.Value.AsReadOnly();

    /// <summary>Empty if it has no modes.</summary>
    public IReadOnlyList<Mode> BrightModes => bright.Value.AsReadOnly();

    public Arrangement Arrangement { get; }

    public IDiscretisation Discretisation { get; }

    public IDiscretisation[] Coarser => coarser.Value;

    public ComplexTensor Polarizability(Complex permittivity) => PolarizabilityIn(MediaAt(permittivity));

    /// <summary>The dipole of all the bodies' charge in each unit field, without its image.</summary>
    public ComplexTensor PolarizabilityIn(Media media)
    {
        var alpha = ReactionsOf(UniformField.AlongAxes).Matrix(media);
        return ComplexTensor.Of((i, j) => alpha[i, j]);
    }

    public Reactions ReactionsOf(SourceSet sources) =>
        reactions.GetOrAdd(sources, _ => new(Arrangement, Discretisation.Project(sources)));

    /// <summary>The dipole of each body's surface charge, by number, in the unit of α·E.</summary>
    public ComplexVector[] Dipoles(Complex permittivity, Drive drive) => Dipoles(MediaAt(permittivity), drive);

    public IReadOnlyList<Peak> Peaks(Vector3D field, double loss = 0.01, double threshold = 0.1)
    {
        Require.That(Arrangement.WhyNoModes is null, "peaks", $"need modes, and {Arrangement.WhyNoModes}");
        return ModePeaks.Of(BrightModes, field, loss, threshold);
    }

    public ISolution InField(Complex permittivity, Vector3D field)
    {
        Require.That(field.IsFinite(), nameof(field), $"must be finite");
        return new ArrangementSolution(this, MediaAt(permittivity), field);
    }

    /// <param name="tolerance">A spectrum's solutions may leave a small share of it, counted as round-off.</param>
    public Findings FindingsFor(Problem problem, double tolerance = 0)
    {
        bool isSpectrum = Arrangement.WhyNoModes is not null && problem.Media.Count >= LeastMediaOfSpectrum;
        double residual = isSpectrum ? Math.Max(ReducedBasis.LeastResidual, ResidualShare * tolerance) : 0;
        if (isSpectrum)
        {
            foreach (var sources in problem.Sources.Prepend(UniformField.AlongAxes))
                ReactionsOf(sources).Prepare(problem.Media, residual);
        }

        var contrasts = problem.Media.SelectMany(media => media.Contrasts);
        var findings = new Findings(Degree, ObservablesOf(problem))
        {
            RitzResidual = brightest.Value.RitzResidual,
            Contrasts = [.. contrasts.Where(contrast => contrast != 1).Distinct()],
            RoundOffGain = Arrangement.Surfaces.Max(RoundOffAround) + residual / ChangeEstimate.RoundOffInL,
        };
        return Discretisation.Qualified(findings, problem.Media);
    }

    private Observables ObservablesOf(Problem problem)
    {
        var tensors = problem.Media.Select(PolarizabilityIn).Select(alpha => new[] { alpha.X, alpha.Y, alpha.Z });
        var dipoles = problem.Drive is { } drive ? problem.Media.Select(media => Dipoles(media, drive)) : [];
        var values = tensors.Concat(dipoles).Select(vectors => Observables.Flat(vectors, Volume));
        var matrices =
            from sources in problem.Sources
            from media in problem.Media
            select ReactionsOf(sources).Matrix(media).Cast<Complex>().Select(entry => entry / Volume).ToArray();
        return new(Volume, [.. values], brightest.Value.Modes) { Reactions = [.. matrices] };
    }

    // A gap is a difference of places, so it loses digits as it narrows, and as they grow.
    private double RoundOffAround(Body body)
    {
        double gap = Arrangement.GapAround(body);
        return double.IsInfinity(gap) ? 1 : Math.Max(1, (body.Position.Length + body.Solid.Reach) / gap / 10);
    }

    private ComplexVector[] Dipoles(Media media, Drive drive)
    {
        var ofSurfaces = ReactionsOf(UniformField.AlongAxes).Dipoles(media, drive.Field, drive.Body);
        var dipoles = new ComplexVector[Arrangement.Bodies.Count];
        foreach (var (body, dipole) in Arrangement.Surfaces.Zip(ofSurfaces))
            dipoles[body.Number] = dipole;
        return dipoles;
    }

    private Media MediaAt(Complex permittivity) => new(Arrangement, permittivity);

    private Mode[] AllModes(IModeSearch search)
    {
        int unknowns = Discretisation.Unknowns;
        Require.That(
            Arrangement.IsLone || unknowns <= MostUnknownsForAll,
            "all-modes",
            $"needs {unknowns} unknowns, and takes at most {MostUnknownsForAll}; use a lower degree"
        );
        return search.All();
    }
}
