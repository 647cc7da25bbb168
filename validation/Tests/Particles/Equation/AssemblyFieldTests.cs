using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The estimate of an assembly's field. A truth is the method for bodies of revolution, at N = 20.</summary>
public class AssemblyFieldTests
{
    private const string LowBump = "bumps = [{ theta = 0, phi = 0, height = 0.001, width = 0.08 }]";

    // A sphere's resonance of degree l lies at −(l + 1)/l. Here l is 9 and 11, and only the satellite drives it.
    [Theory]
    [InlineData(1.3, 8, -1.1111, 1e-4)]
    [InlineData(1.75, 7, -1.0909, 1e-3)]
    public void It_covers_a_resonance_beyond_the_degree(double height, int degree, double real, double loss)
    {
        var pair = Assembly("", Ball(0.05) + At(0, 0, height) + "permittivity = 12");
        Covers(pair, degree, new(real, loss), Vector3D.UnitZ, new(0.84, 0, -0.46), mostCaution: 300);
    }

    // The large sphere's high degrees shift the small one's resonance by more than the loss.
    [Fact]
    public void It_covers_a_satellites_weak_resonance()
    {
        var pair = Assembly("", Ball(0.0554) + At(0, 0, 1.24));
        Covers(pair, 13, new(-1.25, 0.000145), Vector3D.UnitZ, new(-0.025, -0.032, 1.195), mostCaution: 10);
    }

    // The permittivity that is asked for is far from any resonance.
    [Fact]
    public void It_covers_a_resonance_of_a_bodys_own_permittivity()
    {
        var pair = Assembly(Ball(0.05) + At(0, 0, 1.75), "permittivity = \"-1.0909+0.001i\"");
        Covers(pair, 7, 12, Vector3D.UnitZ, new(0.84, 0, -0.46), mostCaution: 300);
    }

    // No degree sees the speck yet.
    [Theory]
    [InlineData(1.08, 7, 1)]
    [InlineData(1.075, 8, 0.001)]
    [InlineData(1.065, 9, 1000)]
    [InlineData(0.93, 9, 1)]
    public void It_covers_the_spot_under_a_speck(double height, int degree, double strength)
    {
        var pair = Assembly("", Ball(0.01) + At(0, 0, height) + "permittivity = inf");
        Covers(pair, degree, 4, strength * Vector3D.UnitZ, new(-0.002083, 0, 0.985417), mostCaution: 100);
    }

    // Its flux is 0 right under it.
    [Theory]
    [InlineData(0.003, 1.04, 9, double.PositiveInfinity, 1, 0)]
    [InlineData(0.01, 1.05, 7, double.PositiveInfinity, 0, 1)]
    [InlineData(0.003, 0.977, 10, 4, 1, 0)]
    public void It_covers_the_spot_under_a_speck_in_a_field_along_the_surface(
        double radius,
        double height,
        int degree,
        double permittivity,
        double x,
        double y
    )
    {
        var pair = Assembly("", Ball(radius) + At(0, 0, height) + "permittivity = inf");
        Covers(pair, degree, permittivity, new(x, y, 0), new(0.000625, 0.0003, 1.000625), mostCaution: 300);
    }

    // The large body comes last, and answers a flux far more strongly than the specks do. The first of them is faint.
    [Fact]
    public void It_covers_the_spot_under_the_strongest_speck_at_the_bodys_own_permittivity()
    {
        var bodies = Assembly(Ball(0.001) + At(0, 0, -1.3), Ball(0.01) + At(0, 0, 1.08), "permittivity = \"-1+0.3i\"");
        Covers(bodies, 7, 1.5, Vector3D.UnitZ, new(-0.002083, 0, 0.985417), mostCaution: 20);
    }

    // The grids of the degrees 7 and 9 make nearly the same error in the quadrupole that the speck drives.
    [Fact]
    public void It_covers_a_far_field_where_one_lower_degree_agrees_by_chance()
    {
        var pair = Assembly("", Ball(0.0047265) + At(0, 0, 0.9477437) + "permittivity = \"-2+0.3i\"");
        Covers(pair, 9, new(-1.5, 0.00335), Vector3D.UnitX, new(-0.2, 0, 4), mostCaution: 100);
    }

    [Fact]
    public void It_does_not_depend_on_the_order_of_the_bodies()
    {
        string speck = Ball(0.01) + At(90, 0, 0) + "permittivity = 3";
        double expected = BesideTheBump(Assembly(LowBump, speck), unit: 1);
        Near.Relative(expected, BesideTheBump(Assembly(speck, LowBump), unit: 1), 1e-6);
    }

    [Fact]
    public void It_does_not_depend_on_the_unit_of_length()
    {
        static Particle In(double unit) =>
            Assembly(
                Ball(unit) + Invariant($"bumps = [{{ theta = 0, phi = 0, height = {0.001 * unit}, width = 0.08 }}]"),
                Ball(0.01 * unit) + At(90 * unit, 0, 0)
            );

        Near.Relative(BesideTheBump(In(1), unit: 1), BesideTheBump(In(20), unit: 20), 1e-6);
    }

    private static double BesideTheBump(Particle particle, double unit)
    {
        var solution = particle.SolveAt(new(Method.Boundary, 6)).InField(new(-1.5, 0.01), Vector3D.UnitZ);
        double estimate = solution.At(new(0, 0, 1.5 * unit)).ErrorEstimate ?? 0;
        Assert.InRange(estimate, 1e-6, 1);
        return estimate;
    }

    private static void Covers(
        Particle particle,
        int degree,
        Complex permittivity,
        Vector3D applied,
        Vector3D point,
        double mostCaution
    )
    {
        var exact = particle.SolveAt(new(Method.Revolution, 20)).InField(permittivity, applied).At(point).Field;
        var sample = particle.SolveAt(new(Method.Boundary, degree)).InField(permittivity, applied).At(point);
        double error = (sample.Field - exact).Length / Math.Max(applied.Length, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, mostCaution * error);
    }
}
