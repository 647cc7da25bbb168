namespace SurfaceModes.Harness;

/// <summary>The solver under test. Tests pass faulty ones, to show that the cases catch them.</summary>
internal delegate Answer Solver(Particle particle, MethodAtDegree discretisation);

/// <summary>Everything that a check may ask about one solved particle.</summary>
internal sealed record Answer(
    double Volume,
    Func<IReadOnlyList<Mode>> BrightModes,
    Func<IReadOnlyList<Mode>> Modes,
    Func<Complex, ComplexTensor> Polarizability,
    Func<Vector3D, IReadOnlyList<Peak>> Peaks,
    Func<Complex, Vector3D, Residuals?> Residuals,
    Func<Complex, Vector3D, Vector3D, ComplexVector> Field
)
{
    /// <summary>Each body's dipole under a drive. Only an assembly has them.</summary>
    public Func<Complex, Drive, ComplexVector[]> Dipoles { get; init; } = (_, _) => [];

    /// <summary>The bright modes with their retardation.</summary>
    public Func<IReadOnlyList<RetardedMode>> RetardedModes { get; init; } = () => [];

    /// <summary>The reactions between some sources, at a permittivity.</summary>
    public Func<SourceSet, Func<Complex, Complex[,]>> Reactions { get; init; } = _ => _ => new Complex[0, 0];

    /// <summary>The size of the discretisation, before any symmetry is used.</summary>
    public int? Unknowns { get; init; }

    /// <summary>This project's solver.</summary>
    public static Answer Solve(Particle particle, MethodAtDegree how)
    {
        Func<Complex, Complex[,]> ReactionsOf(SourceSet sources)
        {
            var reactions = ((ArrangementResponse)particle.SolveAt(how, sources)).ReactionsOf(sources);
            return permittivity => reactions.Matrix(particle.Arrangement.MediaAt(permittivity));
        }

        // The paper's scheme has a series inside the body and one outside.
        var response = particle.SolveAt(how);
        int harmonics = (how.Method.HasSurfaceCharge ? 1 : 2) * Harmonics.Count(how.Degree);
        return Of(response) with
        {
            Reactions = ReactionsOf,
            Unknowns = (response as ArrangementResponse)?.Discretisation.Unknowns ?? harmonics,
        };
    }

    public static Answer Of(IModalResponse response) =>
        new(
            response.Volume,
            () => response.BrightModes,
            () => response.Modes,
            response.Polarizability,
            field => response.Peaks(field),
            (permittivity, field) => response.InField(permittivity, field).Residuals(),
            (permittivity, field, point) => IPlainField.Of(response.InField(permittivity, field), point)
        )
        {
            Dipoles = (permittivity, drive) => (response as ArrangementResponse)?.Dipoles(permittivity, drive) ?? [],
            RetardedModes = () => new RetardedModes(response, RetardationQuantity.FaintestNeeded).All,
        };
}

/// <summary>
/// One method at one degree, as a check sees it: the case's own particle, and a way to solve its relatives.
/// </summary>
internal sealed record Trial(Answer Answer, Func<Particle, Answer> Solve)
{
    /// <summary>A trial for quantities that need no relatives.</summary>
    public static Trial Of(IModalResponse response) => new(Answer.Of(response), _ => throw new NotSupportedException());
}
