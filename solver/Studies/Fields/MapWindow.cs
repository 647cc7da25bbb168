namespace SurfaceModes.Studies;

/// <summary>Where a map lies. What is left out follows from the particle.</summary>
/// <param name="Plane">Two of the letters x, y and z.</param>
/// <param name="Centre">The plane passes through it.</param>
/// <param name="Width">The side of the square.</param>
internal sealed record MapWindow(string Plane, Vector3D? Centre = null, double? Width = null);
