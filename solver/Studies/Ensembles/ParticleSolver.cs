namespace SurfaceModes.Studies;

/// <summary>
/// Solves the particles of one study. A result depends on the study and the index alone. Safe to share between threads.
/// </summary>
internal sealed class ParticleSolver(Study study)
{
    // The paper's Im ε, and the least height of a resonance relative to the sphere's.
    private const double Loss = 0.01;
    private const double Threshold = 0.1;

    // A mesh's fit may take up this much of the tolerance before the solver stops making up for it.
    private const double LargestShareOfFit = 0.9;

    private readonly Lazy<IModalResponse> smooth = new(() => Respond(study.Smooth(), study).Response);

    public ParticleResult Solve(int index)
    {
        if (study.Chain is { } chain)
            return new ChainSolver(study, chain).Solve(index);

        var fields = study.FieldsOf(index);
        var result = Solve(index, fields, scale: null);
        if (study.Sweep is not { } sweep)
            return result;

        var counts = sweep.Scales.Select(scale => Count(Solve(index, fields, scale), fields, sweep));
        return result with { Sweep = [.. counts] };
    }

    public static Refined Respond(Particle particle, Study study)
    {
        var (method, degree, _, tolerance) = study.Method;
        if (method != Method.Auto)
            return new(method.InCatalogue(), particle.SolveAt(new(method, degree)), double.NaN, null);

        double fitError = study.FitError ?? 0;
        double left = fitError <= LargestShareOfFit * tolerance ? tolerance - fitError : tolerance;
        // Beside a sharp edge's continuous spectrum, settled resonances say nothing of the cross-sections.
        Complex[] permittivities = particle.Arrangement.Continuum is null ? [] : study.Light?.Permittivities() ?? [];
        return particle.SolveTo(left, permittivities, degree);
    }

    // A case with no peak above the threshold keeps its highest, so that no particle drops out unseen.
    private static IReadOnlyList<Peak> PeaksOf(IModalResponse response, Vector3D field)
    {
        if (response.Peaks(field, Loss, Threshold) is { Count: > 0 } peaks)
            return peaks;

        var highest = response.Peaks(field, Loss, 0).MaxBy(peak => peak.RelativeHeight);
        return [highest ?? throw new ArithmeticException("It has no resonance at negative permittivity.")];
    }

    public static bool IsBreakdown(Exception error) =>
        error is RuleException or ResonanceException or ArithmeticException or MathNet.Numerics.NonConvergenceException;

    private ParticleResult Solve(int index, Vector3D[] fields, double? scale)
    {
        try
        {
            var particle = study.ParticleAt(index, scale);
            var (_, response, estimate, _) = Respond(particle, study);
            var spectrum = scale is null && study.Light is { } light ? SpectrumOf(particle, response, light) : null;
            var result = new ParticleResult(
                index,
                LeftOut: null,
                response.Degree,
                estimate + (study.FitError ?? 0),
                Flagged: study.Method.Method == Method.Auto && double.IsNaN(estimate),
                Cases(response, fields),
                Sweep: [],
                CrossSections: spectrum is null ? [] : [.. spectrum.Absorption, .. spectrum.Scattering]
            );
            return study.WithFlag(result);
        }
        catch (Exception error) when (IsBreakdown(error))
        {
            return new(index, error.Message, Degree: 0, double.NaN, Flagged: false, [], [], []);
        }
    }

    private Spectrum SpectrumOf(Particle particle, IModalResponse response, Light light) =>
        study.Retardation
            ? new Retarded(particle, response, light).Spectrum(null)
            : Spectrum.Of(response.Polarizability, light);

    private CaseOutcome[] Cases(IModalResponse response, Vector3D[] fields)
    {
        IReadOnlyList<Peak>[] peaks = [.. fields.Select(field => PeaksOf(response, field))];
        var places = fields.SelectMany(
            (field, k) => peaks[k].Select(peak => (new Complex(peak.Permittivity, Loss), field))
        );
        var residuals = ResidualForms.Of(response, places);
        int next = 0;
        Resonance ResonanceOf(Peak peak)
        {
            var (e1, e2) = residuals?[next++] ?? new(double.NaN, double.NaN);
            return new(peak.Permittivity, peak.RelativeHeight, peak.Angle, e1, e2);
        }

        bool Passes(Resonance peak) => peak.E1 <= study.Method.MaxResidual && peak.E2 <= study.Method.MaxResidual;
        var cases = new CaseOutcome[fields.Length];
        for (int k = 0; k < fields.Length; k++)
        {
            Resonance[] resonances = [.. peaks[k].Select(ResonanceOf)];
            cases[k] = new(residuals is null || resonances.All(Passes), resonances);
        }

        return cases;
    }

    private SweepCount Count(ParticleResult result, Vector3D[] fields, Sweep sweep)
    {
        bool IsWithin(Resonance rough, Vector3D field) =>
            PeaksOf(smooth.Value, field).MaxBy(peak => peak.RelativeHeight) is { } ideal
            && Math.Abs(rough.Eps - ideal.Permittivity) <= sweep.Shift
            && Math.Abs(rough.Angle - ideal.Angle) <= sweep.Angle;

        int kept = result.Cases.Where((outcome, k) => outcome.Accepted && IsWithin(outcome.Largest, fields[k])).Count();
        int sound = result.Flagged ? 0 : result.Cases.Count(outcome => outcome.Accepted);
        return new(kept, Doubtful: fields.Length - sound);
    }
}
