using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>A chain's quick coupling, against the whole blocks and the round-off residual of an assembly.</summary>
public class AssemblyOfFactorsTests
{
    private const string First = "semi_axes = [1, 0.8, 1.2]\n";
    private const string Bump = "bumps = [{ theta = 1, phi = 2, height = 0.1, width = 0.5 }]\n";
    private const string Second = "semi_axes = [0.5, 0.7, 0.6]\naxis = [1, 2, 3]\nspin = 0.7\n";
    private const string Third = "semi_axes = [1.5, 1.1, 1.3]\naxis = [3, -1, 1]\nspin = 1.3\n";

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    public void Even_the_faintest_dipole_is_that_of_the_whole_system(double tolerance)
    {
        var arrangement = Arranged(
            First,
            Second + At(0.3, 0.2, 2.6),
            Third + At(-1, 0.5, 8),
            Ball(0.9) + At(2, 1, 14),
            Ball(1) + At(0, -3, 60)
        );
        var alone = SolvedAlone(arrangement);
        Vector3D[] fields = [new Vector3D(1, 2, 2).Normalized(), new Vector3D(2, -1, 0).Normalized()];
        var quick = new CoupledParticles(arrangement, alone, fields, tolerance);
        var plain = new ArrangementResponse(arrangement, new GalerkinDiscretisation(arrangement, Parts(alone), 1e-12));

        foreach (var (number, field) in fields.Index())
        {
            foreach (var permittivity in (Complex[])[new(-2.1, 0.01), new(-1.4, 0.01), 3])
            {
                var pairs = plain.Dipoles(permittivity, new Drive(0, field)).Zip(quick.Dipoles(permittivity, number));
                Assert.Equal(5, pairs.Count());
                Assert.All(pairs, pair => Near.Relative(pair.First, pair.Second, 0.1 * tolerance));
            }
        }
    }

    [Theory]
    [InlineData(6.1e-5, 1, true)]
    [InlineData(5.9e-5, 1, false)]
    [InlineData(1e-3, 6.1e-4, true)]
    [InlineData(1e-3, 5.9e-4, false)]
    public void The_matrix_is_rounded_only_if_the_tolerance_and_the_loss_allow(
        double tolerance,
        double leastLoss,
        bool isRounded
    )
    {
        var arrangement = Arranged(First, Second + At(0.3, 0.2, 2.6));
        var alone = SolvedAlone(arrangement);
        ComplexVector With(double loss) =>
            new CoupledParticles(arrangement, alone, [Vector3D.UnitZ], tolerance, loss).Dipoles(new(-2, 0.3), 0)[1];

        Assert.Equal(isRounded, With(leastLoss) != With(0));
        Near.Relative(With(0), With(leastLoss), 1e-6);
    }

    // So far apart, each body answers only the first one's dipole field, with its own polarizability.
    [Theory]
    [InlineData(1e3, 1e-3)]
    [InlineData(4e4, 1e-2)]
    public void A_dipole_far_under_the_usual_residual_is_that_of_single_scattering(double distance, double tolerance)
    {
        var arrangement = Arranged(First + Bump, First + At(0, 0, distance), Ball(0.9) + Bump + At(0, 0, 2 * distance));
        var alone = SolvedAlone(arrangement);
        var permittivity = new Complex(-2.2, 0.01);
        var field = new Vector3D(1, 2, 2).Normalized();
        var dipoles = new CoupledParticles(arrangement, alone, [field], tolerance).Dipoles(permittivity, 0);

        var (x, y, z) = dipoles[0];
        foreach (int body in (int[])[1, 2])
        {
            var there = 1 / (4 * Math.PI * Math.Pow(body * distance, 3)) * new ComplexVector(-x, -y, 2 * z);
            var alpha = alone[body].Polarizability(permittivity);
            Complex Component(int i) => alpha[i, 0] * there.X + alpha[i, 1] * there.Y + alpha[i, 2] * there.Z;

            // The quadrupoles add about one size over the distance.
            Near.Relative(
                new ComplexVector(Component(0), Component(1), Component(2)),
                dipoles[body],
                2 / distance + tolerance
            );
        }
    }

    // The larger reach is 1.2, and the bodies' heights add up to 2.2.
    [Theory]
    [InlineData(3.9, 1e-3, false)]
    [InlineData(4.1, 1e-3, true)]
    [InlineData(4.1, 1e-12, false)]
    [InlineData(9, 1e-7, true)]
    [InlineData(300, 1e-5, true)]
    public void A_block_has_factors_if_they_are_thin_and_they_meet_their_tolerance(
        double distance,
        double tolerance,
        bool isThin
    )
    {
        var arrangement = Arranged(First, Ball(1) + At(0, 0, distance));
        var parts = Parts(SolvedAlone(arrangement));
        var pairing = new Pairing(arrangement.Bodies[0], arrangement.Bodies[1]);
        var coupling = new HarmonicCoupling(arrangement, gain: 25);
        var factors = coupling.Factors(pairing, parts[0], parts[1], tolerance);
        Assert.Equal(isThin, factors is not null);
        if (factors is not var (left, right))
            return;

        var whole = coupling.Between(pairing, parts[0], parts[1]);
        Assert.InRange(Distance(left.TimesTransposed(right.Transpose()), whole), 0, 2 * tolerance);
    }

    // The unit is far from 1. Beside the equator, one ring has both near and far points. The plain block has the finest
    // grid on each body throughout.
    [Theory]
    [InlineData(21, 72, 0, 14)]
    [InlineData(21, 72, 1, 14)]
    [InlineData(21, 72, 0, 22)]
    [InlineData(62, 9, 0, 14)]
    public void A_block_whose_grids_follow_the_distance_is_that_of_fine_ones(
        double x,
        double z,
        int target,
        double gain
    )
    {
        int source = 1 - target;
        var arrangement = Arranged(
            "semi_axes = [30, 24, 36]\n",
            "semi_axes = [15, 21, 18]\naxis = [1, 2, 3]\nspin = 0.7\n" + At(x, 15, z)
        );
        var parts = Parts(SolvedAlone(arrangement));
        var pairing = new Pairing(arrangement.Bodies[target], arrangement.Bodies[source]);
        RealMatrix BlockFor(double aim) =>
            new HarmonicCoupling(arrangement, aim).Between(pairing, parts[target], parts[source]);

        Assert.InRange(Distance(BlockFor(gain), BlockFor(1000)), 0, Math.Exp(-gain));
    }

    private static double Distance(RealMatrix rough, RealMatrix fine)
    {
        var difference = rough.Copy();
        for (int row = 0; row < fine.Rows; row++)
            Simd.AddScaled(difference[row], -1, fine[row]);
        return NormOf(difference) / NormOf(fine);
    }

    private static double NormOf(RealMatrix matrix) =>
        Math.Sqrt(Enumerable.Range(0, matrix.Rows).Sum(row => Simd.Dot(matrix[row], matrix[row])));

    private static Arrangement Arranged(params string[] bodies) => ((AssemblyParticle)Assembly(bodies)).Arrangement;

    private static BoundaryBody[] Parts(ModalResponse[] alone) => [.. alone.Select(each => new BoundaryBody(each))];

    // Each has a degree of its own, as in a chain.
    private static ModalResponse[] SolvedAlone(Arrangement arrangement) =>
        [
            .. arrangement.Bodies.Select(body =>
                BoundaryMethod.Solve(GalerkinDiscretisation.ShapeOf(body.Solid), 4 + body.Number % 3)
            ),
        ];
}
