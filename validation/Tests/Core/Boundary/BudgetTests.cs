using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>Each term of the estimate against its formula, and each grid against its aim.</summary>
[Trait("Layer", "Core")]
public class BudgetTests
{
    private static readonly ParametricShape Bumpy = new(new(1, 1.1, 1.3), bumps: [new(1, 2, 0.2, 0.6)]);

    // For the axial resonance of a 1:1:a spheroid, (ε − 1)²/|ε| is 50.316 at a = 10 and 694.0 at a = 50.
    [Theory]
    [InlineData(1.5, 3e-13 * 2.25)]
    [InlineData(10, 1.5e-14 * 50.316 * 100)]
    [InlineData(50, 1e-15 * 694.0 * 2500)]
    public void The_floor_is_the_round_off_of_alpha_or_of_the_resonances(double ratio, double floor) =>
        Near.Relative(floor, ErrorBudget.Of(Solve(Spheroid(ratio), 1, 16), null, []).Floor, 1e-3);

    [Theory]
    [InlineData(1.5)]
    [InlineData(0.4)]
    public void On_a_resonance_the_floor_covers_the_magnified_round_off(double ratio)
    {
        var exact = new Ellipsoid(new(1, 1, ratio));
        Complex eps = new(exact.Modes[0].Permittivity, 1e-7);
        var response = Solve(Spheroid(ratio), 1);
        var alpha = exact.Polarizability(eps);
        double error = (response.Polarizability(eps) - alpha).Norm / alpha.Norm;
        Assert.InRange(ErrorBudget.Of(response, null, [eps]).Floor, Math.Max(error, 1e-9), 1e-3);
    }

    // This area normal ends at degree 7, so the drive has no tail.
    [Fact]
    public void The_high_modes_magnify_the_overtones()
    {
        Complex eps = new(-1, 0.01);
        var response = Solve(new ParametricShape(harmonics: [new(3, 2, 0.2)]), 10, 12);
        double unsettled = WeakResonances.Unsettled(response.UpTo(4), response, eps);
        double extra = WeakResonances.Gain(response, eps) - 1;
        double ofOvertones = extra * ErrorBudget.Beyond(response, response.Overtones);
        Assert.InRange(ofOvertones, 1e-9, 1);
        Assert.InRange(ErrorBudget.Of(response, null, [eps]).Weak - unsettled, 0.99 * ofOvertones, 10 * ofOvertones);
    }

    // A quarter turn swaps the harmonics of degree 1.
    [Theory]
    [InlineData(2, 1)]
    [InlineData(2, 0.5)]
    public void The_band_of_the_high_modes_does_not_turn_with_the_shape(double length, double height)
    {
        double Gap(Vector3D axes) => WeakResonances.Gap(Solve(new ParametricShape(axes), 1), -50);
        Near.Relative(Gap(new(length, 1.2, height)), Gap(new(1.2, length, height)), 1e-10);
        Near.Relative(Gap(new(length, 1.2, height)), Gap(new(1.2, height, length)), 1e-10);
    }

    [Theory]
    [InlineData(7.9, true)]
    [InlineData(8.1, false)]
    public void A_level_is_at_its_floor_within_a_factor_of_two(double truncation, bool atFloor)
    {
        var budget = new ErrorBudget(Grids: 1, truncation, Missed: 4, Weak: 5, Floor: 10) { Rivals = 2 };
        Assert.Equal(atFloor, budget.IsAtFloor);
        Near.Absolute(truncation + 22, budget.Total, 1e-12);
    }

    [Fact]
    public void The_drives_tail_is_its_share_beyond_the_degree()
    {
        var shape = new ParametricShape(harmonics: [new(2, 0, 0.01)]);
        var drive = Solve(shape, 6).System.Drive;
        double Squares(int first) =>
            Enumerable.Range(0, 3).Sum(axis => Simd.Dot(drive[axis][first..], drive[axis][first..]));
        Near.Relative(Squares(8) / Squares(0), Solve(shape, 2).DriveTail, 1e-3);
    }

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
    [InlineData(1.3, 0.001, "bump 1 (height 0.2, width 0.3), at a permittivity near a resonance")]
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
    [InlineData(0.02, true)]
    [InlineData(0.2, false)]
    public void A_bump_far_beyond_the_degree_counts_as_unseen(double width, bool unseen)
    {
        var shape = new ParametricShape(bumps: [new(1, 1, 0.1, 0.8), new(2, 2, 0.01, width)]);
        var grids = BoundaryQuadrature.For(shape, 4, 20);
        Assert.Equal(unseen ? shape.Features[1].Weight : 0, grids.Unseen);
        Assert.InRange(grids.Azimuths, 10, 30);
    }

