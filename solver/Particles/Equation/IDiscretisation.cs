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

    /// <summary>What it knows beforehand of its errors. Without that, only the changes between degrees count.</summary>
    Findings Qualified(Findings findings, IReadOnlyList<Media> media) => findings;

    /// <summary>What a field's error is estimated against. With none, the estimate is the whole field.</summary>
    IDiscretisation[] Coarser() => [];
}

/// <summary>A part of the equation that symmetry keeps apart from the others, such as one azimuthal order.</summary>
/// <param name="Shares">A row for each source: how much of each of the system's right-hand sides it drives.</param>
internal sealed record Sector(CoupledSystem System, RealMatrix Shares)
{
    /// <summary>A system whose right-hand sides are those of the sources themselves.</summary>
    public static Sector OfEachSource(CoupledSystem system)
    {
        int count = system.Drives.Rows;
        return new(system, RealMatrix.Of(count, count, (source, drive) => source == drive ? 1 : 0));
    }
}
