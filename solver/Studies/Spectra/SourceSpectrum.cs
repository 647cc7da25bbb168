namespace SurfaceModes.Studies;

/// <summary>The spectrum of an emitter or an electron beside a particle. Lengths are nanometres.</summary>
internal sealed class SourceSpectrum
{
    public const string OfAFit =
        "The mesh is taken as its smooth fit. A near source feels the difference far more than the estimate says. "
        + "With mesh_surface = \"facets\" it is solved as it is.";

    private const int Format = 1;

    private readonly Light light;
    private readonly Problem problem;

    /// <param name="defaultTolerance">For a method that has none of its own.</param>
    /// <exception cref="ArgumentException">The source is inside something, or too near.</exception>
    public SourceSpectrum(
        Particle particle,
        Light light,
        ISpectralSource source,
        SolveSettings settings,
        double defaultTolerance
    )
    {
        this.light = light;
        Source = source;
        problem = light.WithSources(particle, source.SourcesIn(light));
        Solved = new Solving(particle, problem, settings, defaultTolerance)
        {
            Derived = (_, level, _) => [WorstRow(level.Figures.Reactions[0])],
        }.Run();
        Readings = [.. Solved.Figures.Reactions[0].Select(ReadingsOf)];
    }

    public ISpectralSource Source { get; }

    public SolvedParticle Solved { get; }

    public double[] Wavelengths => light.Wavelengths;

    /// <summary>By row and by column.</summary>
    public Reading[][] Readings { get; }

    /// <summary>For each row, the permittivities of the bodies and the substrate.</summary>
    public Complex[][] Insides => [.. problem.Media.Select(media => media.All.ToArray())];

    /// <summary>A rough estimate first, and then what no estimate covers.</summary>
    public IEnumerable<string> Warnings => WarningsOver(light, Insides);

    /// <summary>The same for a larger result, of which this is the roughest part.</summary>
    public IEnumerable<string> WarningsOver(Light whole, Complex[][] insides)
    {
        var particle = Solved.Particle;
        string?[] doubts =
        [
            RoughResult.WarningOf(Solved),
            .. Source.Caveats(whole),
            whole.WhyTooLarge(particle, insides) is { } cause
                ? $"The particle is too large for the quasi-static limit: {cause}. No error estimate covers that."
                : Light.UnitWarning(particle),
            particle.Caveat(),
            particle.Fit is null ? null : OfAFit,
        ];
        return doubts.OfType<string>();
    }

    /// <summary>The largest error of a row's values, each relative to itself.</summary>
    public double ErrorAt(int row) => Readings[row].Max(reading => reading.RelativeError) + Solved.FitError;

    /// <summary>The same, if it is a bound.</summary>
    public double? BoundAt(int row) => Solved.Figures.Reactions[0][row].IsBound ? ErrorAt(row) : null;

    /// <summary>A sentence with its bound, or else with its estimate.</summary>
    public string Accuracy()
    {
        var rows = Enumerable.Range(0, Readings.Length);
        string kind = rows.All(row => BoundAt(row) is not null) ? "bound" : "estimate";
        return $"The error {kind} is {Numbers.MagnitudeAbove(rows.Max(ErrorAt))}, relative to each value.";
    }

    public string ToCsv()
    {
        string Row(Reading[] readings, int row)
        {
            double energy = Material.PhotonEnergyAtOneNanometre / Wavelengths[row];
            var values = readings.Select(reading => reading.Value);
            return Numbers.CsvRow([Wavelengths[row], energy, .. values, ErrorAt(row), BoundAt(row), Format]);
        }

        string titles = $"wavelength_nm,energy_ev,{string.Join(',', Source.Columns)},error_estimate,error_bound,format";
        return string.Join('\n', [titles, .. Readings.Select(Row), ""]);
    }

    private Reading[] ReadingsOf(BoundedReactions reactions, int row) =>
        Source.ReadingsOf(reactions, light, row, problem.Media[row]);

    private ErrorFigure WorstRow(BoundedReactions[] reactions)
    {
        double ErrorOf(BoundedReactions each, int row) => ReadingsOf(each, row).Max(reading => reading.RelativeError);
        int worst = Enumerable.Range(0, reactions.Length).MaxBy(row => ErrorOf(reactions[row], row));
        var own = reactions[worst];
        string quantity = $"the values at {Numbers.Rounded(Wavelengths[worst], 6)} nm";
        return new(quantity, ErrorOf(own, worst), ErrorOf(own with { Errors = own.Floors }, worst));
    }
}
