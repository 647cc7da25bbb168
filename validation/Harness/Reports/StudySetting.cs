namespace SurfaceModes.Harness;

/// <summary>What a study computed, in words and with units.</summary>
internal static class StudySetting
{
    /// <summary>With a material, lengths are nanometres. Without one, only their ratios matter.</summary>
    public static string UnitOf(Study study) => study.Light is null && study.Sizes is null ? "shape units" : "nm";

    public static IEnumerable<SettingEntry> Of(Study study)
    {
        if (study.Light is { } light)
        {
            const string unknown = "not recorded in this folder. Running the study's file on it again names it";
            yield return new("Material", (study.Materials?.Material ?? unknown) + ".");
            yield return new("Medium", (study.Materials?.Medium ?? unknown) + ".");
            yield return OfWavelengths(light.Wavelengths);
        }
        else
        {
            yield return new("Material", "none. eps is the particle's permittivity over the medium's.");
        }

        yield return new("Roughness", Roughness(study));
        if (study.Chain is null)
            yield return new("Field", Field(study));
        if (UnitOf(study) != "nm")
            yield return new("Lengths", "in shape units, which are those of the shape file.");
    }

    public static SettingEntry OfWavelengths(double[] wavelengths)
    {
        string range = $"{Numbers.Rounded(wavelengths[0])} to {Numbers.Rounded(wavelengths[^1])} nm in vacuum";
        string step = wavelengths is [var first, var second, ..]
            ? $", in steps of {Numbers.Plain(second - first, 6)} nm"
            : "";
        return new("Wavelengths", $"{range}{step}.");
    }

    private static string Field(Study study) =>
        study.Field is [var x, var y, var z]
            ? $"along {Numbers.Rounded(new Vector3D(x, y, z))}, for the resonances."
            : Invariant($"{study.Fields} random directions for each particle.");

    private static string Roughness(Study study)
    {
        var (bumps, height, width, sphere) = study.Roughness;
        if (study.Roughness.IsNone())
            return "none.";

        static string Normal(Normal given) => $"{Numbers.Exact(given.Mean)} ± {Numbers.Exact(given.Deviation)}";
        List<string> parts = [];
        if (bumps > 0)
        {
            string sizes = $"of height {Normal(height)} {UnitOf(study)} and angular width {Normal(width)}";
            parts.Add($"{Certificate.Counted(bumps, "random bump")} on each particle, {sizes} (mean ± deviation)");
        }

        if (sphere is var (deviation, power, lowest, highest))
        {
            string weights = Invariant($"weights l^-{power} from l = {lowest} to {highest}");
            parts.Add(Invariant($"a Gaussian random sphere, with a relative deviation of {deviation} and {weights}"));
        }

        double scale = study.Sizes is null ? study.OwnScale() : 1;
        return string.Join("; ", parts)
            + (scale == 1 ? "." : $"; with the heights times a scale of {Numbers.Exact(scale)}.");
    }
}
