using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class ArrangementTests
{
    private const string Spike = "bumps = [{ theta = 1.234, phi = 2.345, height = 0.5, width = 0.01 }]\n";
    private const string Rod = "rod = { diameter = 2, length = 6 }\n";
    private const string Ring = "torus = { major_radius = 3, minor_radius = 1 }\n";

    public static TheoryData<string> Pairs =>
        ["spheres", "core", "spike", "crossed rods", "ring", "cone in a dent", "sharp edge", "substrate"];

    [Theory]
    [MemberData(nameof(Pairs))]
    public void Surfaces_may_come_close_but_not_touch_or_cross(string pair)
    {
        Assert.NotNull(Assembly(WithGap(pair, 1e-4)).Arrangement);
        Assert.Contains(" touch", Assert.Throws<InputException>(() => Assembly(WithGap(pair, 0))).Message);
        string crossing = Assert.Throws<InputException>(() => Assembly(WithGap(pair, -1e-3))).Message;
        Assert.Contains(
            pair == "substrate" ? "body 0 reaches 0.001 into the substrate" : "bodies 0 and 1 overlap",
            crossing
        );
    }

    [Theory]
    [InlineData(0.9e-6, false)]
    [InlineData(1.1e-6, true)]
    public void The_least_gap_is_a_millionth(double gap, bool isTaken) =>
        Assert.Equal(isTaken, Record.Exception(() => Assembly("", At(0, 0, 2 + gap))) is null);

    [Fact]
    public void A_rods_size_is_the_radius_of_the_ball_of_its_volume() =>
        Near.Relative(Math.Cbrt(4), new RevolvedSolid(Cylinder.Rod(2, 6).Profile).Size, 1e-14);

    [Fact]
    public void Media_are_equal_only_with_the_same_permittivity_in_every_body_and_the_substrate()
    {
        static Media Of(double substrate, Complex asked) =>
            Assembly(At(0, 0, 2), Invariant($"[substrate]\npermittivity = {substrate}")).Arrangement.MediaAt(asked);
        Assert.Equal(Of(2, 4), Of(2, 4));
        Assert.NotEqual(Of(2, 4), Of(3, 4));
        Assert.NotEqual(Of(2, 4), Of(2, 5));
    }

    [Theory]
    [InlineData("")]
    [InlineData("semi_axes = [1, 1, 1]")]
    public void Two_bodies_in_one_place_are_refused(string second) =>
        Assert.Throws<InputException>(() => Assembly("", second));

    [Fact]
    public void The_message_names_the_pair_and_the_later_one_s_line()
    {
        var refusal = Assert.Throws<InputException>(() => Assembly(At(0, 0, 0), At(5, 0, 0), At(9, 0, 0), At(5, 1, 1)));
        Assert.Contains("line 10: bodies 1 and 3 overlap", refusal.Message);
    }

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(2, 1, 0)]
    [InlineData(1, 2, 0)]
    [InlineData(0, 2, 1)]
    public void A_core_s_shell_is_the_nearest_body_around_it(int inner, int middle, int outer)
    {
        string[] tables = new string[3];
        tables[inner] = Ball(0.5) + At(0.1, 0.2, 0);
        tables[middle] = Ball(1);
        tables[outer] = Ball(2) + At(0, 0, 0.3);
        var arrangement = Assembly(tables).Arrangement;
        int? ShellOf(int number) => arrangement.ShellOf(arrangement.Bodies[number])?.Number;
        Assert.Equal((middle, outer, null), (ShellOf(inner), ShellOf(middle), ShellOf(outer)));
    }

    [Fact]
    public void A_body_in_the_hole_of_a_ring_is_no_core()
    {
        var arrangement = Assembly(Ring, Ball(1.5)).Arrangement;
        Assert.All(arrangement.Bodies, body => Assert.Null(arrangement.ShellOf(body)));
        Near.Absolute(0.5, arrangement.GapAround(arrangement.Bodies[1]), 1e-9);
    }

    [Theory]
    [InlineData("", "", null)]
    [InlineData("permittivity = 3", "permittivity = 3", null)]
    [InlineData("", "permittivity = 3", "unequal materials")]
    [InlineData("", "[substrate]\nheight = -2\npermittivity = -10", null)]
    [InlineData("", "[substrate]\nheight = -2\npermittivity = inf", null)]
    [InlineData("", "[substrate]\nheight = -2\npermittivity = \"2+1e-9i\"", "lossy")]
    [InlineData("", "[substrate]\nheight = -2\nmaterial = \"gold\"", "wavelength")]
    public void Modes_need_one_material_and_a_real_substrate(string first, string second, string? cause)
    {
        string? found = Assembly(At(0, 0, 3) + first, second).WhyNoModes;
        Assert.Equal(cause is null, found is null);
        Assert.Contains(cause ?? "", found ?? "");
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(201, false)]
    public void There_may_be_200_bodies(int count, bool isTaken) =>
        Assert.Equal(
            isTaken,
            Record.Exception(() => Assembly([.. Enumerable.Range(0, count).Select(k => At(3 * k, 0, 0))])) is null
        );

    [Fact]
    public void A_file_reads_back_as_the_same_assembly()
    {
        var first = Assembly(
            "semi_axes = [1, 0.7, 1.3]\naxis = [1, 2, 2]\nspin = 0.7\npermittivity = \"-3+0.25i\"\n" + At(0.1, 0.2, 3),
            At(4, 0, 3),
            "[substrate]\nheight = 0.5\npermittivity = inf"
        );
        var again = ParticleFile.From(TomlDocument.Parse(first.ToToml(), "again.toml"));
        ComplexTensor Alpha(Particle particle) =>
            particle.SolveAt(new(Method.Boundary, 2)).Polarizability(Particles.Lossy);
        Near.Relative(Alpha(first), Alpha(again), 1e-13);
    }

    [Fact]
    public void A_body_spins_about_its_own_z_and_is_then_tilted()
    {
        var body = Assembly("axis = [0, 2, 0]\nspin = 1.5707963267948966").Arrangement.Bodies[0];
        Near.Relative(Vector3D.UnitY, body.Orientation * Vector3D.UnitZ, 1e-15);
        Near.Relative(new Vector3D(0, 0, -1), body.Orientation * Vector3D.UnitX, 1e-15);
    }

    private static string[] WithGap(string pair, double gap)
    {
        static string Along(Vector3D direction, double distance) =>
            At(distance * direction.X, distance * direction.Y, distance * direction.Z);
        return pair switch
        {
            "spheres" => ["", Ball(0.5) + Along(Particles.Oblique, 1.5 + gap)],
            "core" => [Ball(2), Along(Particles.Oblique, 1 - gap)],
            "spike" => [Spike, Along(Vector3D.FromAngles(1.234, 2.345), 2.5 + gap)],
            "crossed rods" => [Rod, Rod + "axis = [0, 3, 1]\n" + At(2 + gap, 0.3, 0.7)],
            "ring" => [Ring, Ball(2 - gap)],
            "cone in a dent" =>
            [
                "profile = [[0, -2], [2, -2], [2, 1], [0, 0]]",
                "profile = [[0, 0], [1, 3], [0, 3]]\n" + At(0, 0, gap),
            ],
            "sharp edge" => [Ball(5 + gap), "rod = { diameter = 6, length = 8, rounding = 0 }"],
            _ => [Rod + "axis = [3, 0, 4]\n" + At(1, 2, 3.6 + gap), "[substrate]\nheight = 1\npermittivity = 2"],
        };
    }
}
