namespace SurfaceModes.Studies;

/// <summary>
/// What retardation means for a study's spectrum, going by its base shape, or by the typical and the largest of its
/// sizes.
/// </summary>
internal sealed record StudyModelError(string? Warning, string? Expectation)
{
    public static StudyModelError Of(Study study, Light light)
    {
        if (study.Sizes is not { } sizes)
            return Of(study.Basis(), study, light);

        StudyModelError OfRow(string which, int row)
        {
            string? Named(string? text) => text is null ? null : $"Of {which} particle, {sizes.InWords(row)}: {text}";

            var (warning, expectation) = Of(sizes.ParticleOf(row), study, light);
            return new(Named(warning), Named(expectation));
        }

        var typical = OfRow("a typical", sizes.Typical());
        string?[] doubts = [typical.Warning ?? OfRow("the largest", sizes.Largest()).Warning, .. OfEdges(study)];
        return typical with
        {
            Warning = doubts.Any(doubt => doubt is not null) ? string.Join(' ', doubts.OfType<string>()) : null,
        };
    }

    private static string[] OfEdges(Study study)
    {
        if (study.Basis().Caveat() is not { } caveat)
        {
            return [];
        }

        return study.Retardation ? [caveat, SolvedSpectrum.OfTheContinuum] : [caveat];
    }

    private static StudyModelError Of(Particle particle, Study study, Light light)
    {
        try
        {
            var response = ParticleSolver.Respond(particle, study).Response;
            var model = new ModelError(particle, new(particle, response, light, isForAWarning: true), light, null);
            string? warning = study.Retardation
                ? model.OfCorrected()
                : model.OfQuasiStatic(Spectrum.Of(response.Polarizability, light), "retardation = true");
            return new(warning ?? Light.UnitWarning(particle), study.Retardation ? model.Expectation() : null);
        }
        catch (Exception error) when (ParticleSolver.IsBreakdown(error))
        {
            return new(light.SizeWarning(particle), null);
        }
    }
}
