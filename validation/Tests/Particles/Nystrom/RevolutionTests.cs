namespace SurfaceModes.Tests;

public class RevolutionTests
{
    private const string Rod = "rod = { diameter = 2, length = 6 }";

    // The values of a separate numpy program, as in the case rod-3.
    private static readonly Complex AlongRod = new(-60.61457660137692, 42.16965548828528);

    [Theory]
    [InlineData(1e-3, 9)]
    [InlineData(1e-6, 12)]
    [InlineData(1e-8, 20)]
    public void It_refines_itself_as_far_as_needed_and_its_estimate_covers_the_error(double tolerance, int mostDegree)
    {
        var solved = Bodies.Of(Rod).Solve([Particles.Lossy], new() { Tolerance = tolerance });
        Assert.Equal((Method.Revolution, false), (solved.Method, solved.Failed));
        Assert.InRange(solved.ErrorEstimate, 1e-13, tolerance);
        Assert.InRange(solved.Response.Degree, 4, mostDegree);
        Near.Relative(
            -8.882890305012193,
            solved.Response.BrightModes[0].Permittivity,
            Math.Max(1e-9, solved.ErrorEstimate)
        );
    }

    [Fact]
    public void At_a_fixed_degree_the_estimate_is_within_thirty_times_the_error()
    {
        var solved = Bodies.Of(Rod).Solve([Particles.Lossy], new() { Degree = 4 });
        double error = Math.Abs(
            Mode.ThreeBrightest(solved.Response.BrightModes)[1].Permittivity / -1.1746360641107998 - 1
        );
        Assert.InRange(solved.ErrorEstimate, error, 30 * error);
        Near.Relative(AlongRod, solved.Response.Polarizability(Particles.Lossy)[2, 2], solved.ErrorEstimate);
    }

    [Fact]
    public void A_cap_that_is_too_low_is_a_failure_with_its_cause()
    {
        var solved = Bodies.Of(Rod).Solve([], new() { Method = Method.Auto, Degree = 6 });
        Assert.True(solved.Failed);
        Assert.Contains("need a higher degree", solved.Shortfall);
    }

    // The strengths are that program's too.
    [Fact]
    public void Modes_have_their_strength_axis_and_order()
    {
        var modes = Bodies.Solve(Rod, 12).BrightModes.Take(3).ToList();
        Near.Each(
            [0.9088793110267804, 0.6202805020673592, 0.6202805020673592],
            modes.Select(mode => mode.Strength),
            1e-6
        );
        Assert.Equal(
            [(0, Vector3D.UnitZ), (1, Vector3D.UnitX), (1, Vector3D.UnitY)],
            modes.Select(mode => (mode.Order, mode.Axis))
        );
    }

    [Theory]
    [InlineData(2.5, 4)]
    [InlineData(0.7, 0.3)]
    [InlineData(1.7, 3.3)]
    public void A_tilted_bodys_axes_have_their_largest_part_positive(double theta, double phi)
    {
        var response = Bodies.Solve(
            Invariant($"bumps = [{{ theta = {theta}, phi = {phi}, height = 0.2, width = 1 }}]"),
            6
        );
        Assert.All(response.BrightModes.Take(3), mode => Assert.True(mode.Axis.ToArray().MaxBy(Math.Abs) > 0));
    }

    [Fact]
    public void A_smooth_body_lists_its_faint_modes_and_a_sharp_one_only_the_clear_ones()
    {
        Assert.InRange(Bodies.Solve(Rod, 6).BrightModes[^1].Strength, 1e-13, 1e-5);
        Assert.InRange(Bodies.Solve(Bodies.SharpCylinder, 6).BrightModes[^1].Strength, 5e-4, 1);
    }

    [Fact]
    public void A_profile_of_many_panels_has_a_lower_highest_degree()
    {
        var teeth = Enumerable.Range(0, 30).Select(k => new Corner(1 + 0.2 * (k % 2), k / 10.0, 0));
        var saw = new RevolvedSolid(CornerProfile.Of([new(0, 0, 0), .. teeth, new(0, 2.9, 0)]));
        Assert.ThrowsAny<ArgumentException>(() => MethodCatalogue.Revolution.Solve(new(saw.Alone, []), new(32)));
    }

    [Theory]
    [InlineData(4, 4)]
    [InlineData(10, 4, 6, 10)]
    [InlineData(11, 4, 6, 9, 11)]
    public void The_last_step_of_a_ladder_is_of_two_degrees_where_it_can_be(int cap, params int[] degrees)
    {
        Assert.Equal(degrees, MethodCatalogue.Revolution.Degrees(Bodies.Of(Rod).Arrangement, cap));
    }

