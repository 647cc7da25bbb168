using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>
/// Pins the empirical rules for grids and estimates. The values are our own output, so they prove no accuracy:
/// they say that these are the rules which <c>scripts/study</c> measured. Whoever changes them must run it again.
/// </summary>
[Trait("Layer", "Core")]
public class CalibrationTests
{
    private static readonly Shape[] Shapes =
    [
        FourBumps,
        new ParametricShape(new(1, 1, 3), bumps: [new(1.5, 0, 0.2, 0.7)]),
        new ParametricShape(new(1, 1, 1.4), bumps: [new(1, 1, 0.1, 0.8), new(2, 2, 0.15, 0.1)]),
        new ParametricShape(harmonics: [new(5, 2, 0.05)]),
        Spheroid(40),
        new ParametricShape(bumps: [new(1, 1, 0.1, 0.8), new(2, 2, 0.004, 0.03)]),
        Spheroid(1.1),
    ];

    [Theory]
    [InlineData(0, 4, 12, 6, 11, 10, 14, 0)]
    [InlineData(0, 13, 34, 15, 31, 30, 40, 0)]
    [InlineData(1, 7, 20, 9, 36, 66, 34, 0)]
    [InlineData(2, 4, 12, 6, 12, 18, 110, 0.008508)]
    [InlineData(2, 10, 18, 12, 21, 32, 166, 0.008508)]
    [InlineData(2, 24, 34, 50, 98, 114, 316, 0)]
    [InlineData(4, 48, 34, 50, 106, 228, 52, 0.01145)]
    [InlineData(4, 28, 34, 30, 176, 380, 32, 0.0001509)]
    [InlineData(5, 17, 12, 25, 30, 36, 126, 0)]
    [InlineData(5, 17, 30, 34, 87, 102, 302, 0)]
    [InlineData(6, 2, 34, 4, 19, 26, 6, 0)]
    public void The_boundary_methods_grids(
        int shape,
        int degree,
        double gain,
        int targets,
        int polar,
        int azimuths,
        int fine,
        double unseen
    )
    {
        var grids = BoundaryQuadrature.For(Shapes[shape], degree, gain);
        Assert.Equal(new(targets, polar, azimuths, fine, 0, Math.Exp(-gain)), grids with { Unseen = 0 });
        Near.Absolute(unseen, grids.Unseen, 1e-3 * unseen);
    }

    [Theory]
    [InlineData(0, 2, 24, 936)]
    [InlineData(0, 7, 26, 984)]
    [InlineData(1, 7, 74, 8656)]
    [InlineData(2, 7, 174, 5492)]
    [InlineData(2, 12, 200, 8000)]
    [InlineData(3, 9, 36, 2232)]
    [InlineData(5, 7, 174, 2096)]
    [InlineData(6, 7, 18, 600)]
    public void The_projections_rule(int shape, int degree, int rings, int points) =>
        Assert.Equal(
            (rings, points),
            (
                ProjectionQuadrature.Rings(Shapes[shape], degree),
                ProjectionQuadrature.For(Shapes[shape], degree).Sum(batch => batch.Weights.Count(weight => weight > 0))
            )
        );

    [Theory]
    [InlineData(0, 1e-2, 48, 0.3, 6, 1.98e-3, null)]
    [InlineData(0, 1e-4, 48, 0.3, 8, 2.65e-5, null)]
    [InlineData(0, 1e-9, 8, 0.01, 8, 1.68e-2, "bump 2 (height 0.25, width 0.5), at a permittivity near a resonance")]
    [InlineData(0, 1e-3, 4, 0.3, 4, 1.97e-1, "bump 2 (height 0.25, width 0.5)")]
    [InlineData(1, 1e-3, 10, 1, 10, 3.72e-2, "bump 1 (height 0.2, width 0.7) at the aspect ratio of 3")]
    [InlineData(2, 1e-3, 10, 1, 10, 5.55e-1, "bump 2 (height 0.15, width 0.1)")]
    [InlineData(3, 1e-3, 48, 1, 13, 1.25e-6, null)]
    [InlineData(5, 1e-9, 7, 1, 7, 4.54e-4, "bump 2 (height 0.004, width 0.03)")]
    [InlineData(6, 1e-6, 48, 1, 5, 6.02e-10, null)]
    public void Autos_degree_and_estimate(
        int shape,
        double tolerance,
        int cap,
        double loss,
        int degree,
        double estimate,
        string? unresolved
    )
    {
        var result = AutoMethod.Solve(Shapes[shape], tolerance, [new(-2.03, loss), 1], cap);
        Assert.Equal((degree, unresolved), (result.Response.Degree, result.Unresolved));
        Near.Relative(estimate, result.ErrorEstimate, 5e-3);
    }

    [Fact]
    public void A_rough_solutions_residual_and_field_estimates()
    {
        var solution = BoundaryMethod.Solve(FourBumps, 5).Excite(Lossy, Excitation.Uniform(Vector3D.UnitZ));
        Near.Each(
            [0.01162985, 0.34045166, 0.12621358],
            [
                solution.Residuals().E2,
                solution.At(new(0, 0, 1.3)).ErrorEstimate ?? 0,
                solution.At(new(0.5, 0, 0.3)).ErrorEstimate ?? 0,
            ],
            1e-8
        );
    }

    // The projection at N = 1 is 3% off on this spheroid, where the boundary method is exact.
    [Fact]
    public void A_fixed_degrees_estimate_is_its_distance_from_the_truth()
    {
        var rough = ProjectionMethod.Solve(Spheroid(1.5), 1);
        double error = TrueError.Of(rough, BoundaryMethod.Solve(Spheroid(1.5), 1), Lossy);
        Assert.InRange(AutoMethod.EstimateError(rough, [Lossy]), error, error + 1e-9);
        Assert.InRange(AutoMethod.EstimateError(ProjectionMethod.Solve(FourBumps, 7)), 1.3e-5, 1.7e-5);
        Assert.Equal("round-off", AutoMethod.Solve(Spheroid(1.1), 1e-15).Unresolved);
    }
}
