namespace SurfaceModes.Tests;

public class ProfileTests
{
    // Pappus's theorem for the ring and the rims, and elementary solids for the rest.
    [Theory]
    [InlineData("rod = { diameter = 2, length = 6 }", 16 * Math.PI / 3)]
    [InlineData("rod = { diameter = 2, length = 2 }", 4 * Math.PI / 3)]
    [InlineData("rod = { diameter = 2, length = 0.5, rounding = 0 }", Math.PI / 2)]
    [InlineData("disc = { diameter = 6, height = 2 }", 8 * Math.PI + 2 * Math.PI * Math.PI + 4 * Math.PI / 3)]
    [InlineData("torus = { major_radius = 3, minor_radius = 0.5 }", 1.5 * Math.PI * Math.PI)]
    [InlineData("profile = [[0, 7], [2, 7], [0, 10]]", 4 * Math.PI)]
    public void The_volume_is_exact(string keys, double volume) =>
        Near.Relative(volume, Bodies.Solve(keys, 3).Volume, 1e-14);

    // Two cones of half-angle 45°, and a ball of radius 1/√2 that touches both all round.
    [Fact]
    public void A_corner_on_the_axis_is_rounded_against_its_mirror_image()
    {
        double radius = Math.Sqrt(0.5);
        var ball = CornerProfile.Of([new(0, 4, radius), new(1, 5, radius), new(0, 6, radius)]);
        Assert.All(ball.Outline(5), point => Near.Absolute(radius, (point.Place - new Planar(0, 5)).Length, 1e-14));
    }

    [Theory]
    [InlineData("[[0, 0.9, 0.4], [0.9, 1.2, 0.15], [0.6, 0.2, 0.5], [1.1, -0.7, 0.2], [0, -1, 0.3]]")]
    [InlineData("[[0, -1, 0.3], [1.1, -0.7, 0], [1.1, -0.7, 0.2], [0.6, 0.2, 0.5], [0.9, 1.2, 0.15], [0, 0.9, 0.4]]")]
    [InlineData("[[0, -1], [1.1, -0.7, 0.2], [0.6, 0.2, 0.5], [0.9, 1.2, 0.15], [0, 0.9, 0.4], [0, -1, 0.3]]")]
    [InlineData("[[0, -1, 0.3], [1.1, -0.7, 0.2], [0.6, 0.2, 0.5], [0.75, 0.7, 9], [0.9, 1.2, 0.15], [0, 0.9, 0.4]]")]
    public void Backwards_repeated_closed_or_with_a_point_on_a_side_it_is_the_same_body(string corners) =>
        Assert.Equal(
            Bodies.Solve(Bodies.Vase, 3).Polarizability(4),
            Bodies.Solve("profile = " + corners, 3).Polarizability(4)
        );

