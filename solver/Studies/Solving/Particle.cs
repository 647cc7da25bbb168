using System.Collections.ObjectModel;

namespace SurfaceModes.Studies;

/// <summary>A particle of any kind, as a file gives it: one body, or several. Immutable.</summary>
public abstract class Particle
{
    /// <summary>What auto aims at if no tolerance is given. With patches it is 1e-5, or 1e-3 on sharp bodies.</summary>
    public const double DefaultTolerance = 1e-8;

    private protected Particle(Arrangement arrangement) => Arrangement = arrangement;

    /// <summary>Its surface, if that is one smooth star-shaped body. Otherwise null.</summary>
    public virtual Shape? Shape => null;

    /// <summary>The methods that solve it at a fixed degree. The first converges, and gives references.</summary>
    public abstract IReadOnlyList<Method> Methods { get; }

    /// <summary>Why it has no modes, in a sentence. Null if it has them.</summary>
    public virtual string? WhyNoModes =>
        Arrangement.WhyNoModes is { } cause ? $"There are no modes, since {cause}." : null;

    /// <summary>Its bodies in their places. This is all that a method sees of it.</summary>
    internal Arrangement Arrangement { get; }

    /// <summary>False if each of its bodies has a permittivity or a material of its own.</summary>
    internal bool TakesPermittivity => Arrangement.Bodies.Any(body => body.Filling == new Filling());

    /// <summary>Whether one of its bodies is a mesh that is solved as it is.</summary>
    internal bool HasFacets => Arrangement.Bodies.Any(body => body.Solid is FacetSolid);

    /// <summary>The materials that its bodies name.</summary>
    internal IReadOnlyDictionary<string, Material> Materials { get; private protected init; } =
        ReadOnlyDictionary<string, Material>.Empty;

    /// <summary>How its surface was fitted, if it was read from a mesh. Of several fits, the worst.</summary>
    internal virtual MeshFit? Fit => null;

    /// <summary>The same with each creased mesh fitted, as the methods before patches take one.</summary>
    internal virtual Particle Smoothed => this;

    /// <summary>The particle that has this shape.</summary>
    public static implicit operator Particle(Shape shape) => Of(shape);

    /// <summary>The particle that has this shape.</summary>
    public static Particle Of(Shape shape) => new StarParticle(shape);

    /// <summary>Reads the particle of a shape, case or study file.</summary>
    /// <param name="path">A TOML file. For a mesh file itself, see <see cref="ReadMesh"/>.</param>
    /// <param name="tell">Told what a user should know about the file.</param>
    /// <exception cref="InputException">The file is missing or wrong.</exception>
    public static Particle Read(string path, Action<Note>? tell = null) =>
        ParticleFile.From(TomlDocument.Read(path), tell);

    /// <summary>Reads a mesh, and fits a smooth surface to it. The fit's error joins every estimate.</summary>
    /// <param name="path">An STL, OBJ, Gmsh or COMSOL file.</param>
    /// <param name="unit">The factor on the file's lengths.</param>
    /// <param name="groups">The named parts of the file that make up the particle, if not all do.</param>
    /// <param name="tell">Told what a user should know about the file.</param>
    /// <exception cref="InputException">The file is missing, or holds no closed star-shaped surface.</exception>
    public static Particle ReadMesh(
        string path,
        double unit = 1,
        IReadOnlyList<string>? groups = null,
        Action<Note>? tell = null
    )
    {
        Require.That(
            unit is > 0 and <= MeshKeys.LargestUnit,
            nameof(unit),
            $"is {unit}; it must be above 0 and at most 1e20"
        );
        Require.That(groups is not [], nameof(groups), $"must name a group, or be null");
        var fit = MeshFitter.Fit(MeshFile.Read(path, groups, tell ?? Note.Ignore), unit, path);
        return new StarParticle(fit.Shape, fit);
    }

