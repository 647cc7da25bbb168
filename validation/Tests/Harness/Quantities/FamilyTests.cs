namespace SurfaceModes.Tests;

public class FamilyTests
{
    private static readonly Answer Sphere = Answer.Solve(new ParametricShape(), new(Method.Boundary, 1));

    // Y₂₀ is √(5/16π)·(3cos²θ − 1), and cos²θ moves the dipoles by −12/5, 6/5 and 6/5. A constant moves nothing.
    [Theory]
    [InlineData(0.2, 0, 2)]
    [InlineData(0, 0.1, 2)]
    [InlineData(0.1, 0.025, 2.05)]
    public void Harmonics_their_logarithms_and_the_stretch_add_up(double plain, double logarithmic, double height)
    {
        var shape = new ParametricShape(
            new(2, 2, height),
            harmonics: [new(2, 0, plain)],
            logHarmonics: [new(2, 0, logarithmic)]
        );
        double share = 3 * Math.Sqrt(5 / (16 * Math.PI)) * (plain / 2 + logarithmic) + (height - 2) / 2;
        Near.Each([-2.4 * share, 1.2 * share, 1.2 * share], new SphereDeformation(shape).Slopes(1), 1e-12);
    }

    [Fact]
    public void A_ripple_of_high_degree_is_resolved_and_moves_nothing() =>
        Near.Each(
            [0, 0, 0],
            new SphereDeformation(new ParametricShape(harmonics: [new(64, 0, 0.01)])).Slopes(1),
            1e-12
        );

    [Fact]
    public void The_axes_and_the_scale_move_with_s()
    {
        var shape = new SphereDeformation(new ParametricShape(new(2, 3, 1), scale: 0.7)).At(0.25);
        Assert.Equal((new Vector3D(2, 2.25, 1.75), 0.25), (shape.SemiAxes, shape.Scale));
    }

    // The branch that rises passes a mode at −1.62, which is nearer to its last place than its own continuation is.
    [Fact]
    public void A_branch_is_followed_straight_through_a_crossing()
    {
        Answer Solve(Particle particle)
        {
            double s = ((ParametricShape)particle.Shape!).Scale;
            Mode[] modes =
            [
                new(-2 + 0.35 * s, 1, default),
                new(-2 - 0.6 * s, 1, default),
                new(-2, 1, default),
                new(-1.62, 0.2, default),
                new(-1, 0.1, default),
            ];
            return Sphere with { Modes = () => modes };
        }

        var (end, dipoles, other) = new SphereDeformation(new ParametricShape(scale: 2)).Branches(Solve, 4).Last();
        Near.Each(
            [2, -3.2, -2, -1.3, -1.62],
            [end, .. dipoles.Select(mode => mode.Permittivity), other.Permittivity],
            1e-12
        );
    }

    [Fact]
    public void Too_few_modes_are_no_answer()
    {
        var family = new SphereDeformation(Particles.Spheroid(2));
        var branches = family.Branches(_ => Sphere with { Modes = () => [] }, 1);
        Assert.Contains("too few modes", Assert.Throws<ArithmeticException>(branches.ToList).Message);
        Assert.Equal(double.NaN, family.Branches(_ => Sphere, 1).Single().Other.Permittivity);
    }
}
