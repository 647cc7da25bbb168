namespace SurfaceModes;

/// <summary>The boundary method's modal system. Its operator is ½ − K*, and its state the harmonics of the charge from degree 1.</summary>
internal sealed class BoundaryResponse : ModalResponse
{
    private readonly Lazy<BoundaryResponse?> truncated;
    private readonly Lazy<MultipoleCoupling> multipoles;
    private readonly Lazy<RealMatrix[]> operatorAtTargets;

    private BoundaryResponse(Shape shape, int degree, ModalSystem system, BoundaryQuadrature quadrature, double driveTail, double residualTolerance)
        : base(shape, degree, system, residualTolerance)
    {
        (Quadrature, DriveTail) = (quadrature, driveTail);
        multipoles = new(() => MultipoleCoupling.Of(shape, degree, Math.Max(quadrature.FineRings, ProjectionQuadrature.Rings(shape, degree))));
        operatorAtTargets = new(EvaluateAtTargets);
        int lower = degree - Math.Max(shape.Period, degree / 5), count = Harmonics.Count(lower) - 1;
        RealMatrix Cut(RealMatrix matrix, int rows) => RealMatrix.Of(rows, count, (i, j) => matrix[i, j]);
        truncated = new(() => lower < 1 ? null : new(
            shape, lower, system with { Operator = Cut(system.Operator, count), Drive = Cut(system.Drive, 3), Readout = Cut(system.Readout, 3) }, quadrature, driveTail, residualTolerance));
    }

    public BoundaryQuadrature Quadrature { get; }

    /// <inheritdoc cref="SurfaceMoments.DriveTail"/>
    public double DriveTail { get; }

    /// <summary>The same system without its highest degrees, against which fields are estimated. Null at the lowest degrees.</summary>
    public BoundaryResponse? Truncated => truncated.Value;

    public MultipoleCoupling Multipoles => multipoles.Value;

    /// <summary>The operator before it is tested, ring by ring. Only residuals need it, so it is computed again for them.</summary>
    public RealMatrix[] OperatorAtTargets => operatorAtTargets.Value;

    public static BoundaryResponse Of(Shape shape, int degree, BoundaryQuadrature quadrature, double residualTolerance)
    {
        int count = Harmonics.Count(degree) - 1;
        var kernel = new BoundaryOperator(shape, degree, quadrature);
        var matrix = new RealMatrix(count, count);
        using var onRing = RealMatrix.Rent(count, kernel.Targets.Azimuths);
        for (int ring = 0; ring < kernel.Targets.Rings; ring++)
        {
            kernel.OnRing(ring, onRing);
            kernel.Targets.Analyse(ring, onRing, matrix);
        }

        for (int i = 0; i < count; i++)
        {
            Simd.AddScaled(matrix[i], -2, matrix[i]);
            matrix[i, i] += 0.5;
        }

        var (drive, readout, volume, tail) = SurfaceMoments.Of(shape, degree, quadrature.FineRings);
        return new(shape, degree, new(matrix, drive, readout, volume, HasMonopole: false), quadrature, tail, residualTolerance);
    }

    private protected override Complex[] DriveOf(Complex[] gamma) => Multipoles.Drive.Combine(gamma);

    private protected override Solution SolutionOf(Complex permittivity, Excitation excitation, Complex[] state) => new ChargeSolution(this, permittivity, excitation, state);

    private RealMatrix[] EvaluateAtTargets()
    {
        var kernel = new BoundaryOperator(Shape, Degree, Quadrature);
        using var onRing = RealMatrix.Rent(System.Operator.Rows, kernel.Targets.Azimuths);
        var rings = new RealMatrix[kernel.Targets.Rings];
        for (int ring = 0; ring < rings.Length; ring++)
        {
            kernel.OnRing(ring, onRing);
            rings[ring] = onRing.Copy();
        }

        return rings;
    }
}
