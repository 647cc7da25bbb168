namespace SurfaceModes;

/// <summary>A uniform field that acts on one body alone, and on any cores inside it.</summary>
/// <param name="Body">Its place in the list of bodies, from 0.</param>
public sealed record Drive(int Body, Vector3D Field);
