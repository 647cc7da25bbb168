namespace SurfaceModes;

/// <summary>
/// What is to be solved, and so what an error estimate must cover besides the volume and the brightest modes.
/// </summary>
/// <param name="permittivities">Where the polarizability is wanted. Bodies with none of their own take them.</param>
internal sealed class Problem(Arrangement bodies, Complex[] permittivities)
{
    public Arrangement Bodies => bodies;

    public Complex[] Permittivities => permittivities;

    /// <summary>In a spectrum: the permittivities of the bodies' own materials, one for each of those.</summary>
    public IReadOnlyDictionary<string, Complex[]>? Curves { get; init; }

    /// <summary>If given, every body's dipole under this drive is wanted too.</summary>
    public Drive? Drive { get; init; }

    /// <summary>Those whose reactions are wanted too.</summary>
    public IReadOnlyList<SourceSet> Sources { get; init; } = [];

    /// <summary>One for each permittivity.</summary>
    public IReadOnlyList<Media> Media => field ??= [.. permittivities.Select(MediaAt)];

    private Media MediaAt(Complex permittivity, int index) =>
        new(bodies, permittivity, Curves is null ? null : name => Curves[name][index]);
}