    [Fact]
    public void All_modes_are_one_for_each_node_and_order_but_the_net_charge()
    {
        var response = (ArrangementResponse)Bodies.Solve("rod = { diameter = 2, length = 2 }", 8);
        Assert.Equal(13 * response.Discretisation.Unknowns - 1, response.Modes.Count);
        Assert.Equal(
            [0, 1, 1, 2, 2, 3, 3],
            response
                .Modes.Where(mode => Math.Abs(mode.Permittivity + 4 / 3.0) < 1e-6)
                .Select(mode => mode.Order ?? -1)
                .Order()
        );
    }

    [Fact]
    public void Peaks_are_those_of_the_boundary_method()
    {
        var shape = Particles.Spheroid(1.5);
        var expected = BoundaryMethod.Solve(shape, 1).Peaks(Particles.Oblique);
        var found = Particle.Of(shape).SolveAt(new(Method.Revolution, 12)).Peaks(Particles.Oblique);
        static double[] Numbers(Peak peak) => [peak.Permittivity, peak.RelativeHeight, peak.Angle];
        Near.Each(expected.SelectMany(Numbers), found.SelectMany(Numbers), 1e-8);
    }

    // The same bump along z is solved in its own frame, and by harmonics where they can follow it.
    [Fact]
    public void A_narrow_tilted_bump_gets_its_digits()
    {
        var tilted = Bodies.Of("bumps = [{ theta = 1, phi = 2, height = 0.4, width = 0.1 }]").Solve([Particles.Lossy]);
        var axis = Vector3D.FromAngles(1, 2);
        Assert.Equal((Method.Revolution, false), (tilted.Method, tilted.Failed));
        Near.Relative(
            new(21.72775199442794, 114.79864610982168),
            (tilted.Response.Polarizability(Particles.Lossy) * axis).Dot(axis),
            1e-8
        );
        Near.Absolute(1, Math.Abs(tilted.Response.BrightModes.First(mode => mode.Order == 0).Axis.Dot(axis)), 1e-12);
    }

    [Theory]
    [InlineData("bumps = [{ theta = 1, phi = 2, height = 0.2, width = 0.7 }]", null)]
    [InlineData("bumps = [{ theta = 1, phi = 2, height = 0.4, width = 0.1 }]", 7)]
    [InlineData("semi_axes = [1, 1, 3]", null)]
    public void Auto_keeps_to_harmonics_where_they_do_well_or_are_capped(string keys, int? cap) =>
        Assert.Equal(Method.Boundary, Bodies.Of(keys).Solve([], new() { Method = Method.Auto, Degree = cap }).Method);

    [Theory]
    [InlineData("Projection", 7)]
    [InlineData("Boundary", 3)]
    [InlineData("Revolution", 9)]
    public void A_conducting_sphere_has_three_times_its_volume_and_no_field_inside(string method, int degree)
    {
        var solved = Particle
            .Of(new ParametricShape(new(2, 2, 2)))
            .Solve([Conductor.Permittivity], new() { Method = Enum.Parse<Method>(method), Degree = degree });
        var solution = solved.Response.InField(Conductor.Permittivity, Vector3D.UnitZ);
        Near.Relative(32 * Math.PI, solved.Response.Polarizability(Conductor.Permittivity)[0, 0], 1e-10);
        Assert.InRange(solved.ErrorEstimate, 0, 1e-8);
        Near.Each(
            [0, 1.25],
            [solution.At(new(0.3, 1, 0.5)).Field.Length, solution.At(new(0, 0, 4)).Field.Z.Real],
            1e-8
        );
    }

    // Across a surface the potential and the tangential field are continuous, and the normal one jumps by ε. The point
    // is on the hollow side of the vase, which lies far from the origin.
    [Fact]
    public void The_field_obeys_the_boundary_conditions_close_to_the_surface()
    {
        var response = Bodies.Solve(
            "profile = [[0, 99, 0.3], [1.1, 99.3, 0.2], [0.6, 100.2, 0.5], [0.9, 101.2, 0.15], [0, 100.9, 0.4]]",
            16
        );
        var solution = response.InField(Particles.Lossy, Particles.Oblique);
        static Vector3D InSpace(double rho, double z) => new(0.6 * rho, -0.8 * rho, z);
        var normal = InSpace(0.9, 0.5).Normalized();
        var outside = solution.At(InSpace(0.85, 99.75) + 1e-8 * normal);
        var inside = solution.At(InSpace(0.85, 99.75) - 1e-8 * normal);

        Assert.Equal((false, true), (outside.IsInside, inside.IsInside));
        Near.Relative(inside.Potential, outside.Potential, 1e-8);
        Near.Relative(
            inside.Field + (Particles.Lossy - 1) * inside.Field.Dot(normal) * ComplexVector.Of(normal),
            outside.Field,
            1e-5
        );
        Assert.InRange(outside.ErrorEstimate ?? 1, 1e-9, 1e-4);
    }

