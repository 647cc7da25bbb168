namespace SurfaceModes;

/// <summary>A sector's estimate of a field, with its images.</summary>
internal static class FieldErrors
{
    /// <param name="induced">The size of the induced field at the point.</param>
    public static double At(
        this FieldEstimate sector,
        Vector3D point,
        double induced,
        Substrate? substrate,
        Media media
    )
    {
        double ofModes = sector.OfModes * induced;
        if (substrate is null)
            return ofModes + sector.DirectAt(point);
        if (point.Z < substrate.Height)
            return ofModes + (1 + media.Reflection).Magnitude * sector.DirectAt(point);
        return ofModes + sector.DirectAt(point) + media.Reflection.Magnitude * sector.DirectAt(substrate.Mirror(point));
    }
}
