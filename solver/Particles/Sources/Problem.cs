namespace SurfaceModes;

/// <summary>
/// What is to be solved and reported, and so what must meet a tolerance.
/// </summary>
/// <param name="permittivities">Where the polarizability is wanted. Bodies with none of their own take them.</param>
internal sealed class Problem(Arrangement bodies, Complex[] permittivities)
{
    public Arrangement Bodies => bodies;

    public Complex[] Permittivities => permittivities;

    /// <summary>In a spectrum: the permittivities of the bodies' own materials, one for each of those.</summary>
    public IReadOnlyDictionary<string, Complex[]>? Curves { get; init; }

    public ReportedModes Modes { get; init; } = ReportedModes.Brightest;

    /// <summary>
    /// False if a field is to be reported. That is the charge's own, so the plain tensor must be good enough.
    /// </summary>
    public bool TakesCorrection { get; init; } = true;

    /// <summary>If given, every body's dipole under this drive is wanted too.</summary>
    public Drive? Drive { get; init; }

    /// <summary>Those whose reactions are wanted too.</summary>
    public IReadOnlyList<SourceSet> Sources { get; init; } = [];

    /// <summary>False if only the sources' reactions are wanted, and no polarizability.</summary>
    public bool HasUniformField { get; init; } = true;

    /// <summary>One for each permittivity.</summary>
    public IReadOnlyList<Media> Media => field ??= [.. permittivities.Select(MediaAt)];

    private Media MediaAt(Complex permittivity, int row)
    {
        var media = bodies.MediaAt(permittivity, Curves is null ? null : name => Curves[name][row]);
        return Sources.Any(set => set.ChangesByRow) ? media with { Row = row } : media;
    }
}

/// <summary>Which resonances get an estimate. Only the three brightest are held to a tolerance.</summary>
internal enum ReportedModes
{
    None,
    Brightest,

    /// <summary>All down to <see cref="ResonanceErrors.Faintest"/>.</summary>
    Bright,
}
