namespace SurfaceModes.Studies;

/// <summary>One particle's spectrum, with what is known of its accuracy. Lengths are nanometres.</summary>
public sealed class SolvedSpectrum
{
    /// <summary>What auto aims at if no tolerance is given.</summary>
    public const double DefaultTolerance = 1e-4;

    private const string OverASubstrate =
        "Over a substrate, cross-sections are relative to the field just above it, reflection included. "
        + "Scattering is that of the bodies' own dipole, as if in the medium alone.";

    internal const string OfTheContinuum =
        "The continuous spectrum is not corrected for retardation, since it has no modes.";

    /// <param name="retarded">Null if the correction was not asked for.</param>
    private SolvedSpectrum(
        SolvedParticle solved,
        Light light,
        Vector3D? polarisation,
        Retarded? retarded,
        List<Note> notes
    )
    {
        var particle = solved.Particle;
        string? ofSize;
        if (retarded is null)
        {
            (Spectrum, ofSize) = QuasiStatic(solved, light, polarisation);
        }
        else
        {
            var model = new ModelError(particle, retarded, light, polarisation);
            Spectrum = retarded.Spectrum(polarisation);
            ofSize = model.OfCorrected() ?? Light.UnitWarning(particle);
            ModelAccuracy = model.Expectation();
        }

        Solved = solved;
        IsRetarded = retarded is not null;
        var rows = new CrossSectionErrors(light, solved.Problem.Media, polarisation);
        double? BoundOf(BoundedReactions tensor, int row) =>
            tensor.IsBound && !IsRetarded ? rows.At(row, tensor) : null;
        ErrorBounds = [.. solved.Figures.Tensors.Select(BoundOf)];
        Remarks = [.. notes.Where(note => !note.IsWarning)];
        string?[] doubts =
        [
            RoughResult.WarningOf(solved),
            .. notes.Where(note => note.IsWarning).Select(note => note.Text),
            ofSize,
            Spectrum.StepWarning(solved.ErrorEstimate),
            particle.Caveat(),
            IsRetarded && particle.Arrangement.Continuum is not null ? OfTheContinuum : null,
            particle.Arrangement.Substrate is null ? null : OverASubstrate,
        ];
        Warnings = [.. doubts.OfType<string>()];
    }

    /// <summary>Whether it is corrected for retardation.</summary>
    public bool IsRetarded { get; }

    /// <summary>
    /// How good the correction itself is expected to be, in words. Null without it, or if the particle is too large.
    /// </summary>
    public string? ModelAccuracy { get; }

    /// <summary>How the tables of the bodies' own materials were read.</summary>
    internal IReadOnlyList<Note> Remarks { get; }

    /// <summary>The cross-sections and their peaks.</summary>
    public Spectrum Spectrum { get; }

    /// <summary>
    /// At each wavelength, a bound on the error of each cross-section, relative to the extinction. It is null with
    /// retardation, and where <see cref="SolvedParticle.ErrorBound"/> is.
    /// </summary>
    public IReadOnlyList<double?> ErrorBounds { get; }

    /// <summary>The particle's response. Its estimate covers the polarizability and the cross-sections.</summary>
    public SolvedParticle Solved { get; }

    /// <summary>
    /// First an estimate over 10%, if it has one. Then what no estimate covers: a particle too large for the model, or
    /// too coarse a step.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Computes a spectrum as <c>surfmodes spectrum</c> does.</summary>
    /// <param name="polarisation">The field's direction. The default is the mean over orientations.</param>
    /// <param name="retardation">Whether to correct for dynamic depolarization and radiation damping.</param>
    public static SolvedSpectrum Of(
        Particle particle,
        Light light,
        Vector3D? polarisation = null,
        SolveSettings? settings = null,
        bool retardation = false
    )
    {
        particle = particle.For(settings);
        bool isDirection = polarisation?.Length is null or (> 0 and < double.PositiveInfinity);
        Require.That(isDirection, nameof(polarisation), $"must be finite, and not zero");
        Require.That(settings?.Drive is null, nameof(settings), $"cannot have a drive in a spectrum");
        if (retardation && RetardedModes.WhyNot(particle.Arrangement) is { } cause)
            throw new RuleException(nameof(retardation), $"cannot be used here: {cause}");

        bool hasSources = settings?.Sources.Count > 0;
        Require.That(!(retardation && hasSources), nameof(retardation), $"corrects only a plane wave's spectrum");

        List<Note> notes = [.. light.NotesOn(particle)];
        var accuracy = retardation ? new RetardedAccuracy(particle, light) : null;
        var problem = light.On(particle, settings?.Sources);
        var rows = new CrossSectionErrors(light, problem.Media, polarisation?.Normalized());
        var solving = new Solving(particle, problem, settings ?? new(), DefaultTolerance)
        {
            Derived = (method, level, fitError) =>
                [accuracy?.ErrorOf(method, level, fitError) ?? rows.Worst(level.Figures.Tensors)],
        };
        var solved = solving.Run();
        return new(solved, light, polarisation?.Normalized(), accuracy?.Of(solved.Response), notes);
    }

    /// <summary>The table that the tool prints: a row for each wavelength, with every digit.</summary>
    public string ToCsv() =>
        Spectrum.ToCsv(
            "error_estimate",
            _ => Solved.ErrorEstimate,
            [("error_bound", [.. ErrorBounds]), .. Solved.Problem.Sources.SelectMany(ColumnsOf)]
        );

    // The mean of the sources' reactions on themselves.
    private (string Title, double?[] Values)[] ColumnsOf(SourceSet set)
    {
        int count = set.Sources.Count;
        Complex MeanOf(Complex[,] matrix) =>
            Enumerable.Range(0, count).Select(k => matrix[k, k]).Aggregate(Complex.Add) / count;

        Complex[] means = [.. Solved.Reactions(set).Select(MeanOf)];
        return
        [
            ($"{set.Name}_re", [.. means.Select(mean => (double?)mean.Real)]),
            ($"{set.Name}_im", [.. means.Select(mean => (double?)mean.Imaginary)]),
        ];
    }

    private static (Spectrum, string? Warning) QuasiStatic(SolvedParticle solved, Light light, Vector3D? polarisation)
    {
        var particle = solved.Particle;
        var samples = light.TensorsOf(particle, solved.Response);
        bool IsLossy(int i) => samples[i].Inside.Any(permittivity => permittivity.Imaginary != 0);

        var spectrum = Spectrum.Of([.. samples.Select(sample => sample.Alpha)], IsLossy, light, polarisation);
        return (spectrum, SizeWarning(solved, spectrum, light, polarisation, samples));
    }

    private static string? SizeWarning(
        SolvedParticle solved,
        Spectrum spectrum,
        Light light,
        Vector3D? polarisation,
        (ComplexTensor Alpha, Complex[] Inside)[] samples
    )
    {
        var particle = solved.Particle;
        try
        {
            var retarded = new Retarded(particle, solved.Response, light, isForAWarning: true);
            var model = new ModelError(particle, retarded, light, polarisation);
            return model.OfQuasiStatic(spectrum, "--retardation", solved.ErrorEstimate) ?? Light.UnitWarning(particle);
        }
        catch (Exception error) when (error is RuleException or ArithmeticException)
        {
            // Nobody asked for the correction, so the spectrum stands without it.
            return light.SizeWarning(particle, [.. samples.Select(sample => sample.Inside)])
                ?? new SphereOfEqualVolume(solved, light, samples, polarisation).WarningOf(spectrum);
        }
    }
}
