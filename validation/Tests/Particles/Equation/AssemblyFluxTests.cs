using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The flux from a neighbour that lies beyond a body's degree.</summary>
public class AssemblyFluxTests
{
    private const double Unit = 20;
    private const double Small = 0.01;
    private const double Distance = 1.3;

    // Under a radial dipole p at a distance b, a unit sphere has the normal field Σ l(l + 1)·p/4πb^(l + 2).
    [Theory]
    [InlineData(4)]
    [InlineData(7)]
    public void That_of_a_dipole_is_the_tail_of_its_series(int degree)
    {
        var place = Unit * Distance / 3 * new Vector3D(1, -2, 2);
        var pair = Assembly(
            Ball(Unit) + "axis = [3, 1, 2]\nspin = 0.4\n",
            Ball(Unit * Small) + At(place.X, place.Y, place.Z) + "axis = [1, -2, 2]\n"
        );
        double tail = Enumerable.Range(degree + 1, 300).Sum(l => l * (l + 1) / Math.Pow(Distance, l + 2));
        Near.Relative(tail, PerDipole(pair, degree), 1e-3);
    }

    // The area per solid angle is 2.5 at the pole. Degree 2 follows under a twentieth of so narrow a peak.
    [Fact]
    public void Over_a_flat_face_it_is_nearly_the_whole_normal_field()
    {
        var pair = Assembly("semi_axes = [40, 40, 10]\n", Ball(Unit * Small) + At(0, 0, 14));
        Near.Relative(2 / Math.Pow(4 / Unit, 3), PerDipole(pair, degree: 2), 0.05);
    }

    // The second body has a dipole p along its own axis. The result is over p/4π, with lengths in the unit.
    private static double PerDipole(Particle pair, int degree)
    {
        var arrangement = ((AssemblyParticle)pair).Arrangement;
        BoundaryBody PartOf(Body body) => new(BoundaryMethod.Solve(GalerkinDiscretisation.ShapeOf(body.Solid), degree));
        var pairing = new Pairing(arrangement.Bodies[0], arrangement.Bodies[1]);
        var (target, source) = (PartOf(pairing.Target), PartOf(pairing.Source));
        var block = new HarmonicCoupling(arrangement, gain: 30).Between(pairing, target, source);

        var charge = new Complex[block.Columns];
        charge[Harmonics.Index(1, 0) - 1] = new(0.6, 0.8);
        double dipole = Math.Sqrt(4 * Math.PI / 3) * Math.Pow(Small, 3);
        return new UnseenFlux(pairing, target, source, block).Of(charge) / (dipole / (4 * Math.PI));
    }
}
