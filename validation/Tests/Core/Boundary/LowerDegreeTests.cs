using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>
/// The estimate from one matrix, and the plan of degrees. A truth here is the same method at a far higher degree.
/// </summary>
[Trait("Layer", "Core")]
public class LowerDegreeTests
{
    private static readonly ParametricShape Bumpy = new(new(1, 1.1, 1.3), bumps: [new(1, 2, 0.2, 0.6)]);

    [Fact]
    public void A_leading_block_is_the_lower_degree_on_the_same_grids()
    {
        var fine = Solve(Bumpy, 8);
        var direct = BoundaryResponse.Of(Bumpy, 5, fine.Quadrature, 1e-13);
        Near.Relative(direct.Polarizability(Lossy), fine.UpTo(5).Polarizability(Lossy), 1e-12);
        Near.Relative(direct.DriveTail, fine.UpTo(5).DriveTail, 1e-6);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(9)]
    [InlineData(11)]
    public void The_truncation_is_some_six_times_the_error(int degree)
    {
        var truth = Solve(Bumpy, 18);
        double error = TrueError.Of(truth.UpTo(degree), truth, Lossy);
        Assert.InRange(new LowerDegrees(truth.UpTo(degree), [Lossy]).Remainder() / error, 3, 20);
    }

    [Fact]
    public void Neither_of_the_last_two_changes_is_taken_to_fall_faster_than_the_tail()
    {
        var truth = Solve(new ParametricShape(bumps: [new(1, 2, 0.2, 0.6), new(2, 1, 0.02, 0.2)]), 12, 12);
        foreach (var fine in Enumerable.Range(5, 8).Select(truth.UpTo))
        {
            var lower = new LowerDegrees(fine, [Lossy]);
            foreach (var rough in new[] { lower.OneStepDown, lower.Rough })
            {
                double ratio = LowerDegrees.FallOfTail(rough, fine);
                double toCome = GalerkinEstimate.Change(rough, fine, [Lossy]) * ratio / (1 - ratio);
                Assert.InRange(lower.Remainder() / toCome, 6 - 1e-9, 1000);
            }
        }
    }

    [Fact]
    public void A_first_level_has_no_estimate() =>
        Assert.Equal(double.PositiveInfinity, ErrorBudget.Of(Solve(Bumpy, 6), null, []).Total);

    // An ellipsoid has no truncation error, so all of the error is the sources'.
    [Theory]
    [InlineData(4, 8)]
    [InlineData(4, 14)]
    [InlineData(0.2, 10)]
    public void The_level_before_shows_the_error_of_the_grids(double ratio, double gain)
    {
        Vector3D axes = new(1, 1.3, ratio);
        var shape = new ParametricShape(axes);
        var fine = Solve(shape, 5, gain + 2);
        var exact = new Ellipsoid(axes).Polarizability(4);
        double error = (fine.Polarizability(4) - exact).Norm / exact.Norm;
        Assert.InRange(ErrorBudget.Of(fine, Solve(shape, 3, gain), [4]).Grids / error, 1, 1000);
    }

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
        var rough = fine.UpTo(degree).InField(permittivity, resonance.Axis).At(point);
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

    [Fact]
    public void The_lower_degrees_are_a_whole_period_apart()
    {
        var lower = new LowerDegrees(Solve(new ParametricShape(harmonics: [new(5, 5, 0.02)]), 12, 10), []);
        Assert.Equal((7, 2), (lower.OneStepDown.Degree, lower.Rough.Degree));
    }

    [Fact]
    public void At_a_weak_pole_the_last_changes_count_in_full()
    {
        var fine = Solve(new ParametricShape(harmonics: [new(3, 0, 0.006)]), 12);
        Complex[] onQuadrupole = [new(fine.Modes[3].Permittivity, 1e-5)];
        var lower = new LowerDegrees(fine, onQuadrupole);
        Assert.Equal(GalerkinEstimate.Change(lower.Rough, fine, onQuadrupole), lower.Remainder());
    }

