namespace SurfaceModes.Tests;

/// <summary>
/// Fields whose error a lower degree on the same grids does not show. A truth is a far higher degree on its own
/// grids.
/// </summary>
[Trait("Layer", "Core")]
public class FieldCoverTests
{
    private static readonly Vector3D Applied = new Vector3D(1, 2, 3).Normalized();
    private static readonly Vector3D Point = new(3, -2, 3.4);

    // The targets mistake the ring's sixteenth order for a lower one, which moves a weak resonance.
    [Fact]
    public void A_ring_of_dents_that_the_targets_alias_is_covered_near_a_weak_resonance()
    {
        var dents = Enumerable.Range(0, 16).Select(k => new Bump(Math.PI / 2, k * Math.PI / 8, -0.02, 0.2365));
        Covers(new ParametricShape(bumps: dents), degree: 9, new(-1.36, 0.004), 1000);
    }

    // What the targets make of the bump is of first order in its height, and what the degree leaves of second.
    [Fact]
    public void A_faint_bump_between_the_targets_counts_in_the_dipoles_error()
    {
        var shape = new ParametricShape(bumps: [new(1, 2, 1e-5, 0.25)]);
        var rough = (BoundaryResponse)BoundaryMethod.Solve(shape, 5);
        var exact = BoundaryMethod.Solve(shape, 22).Polarizability(4);
        double error = (rough.Polarizability(4) - exact).Norm / exact.Norm;
        Assert.InRange(BoundOf(rough, 4), error, 1000 * error);
    }

    // The truth is the method for bodies of revolution. −1.5 and −1.25 are a sphere's resonances of degree 2 and 4.
    [Theory]
    [InlineData(0.001, 0.08, 13, -1.5, 0.001, 1.5)]
    [InlineData(0.001, 0.08, 6, -1.5, 0.1, 10)]
    [InlineData(0.002, 0.12, 13, -1.25, 0.01, 3)]
    [InlineData(0.001, 0.08, 8, -2, 0.01, 3)]
    [InlineData(0.001, 0.08, 13, 4, 0, 1.02)]
    [InlineData(-0.02, 0.15, 5, 1e9, 0, 0.95)]
    public void A_low_narrow_bump_is_covered_alone_and_in_an_assembly(
        double height,
        double width,
        int degree,
        double real,
        double loss,
        double z
    )
    {
        string bump = Invariant($"bumps = [{{ theta = 0, phi = 0, height = {height}, width = {width} }}]");
        FieldSample FieldOf(IModalResponse response) =>
            response.InField(new(real, loss), Vector3D.UnitZ).At(new(0, 0, z));
        var exact = FieldOf(Bodies.Solve(bump, 12)).Field;
        Particle[] particles = [Bodies.Of(bump), Bodies.Assembly(bump, Bodies.Ball(0.01) + Bodies.At(90, 0, 0))];
        foreach (var sample in particles.Select(particle => FieldOf(particle.SolveAt(new(Method.Boundary, degree)))))
        {
            double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
            Assert.InRange(sample.ErrorEstimate ?? 0, error, 100 * error);
        }
    }

    // A field across a bump drives no flux through it, so here only the error in the bump's height shows.
    [Fact]
    public void An_axial_mode_that_a_bump_on_the_pole_excites_is_covered()
    {
        var particle = Particle.Of(new ParametricShape(new(1, 1, 0.6), bumps: [new(0, 0, 1e-5, 0.04)]));
        var fine = particle.SolveAt(new(Method.Revolution, 14));
        var weak = fine.Modes.Where(mode => mode.Order == 0).MinBy(mode => Math.Abs(mode.Permittivity + 1.35))!;
        FieldSample FieldOf(IModalResponse response) =>
            response.InField(new(weak.Permittivity, 0.001), Vector3D.UnitZ).At(new(0, 0, 3));
        var sample = FieldOf(particle.SolveAt(new(Method.Boundary, 13)));
        double error = (sample.Field - FieldOf(fine).Field).Length;
        Assert.InRange(sample.ErrorEstimate ?? 0, error, 100 * error);
    }

