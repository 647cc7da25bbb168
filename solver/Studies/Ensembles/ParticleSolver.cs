namespace SurfaceModes.Studies;

/// <summary>Solves the particles of one study. A result depends on the study and the index alone. Safe to share between threads.</summary>
internal sealed class ParticleSolver(Study study)
{
    // The paper's Im ε, and the least height of a resonance relative to the sphere's.
    private const double Loss = 0.01, Threshold = 0.1;

    private readonly Lazy<ModalResponse> smooth = new(() => Respond(study.Basis(), study.Method).Response);

    public ParticleResult Solve(int index)
    {
        var fields = study.FieldsOf(index);
        var result = Solve(index, fields, null);
        return study.Sweep is { } sweep ? result with { Sweep = [.. sweep.Scales.Select(scale => Count(Solve(index, fields, scale), fields, sweep))] } : result;
    }

    private static EstimatedResponse Respond(Shape shape, StudyMethod method) => method.Method == Method.Auto
        ? AutoMethod.Solve(shape, method.Tolerance, null, method.Degree)
        : new(new Discretisation(method.Method, method.Degree).Solve(shape), double.NaN, null);

    // A case with no peak above the threshold keeps its highest, so that no particle drops out unseen.
    private static IReadOnlyList<Peak> PeaksOf(ModalResponse response, Vector3D field) => response.Peaks(field, Loss, Threshold) is { Count: > 0 } peaks
        ? peaks
        : [response.Peaks(field, Loss, 0).MaxBy(peak => peak.RelativeHeight) ?? throw new ArithmeticException("It has no resonance at negative permittivity.")];

    private ParticleResult Solve(int index, Vector3D[] fields, double? scale)
    {
        try
        {
            var (response, estimate, unresolved) = Respond(study.Particle(index, scale), study.Method);
            var spectrum = scale is null && study.Light is { } light ? Spectrum.Of(response.Polarizability, light) : null;
            return new(index, null, response.Degree, estimate + (study.FitError ?? 0), unresolved is not null, Cases(response, fields), [], spectrum is null ? [] : [.. spectrum.Absorption, .. spectrum.Scattering]);
        }
        catch (Exception error) when (error is RuleException or ResonanceException or ArithmeticException or MathNet.Numerics.NonConvergenceException)
        {
            return new(index, error.Message, 0, double.NaN, false, [], [], []);
        }
    }

    private CaseOutcome[] Cases(ModalResponse response, Vector3D[] fields)
    {
        IReadOnlyList<Peak>[] peaks = [.. fields.Select(field => PeaksOf(response, field))];
        var residuals = response is ProjectionResponse projection
            ? ResidualForms.Of(projection, [.. fields.SelectMany((field, k) => peaks[k].Select(peak => (new Complex(peak.Permittivity, Loss), field)))])
            : null;
        var cases = new CaseOutcome[fields.Length];
        for (int k = 0, next = 0; k < fields.Length; k++)
        {
            var resonances = new Resonance[peaks[k].Count];
            for (int j = 0; j < resonances.Length; j++, next++)
                resonances[j] = new(peaks[k][j].Permittivity, peaks[k][j].RelativeHeight, peaks[k][j].Angle, residuals?[next].E1 ?? double.NaN, residuals?[next].E2 ?? double.NaN);
            cases[k] = new(residuals is null || resonances.All(peak => peak.E1 <= study.Method.MaxResidual && peak.E2 <= study.Method.MaxResidual), resonances);
        }

        return cases;
    }

    private SweepCount Count(ParticleResult result, Vector3D[] fields, Sweep sweep)
    {
        bool Keeps(Resonance rough, Vector3D field) => PeaksOf(smooth.Value, field).MaxBy(peak => peak.RelativeHeight) is { } ideal
            && Math.Abs(rough.Eps - ideal.Permittivity) <= sweep.Shift && Math.Abs(rough.Angle - ideal.Angle) <= sweep.Angle;
        return new(
            result.Cases.Where((outcome, k) => outcome.Accepted && Keeps(outcome.Largest, fields[k])).Count(),
            fields.Length - (result.Flagged ? 0 : result.Cases.Count(outcome => outcome.Accepted)));
    }
}
