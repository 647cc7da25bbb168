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

    private readonly ConcurrentDictionary<SourceSet, Reactions> reactions = new();
    private readonly Lazy<IModeSearch> search;
    private readonly Lazy<Mode[]> bright;
    private readonly Lazy<Mode[]> all;

    public ArrangementResponse(Arrangement arrangement, IDiscretisation discretisation)
    {
        Arrangement = arrangement;
        Discretisation = discretisation;
        var volumes = arrangement.Surfaces.Zip(discretisation.Volumes);
        Volume = volumes.Where(each => arrangement.ShellOf(each.First) is null).Sum(each => each.Second);

        bool hasModes = arrangement.WhyNoModes is null;
        search = new(discretisation.SearchModes);
        bright = new(() => hasModes ? search.Value.Bright() : []);
        all = new(() => hasModes ? AllModes(search.Value) : []);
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

    /// <summary>The same response, in a form that tells its bodies apart.</summary>
    public ArrangementResponse ByBody =>
        field ??= Discretisation.Unfolded() is var whole && whole != Discretisation ? new(Arrangement, whole) : this;

    public ComplexTensor Polarizability(Complex permittivity) => PolarizabilityIn(MediaAt(permittivity));

    /// <summary>The dipole of all the bodies' charge in each unit field, without its image.</summary>
    public ComplexTensor PolarizabilityIn(Media media)
    {
        var alpha = ReactionsOf(UniformField.AlongAxes).Matrix(media);
        return ComplexTensor.Of((i, j) => alpha[i, j]);
    }

    public Reactions ReactionsOf(SourceSet sources) =>
        reactions.GetOrAdd(sources, _ => new(Arrangement, sources, Discretisation.Project(sources)));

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

    /// <summary>Its errors in all that a problem reports, from its residual.</summary>
    /// <param name="corrects">Whether it is to give the corrected reactions in those media from now on.</param>
    public ErrorFigures Check(Problem problem, CheckedOutputs outputs, bool corrects)
    {
        bool withModes = problem.Modes != ReportedModes.None && Arrangement.WhyNoModes is null;
        var spectra = withModes ? search.Value.Spectra(withFainter: problem.Modes == ReportedModes.Bright) : null;
        (BoundedReactions[] Reactions, CheckedEquation Equation) Of(SourceSet sources, RitzPair[][]? itsSpectra)
        {
            var own = ReactionsOf(sources);
            IReadOnlyList<ISector> sectors =
                sources == UniformField.AlongAxes
                    ? CoupledSector.AllOf(Arrangement, own.Sectors, outputs.Tolerance)
                    : SourceSector.AllOf(own.Sectors, sources, outputs);
            var equation = new CheckedEquation(sectors, Math.Pow(Arrangement.Scale, 3), outputs, itsSpectra);
            BoundedReactions Completed(BoundedReactions ofBodies, Media media) =>
                ofBodies with
                {
                    Values = sources.Completed(ofBodies.Values, media),
                    SourceError = Math.Sqrt(Volume) * sources.FieldErrorIn(media),
                };
            BoundedReactions[] reported = [.. equation.Reactions(own.OfBodies, corrects).Zip(outputs.Media, Completed)];
            foreach (var (media, matrix) in corrects ? outputs.Media.Zip(reported) : [])
                own.Corrected[media] = matrix.Values;
            return (reported, equation);
        }

        BoundedReactions[][] ofSources = [.. problem.Sources.Select(sources => Of(sources, null).Reactions)];
        if (!problem.HasUniformField)
            return new(Volume: 0, Tensors: [], Resonances: null) { Reactions = ofSources };

        var (tensors, uniform) = Of(UniformField.AlongAxes, spectra);
        var resonances = withModes ? new ResonanceErrors(uniform.Eigenvalues, search.Value.Brightest()) : null;
        return new(Discretisation.VolumeError, tensors, resonances) { Reactions = ofSources };
    }

    public ComplexVector[] Dipoles(Media media, Drive drive)
    {
        var ofSurfaces = ByBody.ReactionsOf(UniformField.AlongAxes).Dipoles(media, drive.Field, drive.Body);
        var dipoles = new ComplexVector[Arrangement.Bodies.Count];
        foreach (var (body, dipole) in Arrangement.Surfaces.Zip(ofSurfaces))
            dipoles[body.Number] = dipole;
        return dipoles;
    }

    private Media MediaAt(Complex permittivity) => Arrangement.MediaAt(permittivity);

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
