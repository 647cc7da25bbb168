namespace SurfaceModes.Tests;

/// <summary>What a faint mode may do to a bright one, on made-up poles whose coupling is known.</summary>
[Trait("Layer", "Core")]
public class RivalryTests
{
    private const double BrightPlace = 0.2;
    private const double Gap = 0.003;

    // A neighbour is faint under half the strength, and may cross if it moved by over a third of the gap.
    [Theory]
    [InlineData(0.49, 0.34, true)]
    [InlineData(0.51, 0.34, false)]
    [InlineData(0.49, 0.32, false)]
    [InlineData(1e-4, 0.34, true)]
    public void A_faint_neighbour_that_still_moves_shifts_a_bright_mode(double share, double moved, bool mayCross)
    {
        var rough = WithNeighbour(BrightPlace + Gap * (1 + moved), share);
        var fine = WithNeighbour(BrightPlace + Gap, share);
        double coupling = Gap * Math.Sqrt(share);
        double inPermittivity = coupling / (BrightPlace * (1 - BrightPlace));
        Near.Absolute(mayCross ? inPermittivity : 0, Rivalry.OfCrossings(rough, fine), 1e-12);
    }

    // Three bright modes of strength 4 along the axes, and the first one's neighbour.
    private static MadeUpResponse WithNeighbour(double place, double share)
    {
        double[] places = [BrightPlace, 0.35, 0.45, place];
        Vector3D[] axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ, Math.Sqrt(share) * Vector3D.UnitX];
        var dipoles = RealMatrix.Of(3, 4, (axis, mode) => 2 * axes[mode][axis]);
        var matrix = RealMatrix.Of(4, 4, (i, j) => i == j ? places[i] : 0);
        return new(new(matrix, dipoles, dipoles, Volume: 4, HasMonopole: false));
    }

    private sealed class MadeUpResponse(ModalSystem system)
        : ModalResponse(new ParametricShape(), degree: 1, system, FullAccuracy)
    {
        private protected override Complex[] DriveOf(Complex[] gamma) => throw new NotSupportedException();

        private protected override Solution SolutionOf(Complex permittivity, Excitation excitation, Complex[] state) =>
            throw new NotSupportedException();
    }
}
