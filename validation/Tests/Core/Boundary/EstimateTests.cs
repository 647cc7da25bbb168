using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>The error estimate against the true error, and the ways that it could be fooled.</summary>
[Trait("Layer", "Core")]
public class EstimateTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [Trait("Size", "Large")]
    public void It_covers_the_error_on_the_papers_particles(int index)
    {
        var shape = Roughness.OfThePaper.Draw(new(), seed: 1, index);
        var truth = BoundaryMethod.Solve(shape, 26);
        var projected = ProjectionMethod.Solve(shape, 7);
        Assert.All([1e-2, 1e-5], tolerance => Covers(AutoMethod.Solve(shape, tolerance, [Lossy]), truth, tolerance));
        double error = Error(projected, truth);
        Assert.InRange(AutoMethod.EstimateError(projected, [Lossy]), error, 1.5 * error + 1e-10);
    }

    // Harmonics of degree 8 leave the dipole's neighbours up to degree 6 alone.
    [Theory]
    [InlineData(2, 0, 0.3)]
    [InlineData(8, 8, 0.05)]
    [InlineData(12, 0, 0.01)]
    [Trait("Size", "Large")]
    public void A_symmetric_shape_that_skips_degrees_does_not_fool_it(int l, int m, double amplitude)
    {
        var shape = new ParametricShape(harmonics: [new(l, m, amplitude)]);
        Covers(AutoMethod.Solve(shape, 1e-3, [Lossy]), BoundaryMethod.Solve(shape, 30), 1e-3);
    }

    [Theory]
    [InlineData(0.02, 0.01)]
    [InlineData(0.002, 0.001)]
    [Trait("Size", "Large")]
    public void A_bump_that_the_grid_steps_over_is_named(double height, double width)
    {
        var result = AutoMethod.Solve(
            new ParametricShape(bumps: [new(1, 1, 0.1, 0.8), new(2, 2, height, width)]),
            1e-9,
            maxDegree: 17
        );

        // A bump changes the dipole by at least its share of the volume.
        Assert.InRange(result.ErrorEstimate, 1.5 * height * width * width, 1);
        Assert.StartsWith("bump 2", result.Unresolved);
    }

    [Theory]
    [InlineData(1, 1, 0.2)]
    [InlineData(1, 2, 4)]
    [InlineData(1, 2, 10)]
    [Trait("Size", "Large")]
    public void It_is_not_below_round_off(double a, double b, double c)
    {
        var result = AutoMethod.Solve(new ParametricShape(new(a, b, c)), 1e-15, [Lossy]);
        var exact = new Ellipsoid(new(a, b, c));
        Assert.Equal("round-off", result.Unresolved);
        Near.Relative(exact.Polarizability(Lossy), result.Response.Polarizability(Lossy), result.ErrorEstimate);
        Assert.All(
            BrightestQuantity
                .Resonances.From(exact.Modes)
                .Zip(BrightestQuantity.Resonances.From(result.Response.BrightModes)),
            pair => Near.Relative(pair.First, pair.Second, result.ErrorEstimate)
        );
    }

    [Fact]
    public void A_tolerance_or_a_cap_out_of_range_is_refused()
    {
        Assert.All([0, 1, double.NaN], tolerance =>
            Assert.ThrowsAny<ArgumentException>(() => AutoMethod.Solve(FourBumps, tolerance))
        );
        Assert.All([3, 49], cap =>
            Assert.ThrowsAny<ArgumentException>(() => AutoMethod.Solve(FourBumps, maxDegree: cap))
        );
    }

    private static double Error(ModalResponse response, ModalResponse truth) => TrueError.Of(response, truth, Lossy);

    private static void Covers(EstimatedResponse result, ModalResponse truth, double tolerance)
    {
        Assert.Null(result.Unresolved);
        Assert.InRange(result.ErrorEstimate, Error(result.Response, truth), tolerance);
    }
}
