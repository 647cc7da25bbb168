using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>The estimate against exact values, on both sides of what each method can reach.</summary>
public class AssemblyEstimateTests
{
    // So little that the answer does not move, and enough to leave the axis.
    private const double Aside = 1e-10;

    [Theory]
    [InlineData(0.005, 1.0, 0, 1e-8, null, true)]
    [InlineData(0.2, 1.0, Aside, 1e-4, null, true)]
    [InlineData(0.01, 1.0, Aside, 1e-4, 7, false)]
    [InlineData(0.01, 0.02, Aside, 1e-8, 10, false)]
    public void It_covers_a_sphere_beside_another(
        double gap,
        double radius,
        double aside,
        double tolerance,
        int? cap,
        bool isMet
    )
    {
        Complex eps = new(-6, 0.5);
        var drive = new Drive(1, Particles.Oblique);
        Particle With(double x) => Assembly("", Ball(radius) + At(x, 0, 1 + gap + radius), At(0, 0, -5) + Ball(0.01));
        var solved = With(aside)
            .Solve(
                [eps],
                new()
                {
                    Method = Method.Auto,
                    Degree = cap,
                    Tolerance = tolerance,
                    Drive = drive,
                }
            );
        var finest = With(0).Solve([eps], new() { Tolerance = 1e-10, Drive = drive });

        var misses = solved.Dipoles(eps).Zip(finest.Dipoles(eps), (found, exact) => (found - exact).Length);
        double ofAll = solved.Dipoles(eps).Select(dipole => dipole.Length).Aggregate(double.Hypot);
        Assert.Equal(isMet, !solved.Failed);
        Assert.InRange(misses.Aggregate(double.Hypot) / ofAll, 0, solved.ErrorEstimate);
        Near.Relative(finest.Response.Polarizability(eps), solved.Response.Polarizability(eps), solved.ErrorEstimate);
        Assert.Equal(
            !isMet,
            solved.Shortfall?.Contains("the gap of 0.01 between bodies 0 and 1", StringComparison.Ordinal) ?? false
        );
    }

    // The first body is so small and far that the second is as if alone. Degree 6 misses its high ripple.
    [Fact]
    public void It_covers_a_far_field_at_a_resonance_though_the_degree_misses_a_ripple()
    {
        const string rippled = "harmonics = [{ l = 2, m = -2, amplitude = 0.3 }, { l = 10, m = 10, amplitude = 0.04 }]";
        var fine = Of(rippled).SolveAt(new(Method.Boundary, 20));
        var rough = Assembly(Ball(0.01) + At(0, 0, 50), rippled).SolveAt(new(Method.Boundary, 6));
        var (resonance, _, axis) = fine.BrightModes[0];
        var exact = fine.InField(new(resonance, 0.05), axis).At(5 * axis);
        var found = rough.InField(new(resonance, 0.05), axis).At(5 * axis);

        double error = (found.Field - exact.Field).Length / Math.Max(1, exact.Field.Length);
        Assert.InRange(found.ErrorEstimate ?? 0, error, 1000 * error);
        Assert.Equal(0, rough.InField(4, default).At(5 * axis).Field.Length);
    }

    // One harmonic holds the charge here, so only the grids between the surfaces can be wrong.
    [Theory]
    [InlineData(0.97, 7)]
    [InlineData(0.9, 10)]
    public void It_covers_the_grids_in_a_thin_shell(double core, int cap)
    {
        var solved = Assembly(
                Ball(1),
                Invariant($"semi_axes = [{core}, {core + 1e-9}, {core + 2e-9}]\npermittivity = 2.1")
            )
            .Solve([Particles.Lossy], new() { Method = Method.Auto, Degree = cap });
        var exact = new CoatedEllipsoid(Assembly("", Ball(core) + "permittivity = 2.1")).Polarizability(
            Particles.Lossy
        );
        Assert.Equal((Method.Boundary, true), (solved.Method, solved.Failed));
        Near.Relative(exact, solved.Response.Polarizability(Particles.Lossy), solved.ErrorEstimate);
    }

    [Fact]
    public void It_covers_a_tip_that_no_degree_tried_can_see()
    {
        Particle With(double x) =>
            Assembly("bumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.04 }]", At(x, 0, 4) + "permittivity = 3");
        var solved = With(Aside).Solve([Particles.Lossy], new() { Method = Method.Auto, Degree = 10 });
        var exact = With(0).SolveAt(new(Method.Revolution, 9)).Polarizability(Particles.Lossy);
        Near.Relative(exact, solved.Response.Polarizability(Particles.Lossy), solved.ErrorEstimate);
    }

