namespace SurfaceModes;

/// <summary>A discretisation that can integrate retardation's kernel over its modes.</summary>
internal interface IRetardable
{
    /// <param name="matter">Which modes are wanted.</param>
    /// <param name="isRough">Whether three digits will do.</param>
    IEnumerable<RetardedMode> RetardedModes(ModeFilter matter, bool isRough);
}
