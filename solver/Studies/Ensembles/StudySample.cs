namespace SurfaceModes.Studies;

/// <summary>The keys <c>sizes</c>, <c>measured</c> and <c>retardation</c> of a study file.</summary>
internal static class StudySample
{
    // The study must cover at least so many of the measured wavelengths.
    private const int LeastInCommon = 3;

    /// <summary>Null if the study has none.</summary>
    public static Sizes? SizesOf(TomlValue document, TomlValue ensemble, Action<Note> tell)
    {
        if (ensemble["sizes"] is not { } key)
            return null;
        if ((ensemble["particles"] ?? ensemble["chain"] ?? ensemble["sweep"]) is { } stray)
            throw stray.Error("cannot go with 'sizes', which makes one particle of each row. Remove it");
        return SizesKey.Read(document, key, tell);
    }

    /// <summary>The particle that stands for the sample.</summary>
    public static Particle BaseOf(Sizes sizes, Roughness roughness, TomlValue ensemble)
    {
        var typical = sizes.ParticleOf(sizes.Typical());
        if (roughness.IsNone())
            return typical;
        return sizes.Rounding > 0
            ? StudyBase.Of(typical)
            : throw ensemble.Required("sizes").Error("cannot have bumps on a sharp edge. Give the [shape] a rounding");
    }

    /// <summary>The study, with what these keys say of its spectrum.</summary>
    public static Study WithSpectrumKeys(Study study, TomlValue ensemble, Action<Note> tell)
    {
        var retardation = ensemble["retardation"] is { } flag && flag.Boolean() ? flag : null;
        if ((retardation ?? ensemble["measured"]) is not { } key)
            return study;
        if (study.Chain is not null)
            throw key.Error("cannot go with 'chain', whose transmission is quasi-static and no spectrum. Remove it");
        if (study.Light is not { } light)
            throw key.Error("needs a 'material'. Add one");

        var measured = ensemble["measured"] is { } file ? MeasuredOf(file, light, tell) : null;
        return study with { Retardation = retardation is not null, Measured = measured };
    }

    /// <summary>The study without the words on how its tables were read, which decide no result.</summary>
    public static Study WithoutRemarks(this Study study) =>
        study with
        {
            Sizes = study.Sizes is { } sizes ? sizes with { Skipped = [], Warning = null } : null,
            Measured = study.Measured is { } measured ? measured with { Column = null } : null,
        };

    private static MeasuredCurve MeasuredOf(TomlValue key, Light light, Action<Note> tell)
    {
        static string Range(double[] wavelengths) =>
            $"{Numbers.Rounded(wavelengths[0], 5)} to {Numbers.Rounded(wavelengths[^1], 5)} nm";

        var measured = MeasuredFile.Read(key, tell);
        double[] values =
        [
            .. measured.Between(light.Wavelengths[0], light.Wavelengths[^1]).Select(point => point.Value),
        ];
        if (values.Length < LeastInCommon)
        {
            throw key.Error(
                $"runs from {Range(measured.Wavelengths)}, and 'wavelengths' from {Range(light.Wavelengths)}. "
                    + "They must overlap"
            );
        }

        return values.Max() > 0 ? measured : throw key.Error("is nowhere above 0 in the range of 'wavelengths'");
    }
}
