namespace SurfaceModes;

/// <summary>
/// The boundary method's modal system. Its operator is ½ − K*, and its state the harmonics of the charge from degree 1.
/// </summary>
internal sealed class BoundaryResponse : ModalResponse
{
    private const double RoundOffInVolume = 1e-14;

    private readonly Lazy<MultipoleCoupling> multipoles;
    private readonly Lazy<RealMatrix[]> operatorAtTargets;
    private readonly Lazy<double> volumeError;

    private BoundaryResponse(
        Shape shape,
        int degree,
        ModalSystem system,
        BoundaryQuadrature quadrature,
        double residualTolerance,
        List<RealMatrix>? untested
    )
        : base(shape, degree, system, residualTolerance)
    {
        Quadrature = quadrature;
        multipoles = new(CoupleMultipoles);
        operatorAtTargets = new(() => untested?.ToArray() ?? EvaluateAtTargets());
        volumeError = new(MeasureVolumeError);
    }

    public BoundaryQuadrature Quadrature { get; }

    public MultipoleCoupling Multipoles => multipoles.Value;

    /// <summary>The operator before it is tested, ring by ring. Unless it was kept, it is computed again.</summary>
    public RealMatrix[] OperatorAtTargets => operatorAtTargets.Value;

    /// <summary>Relative: twice its change on a finer grid.</summary>
    public double VolumeError => volumeError.Value;

    /// <summary>
    /// If it has kept the operator at its targets for a quick estimate: the error that its grids aim at.
    /// </summary>
    public double? QuickAim { get; private init; }

    public static BoundaryResponse Of(
        Shape shape,
        int degree,
        BoundaryQuadrature quadrature,
        double residualTolerance,
        double? quickAim = null
    )
    {
        List<RealMatrix>? untested = quickAim is null ? null : [];
        var matrix = new NeumannPoincareOperator(shape, degree, quadrature, Interaction.Flux).Assemble(untested);
        matrix.Negate();
        for (int i = 0; i < matrix.Rows; i++)
            matrix[i, i] += 0.5;

        var (drive, readout, volume) = SurfaceMoments.Of(shape, degree, quadrature.FineRings);
        return new(shape, degree, new(matrix, drive, readout, volume), quadrature, residualTolerance, untested)
        {
            QuickAim = quickAim,
        };
    }

    /// <summary>Its errors, from its residual.</summary>
    /// <param name="corrects">Whether it is to give the corrected tensors in these media from now on.</param>
    public ErrorFigures Check(CheckedOutputs outputs, bool withModes, bool corrects)
    {
        RitzPair[][]? spectra = withModes ? [Bright.RitzPairs()] : null;
        var equation = new CheckedEquation([new StarSector(this)], Math.Pow(Shape.Size, 3), outputs, spectra);
        var tensors = equation.Reactions(media => BoundedReactions.MatrixOf(Polarizability(media.Inside[0])), corrects);
        if (corrects)
        {
            foreach (var (media, tensor) in outputs.Media.Zip(tensors))
                Corrected[media.Inside[0]] = tensor.ToTensor();
        }

        return new(VolumeError, tensors, withModes ? new(equation.Eigenvalues, BrightModes) : null);
    }

    private protected override Complex[] DriveOf(Complex[] gamma) => Multipoles.Drive.Combine(gamma);

    private protected override Solution SolutionOf(Complex permittivity, Excitation excitation, Complex[] state) =>
        new ChargeSolution(this, permittivity, excitation, state);

    private MultipoleCoupling CoupleMultipoles()
    {
        int rings = Math.Max(Quadrature.FineRings, ProjectionQuadrature.Rings(Shape, Degree));
        return MultipoleCoupling.Of(Shape, Degree, rings);
    }

    private double MeasureVolumeError()
    {
        double finer = SurfaceMoments.Of(Shape, degree: 1, Quadrature.FineRings * 4 / 3).Volume;
        return 2 * Math.Abs(System.Volume / finer - 1) + RoundOffInVolume;
    }

    private RealMatrix[] EvaluateAtTargets()
    {
        var kernel = new NeumannPoincareOperator(Shape, Degree, Quadrature, Interaction.Flux);
        RealMatrix FromDegreeOne(int ring) => kernel.OnRing(ring)[0].Slice(1, System.Operator.Rows);
        return [.. Enumerable.Range(0, kernel.Targets.Rings).Select(FromDegreeOne)];
    }
}
