using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>Where auto stops, what it then says, and each grid against its aim.</summary>
[Trait("Layer", "Core")]
public class AutoMethodTests
{
    private static readonly ParametricShape Bumpy = new(new(1, 1.1, 1.3), bumps: [new(1, 2, 0.2, 0.6)]);

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-6)]
    public void Auto_stops_near_the_least_degree_that_is_enough_and_covers_its_error(double tolerance)
    {
        var result = AutoMethod.Solve(Bumpy, tolerance, [Lossy, 1]);
        Assert.Null(result.Unresolved);
        Assert.NotNull(AutoMethod.Solve(Bumpy, tolerance, [Lossy], result.Response.Degree - 3).Unresolved);
        Assert.InRange(result.ErrorEstimate, TrueError.Of(result.Response, Solve(Bumpy, 16), Lossy), tolerance);
    }

    [Theory]
    [InlineData(1.3, 0.3, "bump 1 (height 0.2, width 0.3)")]
    [InlineData(3, 0.3, "bump 1 (height 0.2, width 0.3) at the aspect ratio of 3")]
    [InlineData(1.3, 0.001, "bump 1 (height 0.2, width 0.3), at a permittivity with little loss")]
    public void The_obstacle_is_the_narrowest_feature(double ratio, double loss, string obstacle)
    {
        var shape = new ParametricShape(new(1, 1, ratio), bumps: [new(1, 2, 0.2, 0.3), new(2, 0, 0.1, 0.9)]);
        Complex eps = new(Solve(shape, 4).BrightModes[0].Permittivity - (loss > 0.1 ? 9 : 0), loss);
        Assert.Equal(obstacle, AutoMethod.Solve(shape, 1e-6, [eps], maxDegree: 4).Unresolved);
    }

    [Fact]
    public void A_fixed_degree_is_judged_by_a_much_better_solution()
    {
        var rough = ProjectionMethod.Solve(Bumpy, 3);
        double error = TrueError.Of(rough, Solve(Bumpy, 12), Lossy);
        Assert.InRange(AutoMethod.EstimateError(rough, [Lossy]), error, 1.25 * error);
    }

    [Theory]
    [InlineData(1, 0.6, 12)]
    [InlineData(1, 0.25, 20)]
    [InlineData(4, 0.9, 12)]
    [InlineData(4, 0.9, 24)]
    public void The_operators_grid_reaches_its_aim_and_not_its_square(double ratio, double height, double gain)
    {
        Vector3D axes = new(1, height, ratio);
        var exact = new Ellipsoid(axes).Polarizability(4);
        double error = (Solve(new ParametricShape(axes), 1, gain).Polarizability(4) - exact).Norm / exact.Norm;
        Assert.InRange(error, Math.Exp(-2 * gain), 30 * Math.Exp(-gain));
    }

    [Theory]
    [InlineData(1.5)]
    [InlineData(0.4)]
    public void On_a_resonance_the_bound_covers_the_magnified_round_off(double ratio)
    {
        var exact = new Ellipsoid(new(1, 1, ratio));
        Complex eps = new(exact.Modes[0].Permittivity, 1e-7);
        var response = Solve(Spheroid(ratio), 1);
        var alpha = exact.Polarizability(eps);
        double error = (response.Polarizability(eps) - alpha).Norm / alpha.Norm;
        Assert.InRange(AutoMethod.EstimateError(response, [eps]), Math.Max(error, 1e-9), 1e-3);
    }

    // A bump of height h adds 2πhw² to the volume, to first order.
    [Fact]
    public void The_volume_has_a_bump_that_the_operator_cannot_see()
    {
        var response = Solve(new ParametricShape(bumps: [new(1, 1, 0.001, 0.05)]), 1, 12);
        Near.Relative(2 * Math.PI * 0.001 * 0.05 * 0.05, response.Volume - 4 * Math.PI / 3, 1e-3);
    }

    private static BoundaryResponse Solve(Shape shape, int degree, double gain = BoundaryQuadrature.FullGain) =>
        BoundaryResponse.Of(shape, degree, BoundaryQuadrature.For(shape, degree, gain), 1e-13);
}