    [Theory]
    [InlineData(48)]
    [InlineData(20)]
    public void The_grids_are_capped_and_say_what_that_leaves(int degree)
    {
        var grids = BoundaryQuadrature.For(Spheroid(100), degree, BoundaryQuadrature.FullGain);
        Near.Relative(1.2e8, 2.0 * grids.TargetRings * grids.TargetRings * grids.PolarRings * grids.Azimuths, 0.03);
        Near.Relative(Math.Exp(-(grids.Azimuths - degree) * Math.Atanh(0.01)), grids.Unseen, 0.03);
    }

    [Fact]
    public void Among_the_high_modes_shrinking_changes_promise_nothing()
    {
        Complex eps = new(-1.05, 0.01);
        var fine = Solve(Bumpy, 9);
        double change = GalerkinEstimate.Change(fine.UpTo(5), fine, [4, eps]);
        Near.Relative(4 * change, ErrorBudget.Of(fine, null, [4, eps]).Truncation, 1e-12);
    }

    // A harmonic of degree l peaks at √(2l + 1). At this distance each degree halves the field.
    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0.125)]
    public void The_stray_charge_and_that_beyond_the_degree_fade_with_the_distance(bool isInside, double ofDipole)
    {
        var response = Solve(Bumpy, 4);
        int last = (int)(5 / Bumpy.Features[0].Width);
        double peaks = Enumerable.Range(5, last - 4).Sum(l => (2 * l + 1) * Math.Pow(0.25, l - 1));
        double beyond = 0.7 * Math.Sqrt(peaks * response.DriveTail) / WeakResonances.Gap(response, 4);
        double[] stray = StrayCharge.PeaksOf(response, 4);
        double within = 12 * (stray[0] + stray[1] / 2 + stray[2] / 4 + stray[3] / 8);
        double expected = ofDipole * (40 * response.DriveTail + within + beyond);
        Near.Relative(expected, new FieldError(response, 4, 1).At(Bumpy.AspectRatio, isInside, 0), 1e-6);
    }

    // Far inside, only the dipole's part is left. This area normal ends at degree 7, so all of it is the overtones'.
    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(30, 0.5, 900)]
    [InlineData(30, 10, 90)]
    [InlineData(30, 100, 30)]
    public void A_resonance_magnifies_what_the_overtones_do_to_a_field_twice_where_that_is_weak(
        double magnification,
        double enhancement,
        double gain
    )
    {
        var response = Solve(new ParametricShape(harmonics: [new(3, 2, 0.2)]), 7);
        Assert.InRange(response.Overtones, 1e6 * response.DriveTail, 1);
        double estimate = new FieldError(response, 4, magnification).At(1e3, isInside: true, 0, enhancement);
        Near.Relative(gain * 25 * response.Overtones, estimate, 1e-3);
    }

    [Fact]
    public void The_lowest_degrees_have_no_truncation_to_compare_with() =>
        Assert.Equal((null, 1), (Solve(Bumpy, 2).Truncated, Solve(Bumpy, 3).Truncated?.Degree));

    // A bump of height h adds 2πhw² to the volume, to first order.
    [Fact]
    public void The_volume_has_a_bump_that_the_operator_cannot_see()
    {
        var response = Solve(new ParametricShape(bumps: [new(1, 1, 0.001, 0.05)]), 1, 12);
        Near.Relative(2 * Math.PI * 0.001 * 0.05 * 0.05, response.Volume - 4 * Math.PI / 3, 1e-3);
    }

    [Fact]
    public void A_thin_ellipsoid_aims_higher_by_its_aspect_ratio() =>
        Near.Relative(
            Math.Exp(-4) * 1e-2 / 13,
            GalerkinEstimate
                .Levels(Spheroid(13), 1e-2, [], 7, _ => double.PositiveInfinity)
                .Last()
                .Response.Quadrature.Aim,
            1e-9
        );

    private static BoundaryResponse Solve(Shape shape, int degree, double gain = BoundaryQuadrature.FullGain) =>
        BoundaryResponse.Of(shape, degree, BoundaryQuadrature.For(shape, degree, gain), 1e-13);
}
