namespace SurfaceModes.Harness;

/// <summary>What stands under a mode's picture.</summary>
internal sealed record ModeCaption(string Title, string Text);

/// <summary>Modes for a person: only the digits that each one's estimate supports.</summary>
internal static class ModeWords
{
    // No estimate covers a strength or an axis.
    private const int DigitsNotCovered = 3;
    private const int DigitsOfAWavelength = 4;

    public static Table TableOf(SolvedModes modes)
    {
        string[] Row(DrawnMode drawn, int k) =>
            [
                Invariant($"{k + 1}"),
                PermittivityOf(modes, drawn),
                Numbers.Rounded(drawn.Mode.Strength, DigitsNotCovered),
                drawn.IsDark ? "dark" : AxisOf(drawn.Mode),
                WavelengthOf(modes, k) ?? "",
                Numbers.Magnitude(modes.EstimateOf(drawn)),
            ];
        string[] titles = ["mode", "eps", "strength", "dipole", "wavelength (nm)", "error estimate"];
        return new Table(titles, [.. modes.Gallery.Modes.Select(Row)]).WithoutEmptyColumns();
    }

    public static ModeCaption CaptionOf(SolvedModes modes, int k)
    {
        var drawn = modes.Gallery.Modes[k];
        string wavelength = WavelengthOf(modes, k) is { } known ? $", at {known} nm" : "";
        string kind = drawn.IsDark
            ? "Dark"
            : $"Strength {Numbers.Rounded(drawn.Mode.Strength, DigitsNotCovered)}, along {AxisOf(drawn.Mode)}";
        return new(
            Invariant($"{k + 1}: ε = {PermittivityOf(modes, drawn)}{wavelength}"),
            $"{kind}. Error estimate {Numbers.Magnitude(modes.EstimateOf(drawn))}."
        );
    }

    public static IEnumerable<string> Warnings(SolvedModes modes)
    {
        var shown = modes.Gallery.Modes;
        double worst = shown.Select(modes.EstimateOf).Append(0).MaxBy(ErrorFigure.Size);
        string?[] doubts =
        [
            RoughResult.WarningOf("The largest error estimate", worst, "Ask for fewer modes, or a smaller tolerance."),
            shown.Length == 0 ? "No mode was found outside the continuous spectrum." : null,
            modes.Doubt,
            modes.Solved.Particle.Caveat(),
            modes.Wavelengths.Any(wavelength => wavelength is not null)
                ? "A wavelength is where the real part of the material's permittivity is the mode's. Loss and "
                    + "retardation move a peak from there, and no error estimate covers that."
                : null,
        ];
        return doubts.OfType<string>();
    }

    private static string PermittivityOf(SolvedModes modes, DrawnMode drawn) =>
        Numbers.Rounded(drawn.Mode.Permittivity, Math.Min(8, Numbers.DigitsFor(modes.EstimateOf(drawn))));

    private static string AxisOf(Mode mode) =>
        Numbers.Rounded(Vector3D.Of(axis => Math.Round(mode.Axis[axis], 2) + 0.0));

    private static string? WavelengthOf(SolvedModes modes, int k) =>
        modes.Wavelengths[k] is { } wavelength
            ? Numbers.Plain(
                wavelength,
                Math.Min(DigitsOfAWavelength, Numbers.DigitsFor(modes.EstimateOf(modes.Gallery.Modes[k])))
            )
            : null;
}