    /// <summary>Solves the particle as <c>surfmodes solve</c> does.</summary>
    /// <param name="permittivities">
    /// Where the polarizability must meet the tolerance too. There auto gives it with its correction.
    /// </param>
    /// <param name="settings">The method and the accuracy. The default is auto.</param>
    /// <exception cref="ArgumentException">
    /// A setting is out of range, or a permittivity lies on a resonance.
    /// </exception>
    public SolvedParticle Solve(IEnumerable<Complex>? permittivities = null, SolveSettings? settings = null) =>
        For(settings).SolveAsItIs([.. permittivities ?? []], settings ?? new());

    /// <summary>
    /// A watertight, outward-facing mesh of about so many triangles, with its vertices on the surface.
    /// </summary>
    public abstract TriangleMesh Mesh(int triangles);

    /// <summary>The tables of a shape file that read back as this particle, to the last digit.</summary>
    internal abstract string ToToml();

    /// <summary>The relative error that comes from fitting a mesh.</summary>
    internal virtual double FitError(Complex[] permittivities) =>
        Fit?.EstimateError([.. permittivities.Select(Conductor.Checked)]) ?? 0;

    /// <summary>
    /// What some settings mean by it. A bare degree, or a method that takes no facets, means its fit.
    /// </summary>
    internal Particle For(SolveSettings? settings)
    {
        bool needsFit = settings?.NameOfMethod switch
        {
            null => settings?.Degree is not null,
            Solving.Auto => false,
            var name => MethodCatalogue.Named(name).WhyNot(Arrangement) is not null,
        };
        return needsFit ? Smoothed : this;
    }

    /// <summary>Solves it at one degree, with no estimate.</summary>
    /// <exception cref="ArgumentException">The method does not take it, or not at that degree.</exception>
    internal IModalResponse SolveAt(MethodAtDegree how, params IReadOnlyList<SourceSet> sources)
    {
        Solving.RequireTaken(Arrangement, how.Method);
        return how.Method.Solve(new(Arrangement, []) { Sources = sources }, new(how.Degree, how.TestFunctions));
    }

    /// <inheritdoc cref="Refiner.To(double, int?)"/>
    internal Refined SolveTo(double tolerance, Complex[] permittivities, int? maxDegree = null) =>
        new Refiner(new(Arrangement, permittivities)).To(tolerance, maxDegree);

    /// <summary>What no estimate says about it, in whole sentences. Null if there is nothing.</summary>
    internal string? Caveat()
    {
        if (Arrangement.Continuum is not { } continuum)
            return null;

        bool hasCorners = Arrangement.Surfaces.Any(body => body.Solid is { Continuum: not null, Profile: null });
        int digits = hasCorners ? 3 : 6;
        string interval =
            $"from eps = {Numbers.Rounded(continuum.From, digits)} to {Numbers.Rounded(continuum.To, digits)}";
        string claim = hasCorners
            ? "The sharp edges and corners have a continuous spectrum, which is estimated to lie within the range"
            : "The sharp edges have a continuous spectrum";
        return (HasFacets ? "The mesh is taken as the polyhedron that its facets make, and not as smooth. " : "")
            + $"{claim} {interval}. No resonance is listed there, and the "
            + "response of a real particle there depends on how its edges are rounded."
            + (Arrangement.IsLone ? "" : " For a core, that eps is over its shell's.");
    }

    private SolvedParticle SolveAsItIs(Complex[] permittivities, SolveSettings settings) =>
        Run(
            bodies =>
                new(bodies, permittivities)
                {
                    Drive = settings.Drive,
                    Sources = settings.Sources,
                    Modes = ReportedModes.Bright,
                },
            settings,
            DefaultTolerance
        );

    private SolvedParticle Run(Func<Arrangement, Problem> problemOf, SolveSettings settings, double defaultTolerance) =>
        new Solving(this, problemOf(Arrangement), settings, defaultTolerance).Run();
}