    // The resonances across these two lie near L = 0.44 and 0.42, on both sides of the threshold.
    [Theory]
    [InlineData(2.9, true)]
    [InlineData(2.2, false)]
    public void A_resonance_among_the_faint_modes_counts_its_last_changes_four_times(double length, bool isCrowded)
    {
        var fine = Solve(new ParametricShape(new(1, 1, length), bumps: [new(0, 0, 0.01, 0.9)]), 12, 20);
        var lower = new LowerDegrees(fine, []);
        Assert.Equal(isCrowded, lower.Remainder() >= 4 * GalerkinEstimate.Change(lower.Rough, fine, []));
    }

    [Fact]
    public void A_sharp_crease_is_summed_as_a_power_of_the_degree()
    {
        var fine = Solve(new ParametricShape(exponent: 1.01), 7, 10);
        double change = GalerkinEstimate.Change(fine.UpTo(3), fine, []);
        Near.Relative(change / (Math.Pow(7 / 3.0, 0.02) - 1), new LowerDegrees(fine, []).Remainder(), 1e-9);
    }

    // At these degrees a faint mode still moves by more than its distance from a bright one.
    [Fact]
    public void A_faint_mode_that_may_still_cross_counts()
    {
        var fine = Solve(new ParametricShape(new(1, 1.345, 2.195), bumps: [new(1.507, 0.777, 0.0873, 0.658)]), 5);
        double crossings = Rivalry.OfCrossings(fine.UpTo(3), fine);
        Assert.InRange(crossings, 1e-3, 1);
        Assert.Equal(0, Rivalry.OfCrossings(fine, fine));
        Near.Relative(crossings + Rivalry.ForThird(fine.UpTo(3), fine), ErrorBudget.Of(fine, null, []).Rivals, 1e-9);
    }

    [Theory]
    [InlineData(1, 1e-3)]
    [InlineData(3, 1e-3)]
    [InlineData(5, 1e-3)]
    [InlineData(6, 1e-8)]
    public void An_ordinary_particle_is_solved_twice_and_not_far_beyond_its_tolerance(int index, double tolerance)
    {
        List<int> degrees = [];
        double Aim(ModalResponse? level)
        {
            degrees.AddRange(level is null ? [] : [level.Degree]);
            return tolerance;
        }

        var last = GalerkinEstimate.Levels(Roughness.OfThePaper.Draw(new(), 1, index), tolerance, [], 48, Aim).Last();
        Assert.Equal(2, degrees.Count);
        Assert.InRange(last.Estimate, tolerance / 1000, tolerance);
    }

    [Theory]
    [InlineData(2, 24)]
    [InlineData(9, 24)]
    [InlineData(9, 10)]
    public void A_planned_step_spans_the_shapes_period(int period, int cap)
    {
        var shape = new ParametricShape(harmonics: [new(period, 1, 0.01)]);
        var first = GalerkinEstimate
            .Levels(shape, 1e-3, [], cap, level => level is null ? 1e-3 : double.PositiveInfinity)
            .Last();
        Assert.InRange(new DegreePlan(shape, cap).After(first, 1, 12), first.Response.Degree + period, cap);
    }

    // This area normal ends at degree 7, and the error does not.
    [Fact]
    public void The_plan_follows_the_overtones_beyond_the_drive()
    {
        var plan = new DegreePlan(new ParametricShape(harmonics: [new(3, 2, 0.2)]), 48);
        Assert.InRange(plan.First(1e-8, 24), 8, 24);
    }

    // An ellipsoid's degree is always enough, so only the count stops its grids from rising.
    [Fact]
    public void At_the_cap_the_grids_rise_four_times_at_most()
    {
        var last = GalerkinEstimate.Levels(Spheroid(4), tolerance: 0.1, [], maxDegree: 1, _ => 1e-13).Last();
        Near.Relative(Math.Exp(-9 - 4 * 2), last.Response.Quadrature.Aim, 1e-12);
    }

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