    [Fact]
    public void The_field_is_minus_the_gradient_of_the_potential_even_in_a_rings_hole()
    {
        var solution = Bodies
            .Solve("torus = { major_radius = 30, minor_radius = 10 }", 12)
            .InField(Particles.Lossy, Particles.Oblique);
        foreach (var point in (Vector3D[])[new(0, 0, 0), new(3, -14, 5), new(25, 9, -2)])
        {
            Complex Slope(int axis)
            {
                var step = Vector3D.Of(i => i == axis ? 1e-3 : 0);
                return (solution.At(point - step).Potential - solution.At(point + step).Potential) / 2e-3;
            }

            Near.Relative(ComplexVector.Of(Slope), solution.At(point).Field, 1e-7);
            Assert.Equal(point.X == 25, solution.At(point).IsInside);
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(9)]
    [InlineData(16)]
    public void A_fields_estimate_covers_its_error(int degree)
    {
        var exact = new Ellipsoid(new(1, 1, 3));
        var solution = Particle
            .Of(Particles.Spheroid(3))
            .SolveAt(new(Method.Revolution, degree))
            .InField(Particles.Lossy, Particles.Oblique);
        foreach (
            var (theta, factor) in from theta in (double[])[0, 0.2, 1, Math.PI / 2]
            from factor in (double[])[0.5, 0.999, 1 + 1e-7, 3]
            select (theta, factor)
        )
        {
            var point = factor * (Matrix3D.Diagonal(new(1, 1, 3)) * Vector3D.FromAngles(theta, 2));
            var field = exact.Field(Particles.Lossy, Particles.Oblique, point);
            var sample = solution.At(point);
            Assert.InRange((sample.Field - field).Length / Math.Max(1, field.Length), 0, sample.ErrorEstimate ?? 0);
        }

        Assert.Equal(double.PositiveInfinity, solution.At(new(0, 0, 3)).ErrorEstimate);
    }

    // The conductor's α/V is from a separate numpy program, to five digits.
    [Fact]
    public void Sharp_edges_have_no_mode_in_their_interval_and_no_answer_there_without_loss()
    {
        var response = Bodies.Solve(Bodies.SharpCylinder, 9);
        var alpha = 1 / response.Volume * response.Polarizability(Conductor.Permittivity);
        Near.Each([3.1707, 3.8614], [alpha[0, 0].Real, alpha[2, 2].Real], 5e-5);
        Assert.NotEmpty(response.BrightModes);
        Assert.DoesNotContain(response.BrightModes, mode => mode.Permittivity is >= -3 and <= -1 / 3.0);
        Assert.All([-3, -1, -0.34], eps =>
            Assert.Contains(
                "from -3 to -0.333333",
                Assert.ThrowsAny<ArgumentException>(() => response.Polarizability(eps)).Message
            )
        );
        Assert.All([-3.01, -0.33], eps => Assert.True(response.Polarizability(eps).Norm > 0));
    }

    [Fact]
    public void Next_to_the_continuous_spectrum_the_estimate_admits_that_little_is_known()
    {
        var solved = Bodies.Of(Bodies.SharpCylinder).Solve([new(-2, 1e-3)], new() { Method = Method.Auto, Degree = 9 });
        Assert.InRange(solved.ErrorEstimate, 0.5, double.PositiveInfinity);
        Assert.Contains("sharp edges", solved.Shortfall);
    }

    [Fact]
    public void On_a_resonance_there_is_no_answer_and_the_medium_itself_scatters_nothing()
    {
        var response = Bodies.Solve("rod = { diameter = 2, length = 2 }", 16);
        Assert.Throws<ResonanceException>(() => response.Polarizability(-2));
        Assert.Equal(0, response.Polarizability(1).Norm);
    }

    // It is a sphere, so the boundary method knows the answer from the smooth shape.
    [Fact]
    public void A_bumpy_rods_estimate_covers_its_error()
    {
        const string bumps = "bumps = [{ theta = 1, phi = 2, height = 0.2, width = 0.4 }]";
        var rough = Bodies
            .Of("rod = { diameter = 2, length = 2 }\n" + bumps)
            .Solve([Particles.Lossy], new() { Degree = 7 });
        var exact = Bodies.Of(bumps).Solve([Particles.Lossy]).Response;
        Near.Relative(
            exact.Polarizability(Particles.Lossy),
            rough.Response.Polarizability(Particles.Lossy),
            rough.ErrorEstimate
        );
    }

    // With a bump of no consequence, the error is that of harmonics on the plain rod.
    [Fact]
    public void A_bumpy_rod_gets_a_few_digits_and_says_so()
    {
        var rough = Bodies
            .Of(Rod + "\nbumps = [{ theta = 1, phi = 2, height = 1e-9, width = 1 }]")
            .Solve([Particles.Lossy], new() { Method = Method.Auto, Degree = 10 });
        double error = Math.Abs(
            Mode.ThreeBrightest(rough.Response.BrightModes)[0].Permittivity / -8.882890305012193 - 1
        );
        Assert.InRange(rough.ErrorEstimate, Math.Max(error, 1e-3), 0.3);
        Assert.Contains("only a few digits", rough.Shortfall);
    }
}