    // −9/8 is a sphere's resonance of degree 8, which only a neighbour drives.
    [Theory]
    [InlineData(5, 0, 1e-3)]
    [InlineData(3.5, 1e-5, 1e-5)]
    public void It_covers_a_mode_beyond_the_degree_that_lies_on_the_permittivity(
        double distance,
        double loss,
        double tolerance
    )
    {
        Complex eps = new(-1.125, loss);
        string[] pair = ["", At(0, 0, distance) + "permittivity = 2.25"];
        var solved = Assembly([.. pair, At(300, 0, 0) + "permittivity = 1"])
            .Solve(
                [eps],
                new()
                {
                    Method = Method.Auto,
                    Degree = 13,
                    Tolerance = tolerance,
                }
            );
        Near.Relative(
            Assembly(pair).SolveAt(new(Method.Revolution, 20)).Polarizability(eps),
            solved.Response.Polarizability(eps),
            solved.ErrorEstimate
        );
    }

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(0, 0.001)]
    [InlineData(0.3, 1000)]
    [InlineData(0.3, 0.001)]
    public void The_unit_of_length_changes_neither_the_result_nor_its_estimate(double aside, double unit)
    {
        SolvedParticle In(double a) =>
            Assembly(Ball(a), Ball(0.3 * a) + At(0, 0, 1.33 * a), Ball(0.5 * a) + At(aside * a, 0, -2 * a))
                .Solve([Particles.Lossy], new() { Method = Method.Auto, Degree = 7 });
        var (plain, scaled) = (In(1), In(unit));
        var expected = Math.Pow(unit, 3) * plain.Response.Polarizability(Particles.Lossy);
        Near.Relative(expected, scaled.Response.Polarizability(Particles.Lossy), 1e-9);
        Near.Relative(plain.ErrorEstimate, scaled.ErrorEstimate, 1e-5);
    }

    [Fact]
    public void Round_off_grows_with_the_bodies_reach_over_their_gap()
    {
        var arrangement = Assembly("", At(0, 0, 2.001)).Arrangement;
        Near.Relative(3.001 / 0.001, arrangement.RoundOffInGaps, 1e-3);
    }

    [Theory]
    [InlineData(4, 0, "")]
    [InlineData(-4, 0.01, ", at a permittivity with little loss")]
    public void A_shortfall_names_its_cause_and_no_other(double real, double loss, string remark)
    {
        var pair = Assembly("", At(0, 0, 2.1)).Arrangement;
        Assert.Equal(
            "the gap of 0.1 between bodies 0 and 1, or a body's own features" + remark,
            new Refiner(new(pair, [new(real, loss)])).To(1e-10, maxDegree: 6).Unresolved
        );
    }

    [Fact]
    public void A_rod_off_the_axis_is_said_to_have_few_digits()
    {
        Particle With(double x) => Assembly("rod = { diameter = 2, length = 3 }", At(x, 0, 4) + "permittivity = 3");
        var solved = With(Aside).Solve([Particles.Lossy], new() { Method = Method.Auto, Degree = 7 });
        Near.Relative(
            With(0).SolveAt(new(Method.Revolution, 9)).Polarizability(Particles.Lossy),
            solved.Response.Polarizability(Particles.Lossy),
            solved.ErrorEstimate
        );
        Assert.Contains("body 0 is a rod or a disc", solved.Shortfall);
    }

    [Theory]
    [InlineData(Method.Boundary, 5)]
    [InlineData(Method.Revolution, 4)]
    public void At_a_fixed_degree_the_bound_is_within_thirty_times_the_error(Method method, int degree)
    {
        var particle = Assembly("", At(0, 0, 2.2) + "permittivity = \"-3+1i\"");
        var solved = particle.Solve([Particles.Lossy], new() { Method = method, Degree = degree });
        var exact = new SphereRow(particle).Polarizability(Particles.Lossy);
        double error = (solved.Response.Polarizability(Particles.Lossy) - exact).Norm / exact.Norm;
        Assert.InRange(solved.ErrorEstimate, error, 30 * error);
    }
}
