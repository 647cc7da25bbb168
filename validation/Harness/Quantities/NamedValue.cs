namespace SurfaceModes.Harness;

/// <summary>One number of a reference, under the name that a table of results would give it.</summary>
/// <param name="Scale">What its quantity's error is relative to.</param>
internal sealed record NamedValue(string Name, Complex? Permittivity, Complex Value, double Scale);
