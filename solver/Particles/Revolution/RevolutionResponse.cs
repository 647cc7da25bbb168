namespace SurfaceModes;

/// <summary>
/// A body of revolution's response at every permittivity, at one degree. Safe to share between threads.
/// </summary>
internal sealed class RevolutionResponse : IModalResponse
{
    private readonly PanelLayout layout;
    private readonly Lazy<(Mode[] Modes, double Leak)> brightest;
    private readonly Lazy<Mode[]> bright;
    private readonly Lazy<Mode[]> all;
    private readonly Lazy<RevolutionResponse[]> coarser;

    public RevolutionResponse(Profile profile, PanelLayout layout, int degree)
    {
        this.layout = layout;
        Profile = profile;
        Grid = new(layout, degree);
        double volume = profile.Volume / Math.Pow(profile.Scale, 3);
        var matrices = RingOperator.OfDipoles(Grid);
        Axial = OrderSystem.Of(Grid, 0, matrices[0], volume);
        Transverse = OrderSystem.Of(Grid, 1, matrices[1], volume);

        var modes = new RevolutionModes(profile.Axis, Axial, Transverse, order =>
            new RingOperator(Grid, order).Assemble()
        )
        {
            Continuum = profile.Continuum,
        };
        brightest = new(modes.Brightest);
        bright = new(modes.Bright);
        all = new(modes.All);
        coarser = new(AtLowerDegrees);
    }

    public Profile Profile { get; }

    public NodeGrid Grid { get; }

    public OrderSystem Axial { get; }

    public OrderSystem Transverse { get; }

    /// <summary>The nodes on each panel.</summary>
    public int Degree => Grid.Degree;

    public double Volume => Profile.Volume;

    /// <summary>Of the orders 0 to 6. Those near ε = −1 are as many as the nodes, and are not converged.</summary>
    public IReadOnlyList<Mode> Modes => all.Value.AsReadOnly();

    public IReadOnlyList<Mode> BrightModes => bright.Value.AsReadOnly();

    /// <summary>The start of <see cref="BrightModes"/>, which costs far less.</summary>
    public Mode[] Brightest => brightest.Value.Modes;

    /// <summary>The responses that a field's error is estimated against. None at the lowest degrees.</summary>
    public RevolutionResponse[] Coarser => coarser.Value;

    /// <inheritdoc cref="Findings.UnresolvedBand"/>
    public double UnresolvedBand => layout.UnresolvedBand(Degree);

    public ComplexTensor Polarizability(Complex permittivity)
    {
        permittivity = Checked(permittivity);
        Complex along = Axial.Polarizability(permittivity);
        Complex across = Transverse.Polarizability(permittivity);
        var axis = Profile.Axis;
        Complex Entry(int i, int j) => along * (axis[i] * axis[j]) + across * ((i == j ? 1 : 0) - axis[i] * axis[j]);
        return Math.Pow(Profile.Scale, 3) * ComplexTensor.Of(Entry);
    }

    public IReadOnlyList<Peak> Peaks(Vector3D field, double loss = 0.01, double threshold = 0.1) =>
        ModePeaks.Of(BrightModes, field, loss, threshold);

    public ISolution InField(Complex permittivity, Vector3D field)
    {
        Require.That(field.IsFinite(), nameof(field), $"must be finite");
        return new RevolutionSolution(this, Checked(permittivity), field);
    }

    /// <summary>What a level of refinement goes by.</summary>
    /// <param name="permittivities">All are finite, and none is 1.</param>
    public Findings FindingsAt(Complex[] permittivities) =>
        new(Degree, Readings.Of(this, Brightest, permittivities))
        {
            Leak = brightest.Value.Leak,
            Contrasts = permittivities,
            UnresolvedBand = UnresolvedBand,
            EdgePower = Profile.Continuum?.PowerAt(permittivities),
        };

    private Complex Checked(Complex permittivity)
    {
        permittivity = Conductor.Checked(permittivity);
        Profile.Continuum?.RequireAnswerAt(permittivity, "is");
        return permittivity;
    }

    private RevolutionResponse[] AtLowerDegrees() =>
        [.. RevolutionMethod.DegreesUnder(Degree).Select(lower => new RevolutionResponse(Profile, layout, lower))];
}
