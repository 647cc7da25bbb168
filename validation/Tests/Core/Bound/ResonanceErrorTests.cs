using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class ResonanceErrorTests
{
    // The truth is the other method, whose own estimate is under 1e-10.
    [Theory]
    [InlineData("bumps = [{ theta = 0, phi = 0, height = 0.25, width = 0.5 }]", 6)]
    [InlineData("bumps = [{ theta = 0, phi = 0, height = 0.25, width = 0.5 }]", 12)]
    [InlineData("harmonics = [{ l = 6, m = 0, amplitude = 0.01 }]", 3)]
    [InlineData("harmonics = [{ l = 6, m = 0, amplitude = 0.01 }]", 9)]
    public void Each_bright_modes_estimate_covers_its_error(string keys, int degree)
    {
        var solved = Of(keys).Solve([], new() { Degree = degree });
        var truth = Solve(keys, 14).BrightModes;

        var modes = solved.Response.BrightModes.Where(mode => mode.Strength >= 1e-3).ToArray();
        double ErrorOf(Mode mode) => truth.Min(right => Math.Abs(right.Permittivity / mode.Permittivity - 1));
        Assert.All(modes, mode =>
            Assert.InRange(solved.ErrorEstimateOf(mode) ?? 0, ErrorOf(mode), 1000 * ErrorOf(mode))
        );
        Assert.InRange(solved.ErrorEstimate / modes.Take(3).Max(ErrorOf), 1, 1000);
    }

    // A Weinstein interval would be about the root of the error.
    [Fact]
    public void A_threefold_level_has_an_estimate_of_second_order()
    {
        var cube = new ParametricShape(exponent: 4);
        var rough = BoundaryMethod.Solve(cube, 13);
        double error = Math.Abs(
            BoundaryMethod.Solve(cube, 21).BrightModes[0].Permittivity / rough.BrightModes[0].Permittivity - 1
        );

        Assert.InRange(AutoMethod.EstimateError(rough), error, 100 * error);
    }

    [Theory]
    [InlineData(1.1e-3, true)]
    [InlineData(0.9e-3, false)]
    public void A_faint_mode_has_no_estimate(double strength, bool isCovered) =>
        Assert.Equal(isCovered, new ResonanceErrors([], []).Covers(new(-1.5, strength, Vector3D.UnitZ)));

    // ε = −2 and −1.5 have L = 1/3 and 0.4, and an error in L counts 4.5 times in the first.
    [Theory]
    [InlineData(0.499, 4.5 * (0.4 - 1.0 / 3))]
    [InlineData(0.4, 4.5e-4)]
    public void A_rival_that_may_be_brighter_leaves_the_third_uncertain_by_their_gap(double ofRival, double expected)
    {
        Mode[] modes = [new(-2, 1, default), new(-2, 1, default), new(-2, 0.5, default), new(-1.5, ofRival, default)];
        var errors = new ResonanceErrors([new(1.0 / 3, null, 1e-4, 0), new(0.4, null, 1e-4, 0)], modes);

        Near.Relative(expected, errors.OfBrightest.Error, 1e-9);
    }

    [Fact]
    public void A_mode_that_was_not_checked_has_its_distance_from_one_of_its_order_added()
    {
        var errors = new ResonanceErrors([new(0.3, 0, 1e-4, 0), new(1.0 / 3, 1, 1e-9, 0)], []);

        Near.Relative(4.5 * (1e-4 + 1.0 / 3 - 0.3), errors.Of(new(-2, 1, default) { Order = 0 }), 1e-9);
        Near.Relative(4.5, errors.Of(new(-2, 1, default) { Order = 2 }), 1e-9);
    }
}
