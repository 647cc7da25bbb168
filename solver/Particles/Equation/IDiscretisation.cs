namespace SurfaceModes;

/// <summary>
/// The boundary integral equation (½ − K* + 1/(c − 1))·σ = n·E₀ of an arrangement, at one degree of one method. K* is
/// the Neumann–Poincaré operator. Lists run over the arrangement's surfaces.
/// </summary>
internal interface IDiscretisation
{
    int Degree { get; }

    /// <summary>The size of the largest system.</summary>
    int Unknowns { get; }

    IReadOnlyList<double> Volumes { get; }

    /// <summary>The matrix of ½ − K* with these sources' right-hand sides, in the parts that they drive.</summary>
    IReadOnlyList<Sector> Project(SourceSet sources);

    IModeSearch SearchModes();

    /// <summary>
    /// The single layer of each surface's charge in a uniform field: its potential and its field at a point of space,
    /// without its image.
    /// </summary>
    Func<Vector3D, Induced>[] SingleLayers(Media media, Vector3D field);

    /// <summary>The same of all surfaces together, for charges in the sectors of any sources.</summary>
    /// <param name="charges">One for each sector that <see cref="Project"/> gives.</param>
    Func<Vector3D, (Complex Potential, ComplexVector Field)> SingleLayer(SourceSet sources, Complex[][] charges) =>
        throw new RuleException("method", "gives no field of such a source");

    /// <param name="dark">How many dark modes its parts must hold, from the most negative permittivity on.</param>
    ChargePicture Picture(int dark) => throw new RuleException("method", "gives no pictures of modes");

    /// <summary>An estimate of the volumes' relative error.</summary>
    double VolumeError => 1e-14;

    /// <summary>The same with no use of a symmetry between bodies, so that one of them can be driven alone.</summary>
    IDiscretisation Unfolded() => this;
}

/// <summary>A part of the equation that symmetry keeps apart from the others, such as one azimuthal order.</summary>
/// <param name="Shares">A row for each source: how much of each of the system's right-hand sides it drives.</param>
internal sealed record Sector(CoupledSystem System, RealMatrix Shares)
{
    /// <summary>
    /// Gives K*σ and Sσ between the places that the equation is held at, as <see cref="ISector.Sample"/>. Without it,
    /// there is no bound.
    /// </summary>
    public Func<RealMatrix, double, Sampling>? Sampler { get; init; }

    /// <inheritdoc cref="ISector.Announce"/>
    public Action<RealMatrix>? Announce { get; init; }

    /// <summary>A system whose right-hand sides are those of the sources themselves.</summary>
    public static Sector OfEachSource(CoupledSystem system)
    {
        int count = system.Drives.Rows;
        return new(system, RealMatrix.Of(count, count, (source, drive) => source == drive ? 1 : 0));
    }
}
