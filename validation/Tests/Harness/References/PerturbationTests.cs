namespace SurfaceModes.Tests;

public class PerturbationTests
{
    // The fractions follow from the exact spheroid.
    [Fact]
    public void A_stretched_sphere_has_its_exact_slopes()
    {
        Near.Each(
            [-12 / 5.0, 6 / 5.0, 6 / 5.0],
            Perturbation.Slopes(1, (theta, _) => Math.Pow(Math.Cos(theta), 2)),
            1e-12
        );
        Near.Each(
            [-5 / 7.0, -5 / 14.0, -5 / 14.0, 5 / 7.0, 5 / 7.0],
            Perturbation.Slopes(2, (theta, _) => Math.Pow(Math.Cos(theta), 2)),
            1e-12
        );
    }

    [Fact]
    public void The_third_level_moves_as_the_Legendre_formula_does() =>
        Near.Each(
            Enumerable
                .Range(-3, 7)
                .Select(m => (ProlateModes.Of(3, Math.Abs(m), 1 / (1 + 1e-6)) + 4 / 3.0) / 1e-6)
                .Order(),
            new SphereDeformation(Particles.Spheroid(2)).Slopes(3),
            1e-5
        );

    // From a separate numpy program, to nine decimals.
    [Fact]
    public void Four_bumps_have_their_tabulated_slopes()
    {
        var family = new SphereDeformation(Particles.FourBumps);
        Assert.All([family.Slopes(1), family.BumpSlopes()], slopes =>
            Near.Each([-0.192416481, 0.033861667, 0.158554815], slopes, 1e-9)
        );
        Near.Each([-0.127328823, -0.033828212, 0.030900014, 0.048646195, 0.081610826], family.Slopes(2), 1e-9);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(4)]
    [InlineData(5)]
    public void The_closed_form_is_the_surface_integral(double width)
    {
        var family = new SphereDeformation(new ParametricShape(new(3, 3, 3), bumps: [new(1, 2, 0.3, width)]));
        Near.Each(family.Slopes(1), family.BumpSlopes(), 1e-11);
    }
}
