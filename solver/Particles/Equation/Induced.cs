namespace SurfaceModes;

/// <summary>What one body's charge adds at a point.</summary>
/// <param name="Distance">From the surface, roughly, as a share of the body's scale.</param>
internal sealed record Induced(Complex Potential, ComplexVector Field, bool IsInside, double Distance)
{
    /// <summary>Measures that of the field, where it is more than round-off.</summary>
    public Func<double> QuadratureError { get; init; } = () => 0;
}
