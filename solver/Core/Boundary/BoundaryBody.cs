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

    /// <summary>The power of the degree by which a crease lets the error fall. Null for a smooth shape.</summary>
    public static double? OrderOf(Shape shape) => 2 * (shape.Crease - 1);

    /// <summary>The kernel of <see cref="Interaction.Retardation"/> over 4π, between each two harmonics.</summary>
    public RealMatrix Retardation() =>
        new NeumannPoincareOperator(Shape, Degree, response.Quadrature)
        {
            Interaction = Interaction.Retardation,
        }.Assemble();

    /// <summary>A grid that sees the body's own charge, and has at least so many rings.</summary>
    public RingGrid Grid(int rings) => Shape.Grid(Math.Max(rings, response.Quadrature.TargetRings), Degree);

    /// <summary>The surface on one ring of a grid, and its normals times the area per solid angle.</summary>
    public (RealMatrix Points, RealMatrix Normals) OnRing(RingGrid grid, int ring)
    {
        var points = grid.Directions(ring);
        var normals = new RealMatrix(3, points.Columns);
        Shape.MapToSurface(points, normals);
        return (points, normals);
    }

    /// <summary>The relative effect on α of features and modes beyond the degree, which no comparison shows.</summary>
    /// <param name="contrasts">The body's permittivities over those just outside it. None is 1.</param>
    public double Missed(IEnumerable<Complex> contrasts)
    {
        var gains = contrasts.Select(contrast => WeakResonances.Gain(response, contrast));
        return ErrorBudget.Beyond(response, WeakResonances.Tail(response) + response.Overtones) * gains.Append(1).Max();
    }

    /// <summary>The same for a field, relative to the one that drives the body.</summary>
    /// <param name="contrast">The body's permittivity over that just outside it.</param>
    /// <param name="polarizability">The size of its dipole, over its volume and that field.</param>
    /// <returns>That error, by the distance from the surface and whether the point is inside.</returns>
    public Func<double, bool, double> MissedInField(Complex contrast, double polarizability)
    {
        var error = new FieldError(response, contrast, Math.Max(1, polarizability / GalerkinEstimate.OrdinaryAlpha));
        return (distance, isInside) => error.At(distance, isInside, truncation: 0);
    }

    /// <inheritdoc cref="FieldError.OfDriveBeyondDegree"/>
    public Func<double, double> OfDriveBeyondDegree(Complex contrast) =>
        FieldError.OfDriveBeyondDegree(response, contrast);

    /// <summary>The surface's point that is locally nearest to another, with its normal and its harmonics.</summary>
    public (Vector3D Position, Vector3D AreaNormal, Complex[] Harmonics) NearestTo(Vector3D point)
    {
        var foot = ChargeField.NearestTo(Shape, point).Foot;
        var (position, areaNormal) = Shape.At(foot);
        var values = new RealMatrix(Harmonics.Count(Degree), Simd.Widest);
        Harmonics.Tabulate(Degree, Points.Of(foot), values);
        return (position, areaNormal, [.. Enumerable.Range(1, Operator.Rows).Select(row => values[row, 0])]);
    }

    /// <summary>What a state adds at a point, and how far that point is from the surface.</summary>
    public (Complex Potential, ComplexVector Field, double Distance) FieldOf(Complex[] charge, Vector3D point)
    {
        var (foot, distance) = ChargeField.NearestTo(Shape, point);
        var (potential, field) = new ChargeField(Shape, charge, response.Quadrature, 1).At(point, foot, distance);
        return (potential, field, distance);
    }
}