    // The shear makes this sphere an ellipsoid, so all of its error is round-off.
    [Fact]
    public void Round_off_is_magnified_on_a_resonance()
    {
        var shape = new ParametricShape().Transformed(new(new(1, 1, 0), new(0, 1, 0.5), new(0, 0, 1)));
        Covers(shape, degree: 12, new(BoundaryMethod.Solve(shape, 1).BrightModes[0].Permittivity, 0.003), 1e4);
    }

    // An ellipsoid's charge is exact at any degree, so the error here is that of integrating it.
    [Fact]
    public void The_integral_of_the_field_is_covered_inside_a_needle()
    {
        Vector3D semiAxes = new(1, 1, 20);
        Complex permittivity = new(4, 1);
        var exact = new Ellipsoid(semiAxes).Field(permittivity, Applied, default);
        var sample = BoundaryMethod.Solve(new ParametricShape(semiAxes), 3).InField(permittivity, Applied).At(default);
        double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, 1e-6);
    }

    // The excitation is 1e-9 of its size on the surface there, and the dipole that the bumps give it is far more.
    [Fact]
    public void A_point_where_the_excitation_has_faded_is_covered()
    {
        Bump[] bumps = [new(1.44, 5.76, -0.00182, 0.438), new(0.364, 6.05, 0.00457, 0.228)];
        var shape = new ParametricShape(new(1, 0.785, 0.779), bumps: bumps);
        FieldSample At(int degree) =>
            BoundaryMethod.Solve(shape, degree).Excite(new(-2.36, 0.0155), new((6, -3, 1))).At(new(0.005, 0.015, 0));
        var sample = At(10);
        var exact = At(22).Field;
        double error = (sample.Field - exact).Length / exact.Length;
        Assert.InRange(sample.ErrorEstimate ?? 0, error, 1e5 * error);
    }

    // It leaves no residual.
    [Fact]
    public void A_spheres_field_is_known_to_be_exact_at_the_first_degree()
    {
        var sample = BoundaryMethod.Solve(new ParametricShape(), 1).InField(4, 7 * Applied).At(new(0.1, 0.2, 0));
        Assert.InRange(sample.ErrorEstimate ?? 0, 1e-15, 1e-10);
    }

    [Fact]
    public void The_estimate_does_not_depend_on_the_strength_of_the_field()
    {
        var response = BoundaryMethod.Solve(new ParametricShape(bumps: [new(1, 2, 0.001, 0.08)]), 6);
        double In(double strength) => response.InField(new(-2, 0.01), strength * Applied).At(Point).ErrorEstimate ?? 0;
        Assert.InRange(In(1), 1e-6, 1);
        Near.Relative(In(1), In(50), 1e-9);
    }

    // The ripple drives the degrees 9 and 11, and −12/11 is a sphere's resonance of the second.
    [Fact]
    public void A_resonance_beyond_the_degree_counts_in_the_dipoles_error()
    {
        var shape = new ParametricShape(harmonics: [new(10, 3, 1e-4)]);
        Complex eps = new(-12.0 / 11, 1e-5);
        var rough = (BoundaryResponse)BoundaryMethod.Solve(shape, 10);
        var exact = BoundaryMethod.Solve(shape, 22).Polarizability(eps);
        double error = (rough.Polarizability(eps) - exact).Norm / exact.Norm;
        Assert.InRange(BoundOf(rough, eps), error, 0.1);
    }

    private static void Covers(Shape shape, int degree, Complex permittivity, double mostCaution)
    {
        var exact = BoundaryMethod.Solve(shape, 22).InField(permittivity, Applied).At(Point).Field;
        var sample = BoundaryMethod.Solve(shape, degree).InField(permittivity, Applied).At(Point);
        double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, mostCaution * error);
    }

    private static double BoundOf(BoundaryResponse response, Complex permittivity) =>
        response.Check(new([Media.OfOneBody(permittivity)], 0), withModes: false, corrects: false).Worst.Error;
}
