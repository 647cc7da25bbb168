namespace SurfaceModes;

/// <summary>
/// The boundary method's modal system. Its operator is ½ − K*, and its state the harmonics of the charge from degree 1.
/// </summary>
internal sealed class BoundaryResponse : ModalResponse
{
    private readonly SurfaceMoments moments;
    private readonly double residualTolerance;
    private readonly Lazy<BoundaryResponse?> truncated;
    private readonly Lazy<MultipoleCoupling> multipoles;
    private readonly Lazy<RealMatrix[]> operatorAtTargets;

    private BoundaryResponse(
        Shape shape,
        int degree,
        RealMatrix matrix,
        SurfaceMoments moments,
        BoundaryQuadrature quadrature,
        double residualTolerance
    )
        : base(shape, degree, new(matrix, moments.Drive, moments.Readout, moments.Volume), residualTolerance)
    {
        this.moments = moments;
        this.residualTolerance = residualTolerance;
        Quadrature = quadrature;
        multipoles = new(CoupleMultipoles);
        operatorAtTargets = new(EvaluateAtTargets);
        truncated = new(Truncate);
    }

    public BoundaryQuadrature Quadrature { get; }

    /// <summary>The squared norm of the area normal beyond the degree, over that within it.</summary>
    public double DriveTail => moments.DriveTails[Degree];

    /// <inheritdoc cref="SurfaceMoments.Overtones"/>
    public double Overtones => moments.Overtones[Degree];

    /// <summary>
    /// The same system without its highest degrees, against which fields are estimated. Null at the lowest degrees.
    /// </summary>
    public BoundaryResponse? Truncated => truncated.Value;

    public MultipoleCoupling Multipoles => multipoles.Value;

    /// <summary>
    /// The operator before it is tested, ring by ring. Only residuals need it, so it is computed again for them.
    /// </summary>
    public RealMatrix[] OperatorAtTargets => operatorAtTargets.Value;

    public static BoundaryResponse Of(Shape shape, int degree, BoundaryQuadrature quadrature, double residualTolerance)
    {
        var matrix = new NeumannPoincareOperator(shape, degree, quadrature).Assemble();
        matrix.Negate();
        for (int i = 0; i < matrix.Rows; i++)
            matrix[i, i] += 0.5;

        var moments = SurfaceMoments.Of(shape, degree, quadrature.FineRings);
        return new(shape, degree, matrix, moments, quadrature, residualTolerance);
    }

    /// <summary>
    /// The response at a lower degree on the same grids. Its operator is a leading block of this one.
    /// </summary>
    public BoundaryResponse UpTo(int degree)
    {
        int count = Harmonics.Count(degree) - 1;
        return new(
            Shape,
            degree,
            System.Operator.ToMatrix().Leading(count, count),
            moments.UpTo(degree),
            Quadrature,
            residualTolerance
        );
    }

    private protected override Complex[] DriveOf(Complex[] gamma) => Multipoles.Drive.Combine(gamma);

    private protected override Solution SolutionOf(Complex permittivity, Excitation excitation, Complex[] state) =>
        new ChargeSolution(this, permittivity, excitation, state);

    private MultipoleCoupling CoupleMultipoles()
    {
        int rings = Math.Max(Quadrature.FineRings, ProjectionQuadrature.Rings(Shape, Degree));
        return MultipoleCoupling.Of(Shape, Degree, rings);
    }

    // A fifth of the degrees is left out, and at least a whole period of the shape.
    private BoundaryResponse? Truncate()
    {
        int lower = Degree - Math.Max(Shape.Period, Degree / 5);
        return lower < 1 ? null : UpTo(lower);
    }

    private RealMatrix[] EvaluateAtTargets()
    {
        var kernel = new NeumannPoincareOperator(Shape, Degree, Quadrature);
        return [.. Enumerable.Range(0, kernel.Targets.Rings).Select(kernel.OnRing)];
    }
}
