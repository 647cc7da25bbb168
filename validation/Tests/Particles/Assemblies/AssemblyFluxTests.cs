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
        var pair = (AssemblyParticle)Assembly(
            Ball(Unit) + "axis = [3, 1, 2]\nspin = 0.4\n",
            Ball(Unit * Small) + At(place.X, place.Y, place.Z) + "axis = [1, -2, 2]\n"
        );
        var bodies = pair.Arrangement.Bodies;
        BoundaryBody PartOf(Body body) => new(BoundaryMethod.Solve(HarmonicBodies.ShapeOf(body.Solid), degree));
        var (target, source) = (PartOf(bodies[0]), PartOf(bodies[1]));
        var pairing = new Pairing(bodies[0], bodies[1]);
        var block = new HarmonicCoupling(pair.Arrangement, gain: 30).Between(pairing, target, source);

        var charge = new Complex[block.Columns];
        charge[Harmonics.Index(1, 0) - 1] = new(0.6, 0.8);
        double dipole = Math.Sqrt(4 * Math.PI / 3) * Math.Pow(Small, 3);
        double tail = Enumerable.Range(degree + 1, 300).Sum(l => l * (l + 1) / Math.Pow(Distance, l + 2));
        Near.Relative(dipole / (4 * Math.PI) * tail, new UnseenFlux(pairing, target, source, block).Of(charge), 1e-3);
    }
}
