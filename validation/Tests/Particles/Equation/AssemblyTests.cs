using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class AssemblyTests
{
    private const string Rod = "rod = { diameter = 2, length = 4 }\n";
    private const string Pear = "bumps = [{ theta = 0, phi = 0, height = 0.25, width = 0.7 }]\n";
    private const string Glass = "[substrate]\nheight = -1.5\npermittivity = 2.25";

    private static readonly Complex Lossy = Particles.Lossy;

    [Theory]
    [InlineData("", "position = [1, 2, 2]", Method.Revolution)]
    [InlineData("", "position = [0, 0, 3]\n" + Glass, Method.Revolution)]
    [InlineData("", "position = [3, 0, 0]\n" + Glass, Method.Boundary)]
    [InlineData(Rod, "position = [1e-13, 0, 4]", Method.Revolution)]
    [InlineData(Rod, "position = [1e-10, 0, 4]", Method.Boundary)]
    [InlineData(Rod + "axis = [-1, -2, -2]", "position = [2, 4, 4]", Method.Revolution)]
    [InlineData(Rod, Rod + "axis = [1e-10, 0, 1]\nposition = [0, 0, 5]", Method.Boundary)]
    [InlineData(Rod + "axis = [1, 0, 0]", Glass, Method.Boundary)]
    [InlineData("semi_axes = [1, 1.1, 1]", "position = [0, 0, 3]", Method.Boundary)]
    [InlineData("semi_axes = [1, 1.1, 1]", "position = [0, 3, 0]", Method.Revolution)]
    public void Bodies_on_one_upright_axis_go_to_revolution(string first, string second, Method method) =>
        Assert.Equal(method, Assembly(first, second).Methods[0]);

    // The two share only the equation: one turns a profile over, and the other turns harmonics.
    [Theory]
    [InlineData("", "[substrate]\nheight = -1.6\npermittivity = 4")]
    [InlineData("permittivity = \"-5+1i\"", "[substrate]\nheight = -1.6\npermittivity = \"-9+1i\"")]
    [InlineData("", "semi_axes = [0.3, 0.3, 0.4]\nposition = [0, 0, 0.1]\npermittivity = 3")]
    public void Both_methods_agree_on_bodies_that_point_both_ways(string second, string third)
    {
        var particle = Assembly(
            Pear,
            Pear + "semi_axes = [0.7, 0.7, 0.6]\naxis = [0, 0, -1]\n" + At(0, 0, 3) + second,
            third
        );
        var rings = particle.SolveAt(new(Method.Revolution, 12));
        var harmonics = particle.SolveAt(new(Method.Boundary, 16));
        Near.Relative(rings.Volume, harmonics.Volume, 1e-12);
        Near.Relative(rings.Polarizability(Lossy), harmonics.Polarizability(Lossy), 1e-6);

        Vector3D[] points = [new(0.1, 0.2, 1.7), new(0.2, -0.1, 3.1), new(0.5, 0.4, -2), new(0.05, 0.1, 0.2)];
        var (byRings, byHarmonics) = (
            rings.InField(Lossy, Particles.Oblique),
            harmonics.InField(Lossy, Particles.Oblique)
        );
        foreach (var point in points)
        {
            var (exact, rough) = (byRings.At(point), byHarmonics.At(point));
            Assert.Equal(exact.IsInside, rough.IsInside);
            Near.Absolute(exact.Potential, rough.Potential, 1e-4);
            Assert.InRange(
                (rough.Field - exact.Field).Length / Math.Max(1, exact.Field.Length),
                0,
                Math.Min(1e-3, rough.ErrorEstimate ?? 0)
            );
        }
    }

    [Fact]
    public void A_profile_that_is_turned_over_is_its_mirror_image()
    {
        const string cone = "profile = [[0, 1, 0.3], [1, 1, 0.2], [0, 3, 0.2]]\n";
        const string mirrored = "profile = [[0, -1, 0.3], [1, -1, 0.2], [0, -3, 0.2]]\n";
        IModalResponse Solve(string keys) => Assembly(keys + At(0, 0, 4), "", Glass).SolveAt(new(Method.Revolution, 6));
        var (turned, written) = (Solve(cone + "axis = [0, 0, -1]\n"), Solve(mirrored));
        Near.Relative(written.Polarizability(Lossy), turned.Polarizability(Lossy), 1e-9);
        ComplexVector Field(IModalResponse response) =>
            response.InField(Lossy, Particles.Oblique).At(new(0.2, 0.1, 1.2)).Field;
        Near.Relative(Field(written), Field(turned), 1e-9);
    }

    [Theory]
    [InlineData(Method.Revolution, 12)]
    [InlineData(Method.Boundary, 8)]
    public void The_field_in_a_coated_sphere_s_core_is_uniform(Method method, int degree)
    {
        // Bohren and Huffman, section 5.4, for a core of an eighth of the volume.
        Complex expected = 9 * Lossy / ((3 + 2 * Lossy) * (Lossy + 2) + 0.25 * (3 - Lossy) * (Lossy - 1));
        var response = Assembly(Ball(4) + At(1, 2, 3), Ball(2) + At(1, 2, 3) + "permittivity = 3")
            .SolveAt(new(method, degree));
        var sample = response.InField(Lossy, Particles.Oblique).At(new(1.5, 2.2, 2));
        Near.Relative(expected * ComplexVector.Of(Particles.Oblique), sample.Field, 1e-9);
        Near.Relative(4 * Math.PI * 64 / 3, response.Volume, 1e-13);
        Assert.True(sample.IsInside);
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(-1.9)]
    public void The_field_is_minus_the_potential_s_gradient(double z)
    {
        const double step = 1e-4;
        var solution = Assembly(Ball(0.5) + At(0.3, 0, -0.8), Glass)
            .SolveAt(new(Method.Revolution, 9))
            .InField(Lossy, Particles.Oblique);
        var point = new Vector3D(0.1, 0.3, z);
        Complex Slope(Vector3D along) =>
            (solution.At(point - step * along).Potential - solution.At(point + step * along).Potential) / (2 * step);
        Near.Relative(
            solution.At(point).Field,
            new(Slope(Vector3D.UnitX), Slope(Vector3D.UnitY), Slope(Vector3D.UnitZ)),
            1e-7
        );
    }

    [Fact]
    public void The_potential_is_continuous_on_the_substrate_and_the_field_has_no_value_there()
    {
        var solution = Assembly("", Glass).SolveAt(new(Method.Revolution, 9)).InField(Lossy, Particles.Oblique);
        Near.Absolute(
            solution.At(new(0.3, 0.1, -1.5 + 1e-10)).Potential,
            solution.At(new(0.3, 0.1, -1.5 - 1e-10)).Potential,
            1e-8
        );
        Assert.Equal(double.PositiveInfinity, solution.At(new(0.3, 0.1, -1.5)).ErrorEstimate);
    }

    [Theory]
    [InlineData(Method.Revolution, 9)]
    [InlineData(Method.Boundary, 6)]
    public void Strengths_sum_to_3_and_no_net_charge_is_a_mode(Method method, int degree)
    {
        var response = Assembly("", Ball(0.5) + At(0, 0, 2), Glass).SolveAt(new(method, degree));
        Near.Absolute(3, response.Modes.Sum(mode => mode.Strength), 1e-9);
        Assert.DoesNotContain(response.Modes, mode =>
            Math.Abs(mode.Permittivity + 1) < 1e-7 && mode.Order is null or 0
        );
        Near.Absolute(response.Modes[0].Permittivity, response.BrightModes[0].Permittivity, 1e-10);
    }

    // Bispherical coordinates give the modes of a narrow gap as −coth((n + ½)ξ), to leading order in ξ.
    [Fact]
    public void A_narrow_gap_has_its_mode_far_to_the_red()
    {
        var modes = Assembly("", At(0, 0, 2.002)).SolveAt(new(Method.Revolution, 9)).BrightModes;
        double xi = Math.Acosh(1.001);
        Assert.InRange(modes.Min(mode => mode.Permittivity), -1 / Math.Tanh(0.5 * xi), -1 / Math.Tanh(1.5 * xi));
    }

    [Theory]
    [InlineData(Method.Revolution, 9)]
    [InlineData(Method.Boundary, 6)]
    public void The_drives_of_the_outer_bodies_add_up_to_the_whole_field(Method method, int degree)
    {
        var particle = Assembly(
            Ball(0.5) + "permittivity = 3",
            "",
            Ball(0.2) + At(0, 0, 3),
            Ball(0.8) + At(0, 0, 3),
            Ball(0.2) + "permittivity = 7"
        );
        var response = (ArrangementResponse)particle.SolveAt(new(method, degree));
        ComplexVector[] dipoles =
        [
            .. response.Dipoles(Lossy, new(1, Particles.Oblique)),
            .. response.Dipoles(Lossy, new(3, Particles.Oblique)),
        ];
        Near.Relative(
            response.Polarizability(Lossy) * Particles.Oblique,
            dipoles.Aggregate((sum, each) => sum + each),
            1e-12
        );
        Assert.All(response.Dipoles(Lossy, new(2, Particles.Oblique)), dipole => Assert.Equal(0, dipole.Length));
    }

    [Theory]
    [InlineData(0, "2.1")]
    [InlineData(-1, "\"-3+1i\"")]
    [InlineData(1, "inf")]
    [InlineData(double.PositiveInfinity, "0")]
    public void Awkward_permittivities_give_the_exact_tensor(double shell, string core)
    {
        var particle = Assembly("", Ball(0.6) + $"permittivity = {core}");
        var exact = new CoatedEllipsoid(particle).Polarizability(shell);
        Near.Relative(exact, particle.SolveAt(new(Method.Revolution, 12)).Polarizability(shell), 1e-9);
    }

    [Fact]
    public void A_lossless_resonance_is_refused()
    {
        var response = Assembly("", At(0, 0, 3)).SolveAt(new(Method.Boundary, 3));
        Assert.Throws<ResonanceException>(() => response.Polarizability(response.BrightModes[0].Permittivity));
    }

    [Fact]
    public void Equal_bodies_at_equal_steps_share_their_blocks()
    {
        var arrangement = Assembly([.. Enumerable.Range(0, 8).Select(k => At(0, 0, 3.25 * k))]).Arrangement;
        Assert.Equal(15, new CoaxialLayout(arrangement, new(Vector3D.UnitZ)).Alike.Length);
    }

    // Blocks are shared by likeness, so what differs in any way must not be alike.
    [Theory]
    [InlineData(Method.Revolution, 6, "axis = [0, 0, -1]")]
    [InlineData(Method.Boundary, 4, "axis = [0, 0, -1]")]
    [InlineData(Method.Boundary, 4, "axis = [1, 0, 0]")]
    [InlineData(Method.Revolution, 6, "")]
    public void Sharing_changes_nothing(Method method, int degree, string turn)
    {
        ComplexTensor Alpha(Func<int, string> spelling) =>
            Assembly(spelling(0) + At(0, 0, 0), spelling(1) + At(0, 0, 2.75), spelling(2) + At(0, 0, 5.5) + turn, Glass)
                .SolveAt(new(method, degree))
                .Polarizability(Lossy);

        string[] apart = ["", "scale = 1\n", "exponent = 2\n"];
        Near.Relative(Alpha(k => Pear + apart[k]), Alpha(_ => Pear), 1e-11);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e20)]
    public void The_unit_of_length_makes_no_difference(double unit)
    {
        ComplexTensor Alpha(double length, Method method) =>
            Math.Pow(length, -3)
            * Assembly(
                    Ball(length),
                    Ball(0.6 * length) + At(0, 0, 1.8 * length),
                    Invariant($"[substrate]\nheight = {-1.2 * length:e17}\npermittivity = 4")
                )
                .SolveAt(new(method, 4))
                .Polarizability(Lossy);

        Near.Relative(Alpha(1, Method.Revolution), Alpha(unit, Method.Revolution), 1e-10);
        Near.Relative(Alpha(1, Method.Boundary), Alpha(unit, Method.Boundary), 1e-10);
    }
}
