namespace SurfaceModes;

/// <summary>A discretisation that can integrate retardation's kernel over its modes.</summary>
internal interface IRetardable
{
    /// <param name="matter">Which modes are wanted.</param>
    IEnumerable<RetardedMode> RetardedModes(ModeFilter matter);
}
