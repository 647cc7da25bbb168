namespace SurfaceModes.Studies;

/// <summary>A particle's modes, with their surface charges.</summary>
internal sealed class SolvedModes
{
    /// <summary>For a method that has none of its own.</summary>
    public const double DefaultTolerance = 1e-6;

    private const int Format = 1;

    /// <param name="bright">How many of the brightest modes are wanted.</param>
    /// <param name="dark">How many dark ones.</param>
    /// <param name="resonances">Gives their wavelengths, if a material is known.</param>
    /// <exception cref="ArgumentException">It has no modes, or the method gives no surface charge.</exception>
    public SolvedModes(Particle particle, int bright, int dark, ResonantWavelengths? resonances, SolveSettings settings)
    {
        Require.Between(bright, dark > 0 ? 0 : 1, ModeGallery.MostModes, "count");
        Require.Between(dark, 0, ModeGallery.MostModes, nameof(dark));
        if (particle.WhyNoModes is { } cause)
            throw new InputException(cause);
        bool hasCharge =
            settings.NameOfMethod is null or Solving.Auto
            || MethodCatalogue.Named(settings.NameOfMethod).HasSurfaceCharge;
        Require.That(hasCharge, "method", $"is {settings.NameOfMethod}, which has no surface charge to draw");

        // A sharp body has no three brightest to refine for, so a tensor stands in for them.
        Complex[] standIn = particle.Arrangement.Continuum is null ? [] : [4];
        Solved = new Solving(particle, new(particle.Arrangement, standIn), settings, DefaultTolerance).Run();
        var response = Solved.Response;

        // The bright modes may settle at a degree that has no room for the dark ones.
        int needed = Solved.Solver.Traits.UsesSphericalHarmonics ? ModeGallery.DegreeFor(dark) : 0;
        int allowed = Math.Min(settings.Degree ?? needed, MethodCatalogue.Boundary.HighestDegree(particle.Arrangement));
        if (response.Degree < Math.Min(needed, allowed))
            response = Solved.Solver.Solve(Solved.Problem, new(Math.Min(needed, allowed)));
        Degree = response.Degree;
        Gallery = new(particle.Arrangement, response, bright, dark);
        int found = Gallery.Modes.Count(mode => mode.IsDark);
        Doubt =
            Degree < needed
                ? Invariant($"At degree {Degree}, dark modes may be missing from the list. It needs degree {needed}.")
            : found < dark ? Invariant($"Only {found} dark modes were found.")
            : null;
        Wavelengths = [.. Gallery.Modes.Select(drawn => resonances?.Of(drawn.Mode.Permittivity))];
    }

    public SolvedParticle Solved { get; }

    /// <summary>That of the pictures.</summary>
    public int Degree { get; }

    /// <summary>Why the list of dark modes may be incomplete. Null if nothing says so.</summary>
    public string? Doubt { get; }

    public ModeGallery Gallery { get; }

    /// <summary>For each mode, in nanometres. Null if it has none, or no material is known.</summary>
    public double?[] Wavelengths { get; }

    /// <summary>Of a mode's permittivity, relative.</summary>
    public double EstimateOf(DrawnMode mode) => mode.ErrorEstimate + Solved.FitError;

    public string ToCsv()
    {
        string Row(DrawnMode drawn, int k)
        {
            var mode = drawn.Mode;
            double?[] axis = [.. mode.Axis.ToArray().Select(part => part + 0.0)];
            return Numbers.CsvRow([
                k + 1,
                mode.Permittivity,
                mode.Strength,
                drawn.IsDark ? 1 : 0,
                .. axis,
                mode.Order,
                Wavelengths[k],
                EstimateOf(drawn),
                Format,
            ]);
        }

        const string titles = "mode,eps,strength,dark,axis_x,axis_y,axis_z,order,wavelength_nm,error_estimate,format";
        return string.Join('\n', [titles, .. Gallery.Modes.Select(Row), ""]);
    }
}
