namespace SurfaceModes;

/// <summary>
/// One body of the boundary method, opened up so that it can be coupled to others. Lengths are in units of its shape's
/// size, and its state is the harmonics of the charge per solid angle, from degree 1.
/// </summary>
internal sealed class BoundaryBody
{
    private readonly BoundaryResponse response;

    /// <param name="response">From the boundary method, or from auto.</param>
    public BoundaryBody(ModalResponse response) => this.response = (BoundaryResponse)response;

    public Shape Shape => response.Shape;

    public int Degree => response.Degree;

    public double Volume => response.Volume;

    /// <summary>½ − K* on the body itself.</summary>
    public RealMatrix Operator => response.System.Operator.ToMatrix();

    /// <summary>Three rows: n·E for unit fields along x, y and z.</summary>
    public RealMatrix Drive => response.System.Drive;

    /// <summary>Three rows that give the dipole moment of a state.</summary>
    public RealMatrix Readout => response.System.Readout;

    public BoundaryResponse Response => response;

    /// <summary>The kernel of <see cref="Interaction.Retardation"/> over 4π, between each two harmonics.</summary>
    public RealMatrix Retardation() =>
        new NeumannPoincareOperator(Shape, Degree, response.Quadrature, Interaction.Retardation).Assemble();

    /// <summary>Its surface on a grid that sees its own charge, and has at least so many rings.</summary>
    public SampledBody Sampled(int rings) => new(Shape, Degree, Math.Max(rings, response.Quadrature.TargetRings));

    /// <summary>What a state adds at a point, with its quadrature's error, and how far the surface is.</summary>
    public (Complex Potential, ComplexVector Field, Func<double> Error, double Distance) FieldOf(
        Complex[] charge,
        Vector3D point
    )
    {
        var (foot, distance) = ChargeField.NearestTo(Shape, point);
        var layer = new ChargeField(Shape, charge, response.Quadrature);
        var (potential, field) = layer.At(point, foot, distance);
        return (potential, field, () => layer.ErrorOf(field, point, foot, distance), distance);
    }
}
