namespace SurfaceModes;

/// <summary>
/// The reactions Jᵢⱼ = −∮ Φᵢ σⱼ dS of the charge σⱼ that source j induces, on the potential Φᵢ of source i. Those of
/// three uniform fields are the polarizability.
/// </summary>
internal sealed class Reactions(Arrangement arrangement, SourceSet set, IReadOnlyList<Sector> sectors)
{
    // Sectors that differ by a turn share a system, and so its solutions.
    private readonly IGrouping<CoupledSystem, RealMatrix>[] sharesBySystem =
    [
        .. sectors.GroupBy(sector => sector.System, sector => sector.Shares),
    ];

    private readonly int sources = sectors[0].Shares.Rows;
    private readonly double unitVolume = Math.Pow(arrangement.Scale, 3);

    public IReadOnlyList<Sector> Sectors => sectors;

    /// <summary>Matrices that take the place of its own. Auto fills them in before it returns.</summary>
    public Dictionary<Media, Complex[,]> Corrected { get; } = [];

    /// <summary>Those of the sources that are reported, with what a substrate gives by itself.</summary>
    public Complex[,] Matrix(Media media) =>
        Corrected.TryGetValue(media, out var corrected) ? corrected : set.Completed(OfBodies(media), media);

    /// <summary>The method's own values, of all surfaces together.</summary>
    public Complex[,] OfBodies(Media media)
    {
        var matrix = new Complex[sources, sources];
        foreach (var alike in sharesBySystem)
        {
            int drives = alike.Key.Drives.Rows;
            for (int drive = 0; drive < drives; drive++)
            {
                var moments = alike.Key.Moments(media, drive, driven: null);
                foreach (var shares in alike)
                    AddOuter(matrix, shares, drive, OnSources(shares, moments));
            }
        }

        return set.Reported(matrix, media);
    }

    /// <summary>Each surface's dipole, if the sources are the unit fields along x, y and z.</summary>
    /// <param name="driven">The number of the one body that the field acts on, if not on all.</param>
    public ComplexVector[] Dipoles(Media media, Vector3D field, int? driven)
    {
        var dipoles = new ComplexVector[arrangement.Surfaces.Length];
        foreach (var (system, shares) in sectors)
        {
            for (int drive = 0; drive < shares.Columns; drive++)
            {
                double strength = field.Dot(shares.Point(drive));
                if (strength == 0)
                    continue;

                foreach (var (surface, moments) in system.Moments(media, drive, driven).Chunk(shares.Columns).Index())
                {
                    var dipole = OnSources(shares, moments);
                    dipoles[surface] += strength * new ComplexVector(dipole[0], dipole[1], dipole[2]);
                }
            }
        }

        return dipoles;
    }

    private static void AddOuter(Complex[,] matrix, RealMatrix shares, int drive, Complex[] reactions)
    {
        for (int i = 0; i < reactions.Length; i++)
        {
            for (int j = 0; j < reactions.Length; j++)
                matrix[i, j] += reactions[i] * shares[j, drive];
        }
    }

    /// <summary>The reaction on each source, from the moments of one or more surfaces.</summary>
    private Complex[] OnSources(RealMatrix shares, Complex[] moments)
    {
        var reactions = new Complex[sources];
        for (int source = 0; source < sources; source++)
        {
            for (int k = 0; k < moments.Length; k++)
                reactions[source] += unitVolume * shares[source, k % shares.Columns] * moments[k];
        }

        return reactions;
    }
}
