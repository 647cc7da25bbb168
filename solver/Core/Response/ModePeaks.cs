namespace SurfaceModes;

/// <summary>The peaks of a response that is known by its modes.</summary>
internal static class ModePeaks
{
    /// <inheritdoc cref="ModalResponse.Peaks"/>
    public static IReadOnlyList<Peak> Of(IEnumerable<Mode> modes, Vector3D field, double loss, double threshold)
    {
        PeakSearch.RequireValid(loss, threshold);
        static Pole PoleOf(Mode mode, int index) =>
            new(
                index,
                1 / (1 - mode.Permittivity),
                ComplexVector.Of(mode.Strength * mode.Axis),
                ComplexVector.Of(mode.Axis)
            );
        return new PeakSearch([.. modes.Select(PoleOf)], volume: 1, loss).Find(field.Normalized(), threshold);
    }
}
