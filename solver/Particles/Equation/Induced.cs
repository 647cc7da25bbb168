namespace SurfaceModes;

/// <summary>What one body's charge adds at a point.</summary>
/// <param name="Distance">From the surface, roughly, as a share of the body's scale.</param>
internal sealed record Induced(Complex Potential, ComplexVector Field, bool IsInside, double Distance)
{
    // Nearer than this a point is on the surface, where the field jumps.
    private const double Touching = 1e-11;

    // Empirical: round-off in the field, and in the distance.
    private const double RoundOffInField = 1e-11;
    private const double RoundOffInDistance = 3e-15;

    /// <summary>What no comparison with a lower degree shows, relative to the field that drives the body.</summary>
    public double Missed { get; init; }

    /// <summary>The same for the neighbours' flux. A change with the degree usually shows that too.</summary>
    public double OfNeighbours { get; init; }

    /// <summary>Relative. It is infinite on the surface.</summary>
    public double RoundOff =>
        Distance < Touching ? double.PositiveInfinity : RoundOffInField + RoundOffInDistance / Distance;
}