    [Theory]
    [InlineData("profile = [[0, 0], [2, 2], [2, 0], [0, 3]]", "crosses or touches itself near [1.2, 1.2]")]
    [InlineData("profile = [[0, 0], [2, 0], [2, 2], [1, 0], [0, 3]]", "touches itself near [1, 0]")]
    [InlineData("profile = [[0, 0], [1, 1], [4, 1], [4, 3], [2, 1], [0, 4]]", "touches itself near [2, 1]")]
    [InlineData("profile = [[0, 0], [2, 3], [4, 1], [4, 3], [1, 3], [0, 4]]", "touches itself near [2, 3]")]
    [InlineData("profile = [[0, 0], [2, 2, 0.1], [2, 0, 9], [0, 3]]", "crosses or touches itself near [1.2, 1.2]")]
    [InlineData("profile = [[0, 0], [2, 0], [1, 0], [0, 3]]", "turns straight back")]
    [InlineData("profile = [[0, 0], [1, 1], [-0.1, 2], [0, 3]]", "crosses the axis at [-0.1, 2]")]
    [InlineData("profile = [[0, 0], [1, 1], [0, 2], [1, 3], [0, 4]]", "touches the axis at [0, 2]")]
    [InlineData("profile = [[0.1, 0], [1, 1], [0, 3]]", "from the axis to the axis")]
    [InlineData("profile = [[0, 0], [1, 1], [1, 2], [0, 0]]", "touches itself")]
    [InlineData(
        "profile = [[0, 0], [1, 0, 0.6], [1, 1, 0.41], [0, 1]]",
        "does not fit: the side from [1, 0] to [1, 1]"
    )]
    [InlineData("profile = [[0, 0], [4, 0, 3], [4, 5], [3.9, 0.2], [0, 1]]", "touches itself")]
    [InlineData("profile = [[0, 0], [1, 0, -1], [0, 1]]", "negative fillet")]
    [InlineData("profile = [[0, 0], [1, 0, 9e-7], [0, 1]]", "under a millionth")]
    [InlineData("profile = [[0, 0], [1, 0, 0.1], [1, 0, 0.2], [0, 1]]", "two fillets")]
    [InlineData("profile = [[0, 0], [1, 0], [0, 201]]", "aspect ratio")]
    [InlineData("profile = [[0, 0], [0, 1]]", "three different corners")]
    [InlineData("profile = []", "three different corners")]
    [InlineData("profile = [0, 1, 2]", "each as [rho, z, fillet radius]")]
    [InlineData("rod = { diameter = 2, length = 1.99 }", "'length' is 1.99, which is shorter than twice the rounding")]
    [InlineData("rod = { diameter = 2, length = 9, rounding = 1.01 }", "less than twice the rounding")]
    [InlineData("rod = { diameter = 2, length = 9, rounding = -1 }", "'rounding' is -1")]
    [InlineData("rod = { diameter = 2, length = 200.1 }", "aspect ratio")]
    [InlineData("rod = { diameter = 0, length = 2 }", "'diameter' is 0")]
    [InlineData("disc = { diameter = 2, height = -1, rounding = 0 }", "'height' is -1")]
    [InlineData("rod = { diameter = 2, height = 9 }", "unknown key 'height'")]
    [InlineData("disc = { diameter = 2, height = 3 }", "less than twice the rounding")]
    [InlineData("torus = { major_radius = 1, minor_radius = 1 }", "no hole")]
    [InlineData("torus = { major_radius = 1.0009, minor_radius = 1 }", "leaves a hole under")]
    [InlineData("torus = { major_radius = 99.1, minor_radius = 1 }", "aspect ratio")]
    [InlineData("rod = { diameter = 2, length = 9 }\nsemi_axes = [1, 1, 1]", "'semi_axes' cannot go with 'rod'")]
    [InlineData("torus = { major_radius = 2, minor_radius = 1 }\nbumps = []", "'bumps' cannot go with 'torus'")]
    [InlineData(Bodies.SharpCylinder + "\nbumps = [{ theta = 0, phi = 0, height = 0.1, width = 1 }]", "sharp edge")]
    [InlineData(
        "disc = { diameter = 4, height = 1 }\nbumps = [{ theta = 0, phi = 0, height = -1, width = 1 }]",
        "dent"
    )]
    public void Bad_input_is_refused_with_its_cause(string keys, string cause) =>
        Assert.Matches(
            @"^body.toml, line \d: .*" + System.Text.RegularExpressions.Regex.Escape(cause),
            Assert.Throws<InputException>(() => Bodies.Of(keys)).Message
        );

    [Theory]
    [InlineData(40, true)]
    [InlineData(41, false)]
    public void A_profile_has_up_to_forty_corners(int count, bool isTaken)
    {
        var corners = Enumerable
            .Range(0, count)
            .Select(k => new Corner(double.SinPi(k / (count - 1.0)), double.CosPi(k / (count - 1.0)), 0));
        Assert.Equal(isTaken, Record.Exception(() => CornerProfile.Of([.. corners])) is null);
    }

    [Theory]
    [InlineData(Bodies.Vase)]
    [InlineData("disc = { diameter = 6, height = 2, rounding = 0.25 }")]
    [InlineData("torus = { major_radius = 3, minor_radius = 0.5 }")]
    [InlineData(
        "rod = { diameter = 2, length = 6, rounding = 1 }\nscale = 0.5\n"
            + "bumps = [\n  { theta = 1, phi = 2, height = 0.1, width = 0.5 },\n]"
    )]
    public void It_is_written_as_it_was_read(string keys) =>
        Assert.Equal($"[shape]\n{keys}\n", Bodies.Of(keys).ToToml());

    // A right angle has −3 to −1/3, and one of 60° has −5 to −1/5, on either side of the surface.
    [Theory]
    [InlineData(Math.PI / 2, -3)]
    [InlineData(-2 * Math.PI / 3, -5)]
    public void An_edge_has_the_interval_of_its_angle(double turn, double from) =>
        Near.Each([from, 1 / from], [ContinuousSpectrum.OfEdge(turn).From, ContinuousSpectrum.OfEdge(turn).To], 1e-14);

