using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>
/// Faint bumps and ripples, which two degrees can both miss. A truth here is the same method at a far higher degree.
/// </summary>
[Trait("Layer", "Core")]
public class RippleCoverTests
{
    // Its effect is of first order in its height, and its tail of second.
    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-5)]
    public void A_faint_bump_between_the_targets_is_covered(double tolerance)
    {
        var shape = new ParametricShape(new(1, 1, 1.3), bumps: [new(1, 1, 0.03, 0.9), new(2, 2.2, 5e-4, 0.12)]);
        Covers(shape, tolerance, Lossy, 20);
    }

    // The quadrupole at −1.5 couples to degree 17, one further than any dipole does.
    [Fact]
    public void A_weak_mode_that_reaches_beyond_the_drive_is_covered() =>
        Covers(
            new ParametricShape(harmonics: [new(3, 0, 0.00586), new(15, 0, 1.02e-4)]),
            1e-2,
            new(-1.499895, 1e-5),
            24
        );

    // The error stands still from just above the high ripple to twice its degree, which the area normal hardly shows.
    [Theory]
    [InlineData(-2, 0.1512, 10, 0.027, 1e-5, 4, 0)]
    [InlineData(-2, -0.3515, 10, 0.054, 1e-2, 4, 0)]
    [InlineData(-1, -0.077, -12, 0.002, 1e-6, -1.341, 0.076)]
    [Trait("Size", "Large")]
    public void The_overtone_of_a_ripple_is_covered(
        int order,
        double low,
        int high,
        double amplitude,
        double tolerance,
        double real,
        double loss
    )
    {
        var shape = new ParametricShape(harmonics: [new(2, order, low), new(Math.Abs(high), high, amplitude)]);
        Covers(shape, tolerance, new(real, loss), 32);
    }

    // No degree under the high ripple sees it, and a resonance magnifies what it does to the dipole's field.
    [Theory]
    [InlineData(6, 5)]
    [InlineData(9, 30)]
    public void A_far_field_at_a_resonance_is_covered_though_the_degree_misses_a_ripple(int degree, double distance)
    {
        var fine = Solve(new ParametricShape(harmonics: [new(2, -2, 0.3), new(10, 10, 0.04)]), 22);
        var resonance = fine.BrightModes[0];
        var permittivity = new Complex(resonance.Permittivity, 0.05);
        var point = distance * resonance.Axis;
        var exact = fine.InField(permittivity, resonance.Axis).At(point);
        var rough = Solve(fine.Shape, degree).InField(permittivity, resonance.Axis).At(point);
        double error = (rough.Field - exact.Field).Length / Math.Max(1, exact.Field.Length);
        Assert.InRange(rough.ErrorEstimate ?? 0, error, 1000 * error);
    }

    [Fact]
    public void The_overtones_of_a_custom_shape_are_covered() =>
        Covers(
            new CustomShape(u => 1 + 0.041 * Complex.Pow(new(u.X, u.Y), 4).Real, 0.25, GradientOfFourth),
            1e-8,
            new(-0.9, 0.16),
            28
        );

    private static Vector3D GradientOfFourth(Vector3D u)
    {
        Complex slope = 4 * 0.041 * Complex.Pow(new(u.X, u.Y), 3);
        return new(slope.Real, -slope.Imaginary, 0);
    }

    private static void Covers(Shape shape, double tolerance, Complex permittivity, int degreeOfTruth)
    {
        var result = AutoMethod.Solve(shape, tolerance, [permittivity]);
        double error = TrueError.Of(result.Response, Solve(shape, degreeOfTruth, 24), permittivity);
        Assert.InRange(result.ErrorEstimate, error, tolerance);
    }

    private static BoundaryResponse Solve(Shape shape, int degree, double gain = BoundaryQuadrature.FullGain) =>
        BoundaryResponse.Of(shape, degree, BoundaryQuadrature.For(shape, degree, gain), 1e-13);
}