    // The solver knows nothing of that formula. As a tip is rounded ever more finely, its lowest mode nears that end.
    [Fact]
    public void A_tips_interval_ends_where_the_modes_of_rounded_tips_do()
    {
        const string body = "[1, 0, 0.3], [0, -0.3, 1]]";
        double end = Bodies.Of("profile = [[0, 1], " + body).Arrangement.Continuum?.From ?? double.NaN;
        double[] lowest =
        [
            .. Bodies.Solve("profile = [[0, 1, 3e-6], " + body, 6).Modes.Select(mode => mode.Permittivity).Order(),
        ];
        Assert.Contains(lowest, eps => eps > end && eps < 0.9 * end);
        Assert.InRange(lowest.Count(eps => eps < end), 0, 1);
        Near.Absolute(1 / end, ContinuousSpectrum.OfTip(3 * Math.PI / 4).To, 1e-12);
    }

    [Theory]
    [InlineData("bumps = [{ theta = 1, phi = 2, height = 0.3, width = 0.01 }]", true)]
    [InlineData("semi_axes = [2, 1, 1]\nharmonics = [{ l = 1, m = 1, amplitude = 0.2 }]", true)]
    [InlineData(
        "harmonics = [{ l = 7, m = 0, amplitude = 0.1 }]\ntransform = [[0, 0, -2], [0, 1, 0], [1, 0, 0]]",
        true
    )]
    [InlineData("semi_axes = [1, 1.000000001, 2]", false)]
    [InlineData("semi_axes = [1, 1, 2]\nbumps = [{ theta = 1, phi = 2, height = 0.3, width = 0.001 }]", false)]
    [InlineData("harmonics = [{ l = 64, m = 64, amplitude = 1e-9 }]", false)]
    [InlineData("exponent = 4", false)]
    public void An_axis_is_found_in_any_direction_and_none_is_imagined(string keys, bool hasAxis) =>
        Assert.Equal(hasAxis, Bodies.Of(keys).Methods.Contains(Method.Revolution));

    [Theory]
    [InlineData(2, 6, 1)]
    [InlineData(4, 1, 0.25)]
    [InlineData(7, 5, 0.5)]
    [InlineData(0.3, 0.4, 0.05)]
    public void As_a_star_shaped_body_a_cylinder_has_its_profile(double diameter, double height, double rounding)
    {
        var cylinder = Cylinder.Rod(diameter, height, rounding);
        var shape = cylinder.WithBumps([], 1);
        foreach (var segment in cylinder.Profile.Segments)
        {
            static Vector3D InSpace(Planar at) => new(0.6 * at.Rho, -0.8 * at.Rho, at.Z);
            var point = cylinder.Profile.Scale * InSpace(segment.Point(0.7 * segment.Length));
            Near.Relative(point.Length, shape.Radius(point), 1e-14);
            Near.Relative(InSpace(segment.Normal(0.7 * segment.Length)), shape.Normal(point), 1e-13);
        }
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void A_rod_takes_as_many_bumps_as_any_shape(int beyond, bool isTaken)
    {
        Bump[] bumps = [.. Enumerable.Repeat(new Bump(1, 2, 1e-4, 1), ParametricShape.MaxBumps + beyond)];
        Assert.Equal(isTaken, Record.Exception(() => Cylinder.Rod(2, 4).WithBumps(bumps, 1)) is null);
    }

    // Its own coordinates then keep their digits.
    [Fact]
    public void A_profile_far_along_the_axis_is_centred()
    {
        var far = CornerProfile.Of([new(0, 1e9, 0), new(2, 1e9, 0), new(0, 1e9 + 3, 0)]);
        Assert.Equal(1e9 + 1.5, far.Centre);
        Near.Relative(4 * Math.PI, far.Volume, 1e-14);
    }

    // A rod as long as it is wide is a sphere.
    [Fact]
    public void Bumps_on_a_rod_are_those_of_any_shape()
    {
        Bump[] bumps = [new(1, 2, 0.4, 0.5), new(2, -1, -0.2, 0.8)];
        var rod = Cylinder.Rod(2, 2).WithBumps(bumps, 0.5);
        var sphere = new ParametricShape(scale: 0.5, bumps: bumps);
        Near.Relative(sphere.Radius(Particles.Oblique), rod.Radius(Particles.Oblique), 1e-14);
        Near.Relative(sphere.Normal(Particles.Oblique), rod.Normal(Particles.Oblique), 1e-13);
    }
}
