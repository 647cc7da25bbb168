using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class RetardedModesTests
{
    private const string Egg = "semi_axes = [2, 2, 2.6]\nbumps = [{ theta = 0, phi = 0, height = 0.5, width = 0.8 }]\n";

    private static readonly Complex Metal = new(-3, 0.2);

    // The two methods share neither a grid nor a kernel, and the egg has no mirror plane.
    [Fact]
    public void Harmonics_and_rings_agree_on_every_bright_mode()
    {
        var rings = ModesOf(Of(Egg), Method.Revolution, 12);
        Near.Relative(rings.ChangeAt(Metal, 0.1), ModesOf(Of(Egg), Method.Boundary, 17).ChangeAt(Metal, 0.1), 1e-6);
        Assert.InRange(rings.All.Count, 4, 20);
    }

    [Fact]
    public void The_projection_scheme_agrees_on_a_mildly_rough_particle()
    {
        var rough = Particle.Of(Roughness.OfThePaper.Draw(new ParametricShape(), seed: 3, index: 0, scale: 0.2));
        var expected = ModesOf(rough, Method.Boundary, 13).ChangeAt(Metal, 0.2);
        Near.Relative(expected, ModesOf(rough, Method.Projection, 9).ChangeAt(Metal, 0.2), 1e-4);
    }

    [Fact]
    public void They_agree_on_an_unequal_pair_with_one_body_upside_down()
    {
        var pair = Assembly(Egg + At(0, 0, 1) + "axis = [0, 0, -1]", Ball(1) + At(0, 0, 6));
        var rings = ModesOf(pair, Method.Revolution, 12).ChangeAt(Metal, 0.05);
        Near.Relative(rings, ModesOf(pair, Method.Boundary, 14).ChangeAt(Metal, 0.05), 1e-4);
    }

    // The k² term of a dipole's field at the distance d is (1 + cos²θ)/8πd, from the expansion of exp(ikd)/4πd.
    [Theory]
    [InlineData(Method.Revolution, 9)]
    [InlineData(Method.Boundary, 3)]
    public void Far_spheres_retard_each_other_as_point_dipoles_do(Method method, int degree)
    {
        const double radius = 2;
        const double distance = 60;
        var (x, y, z) = distance * Particles.Oblique;
        var modes = ModesOf(Assembly(Ball(radius), Ball(radius) + At(x, y, z)), method, degree).All;
        double OfNeighbour(Vector3D field) =>
            modes.MaxBy(mode => (mode.Residue * field).Dot(field).Real)?.Retardation - 4 * radius * radius / 15 ?? 0;

        double across = Math.Pow(radius, 3) / (6 * distance);
        Near.Relative(2 * across, OfNeighbour(Particles.Oblique), 3e-3);
        Near.Relative(across, OfNeighbour(Particles.Oblique.Tangents().First), 3e-3);
    }

    [Theory]
    [InlineData(Method.Boundary, 2)]
    [InlineData(Method.Revolution, 12)]
    public void A_tilted_spheroid_has_the_exact_correction(Method method, int degree)
    {
        var particle = Particle.Of(
            new ParametricShape(new(4, 4, 9)).Transformed(Matrix3D.Rotation(Particles.Oblique, 1))
        );
        var exact = Ellipsoid.Of(particle) ?? throw new InvalidOperationException();
        ComplexTensor expected = default;
        foreach (var (axis, _, depolarization) in exact.Axes)
        {
            Complex detuning = depolarization + 1 / (Metal - 1);
            Complex change = 1 / (detuning - 0.03 * 0.03 * SpheroidRetardation.Of(exact, axis)) - 1 / detuning;
            expected += ComplexTensor.Of((i, j) => exact.Volume * change * axis[i] * axis[j]);
        }

        Near.Relative(expected, ModesOf(particle, method, degree).ChangeAt(Metal, 0.03), 1e-7);
    }

    [Fact]
    public void The_corrected_modes_hold_nearly_all_of_the_strength()
    {
        var response = BoundaryMethod.Solve(Particles.FourBumps, 10);
        var modes = new RetardedModes(response).All;
        Assert.Equal(response.Modes.Count(mode => mode.Strength >= 1e-4), modes.Count);
        Assert.InRange(modes.Sum(mode => mode.Weight) / response.Volume, 2.998, 3);
        Assert.Equal(modes.OrderByDescending(mode => mode.Weight), modes);
    }

    [Fact]
    public void A_pairs_modes_are_chosen_by_their_strength_over_the_whole_volume()
    {
        var response = Assembly(Ball(1), Ball(1) + At(0, 0, 2.2)).SolveAt(new(Method.Revolution, 12));
        double[] strengths = [.. new RetardedModes(response).All.Select(mode => mode.Weight / response.Volume)];
        Assert.Contains(response.BrightModes, mode => mode.Strength is > 5e-5 and < 1e-4);
        Assert.InRange(strengths.Min(), 1e-4, 1e-3);
    }

    [Fact]
    public void The_phase_of_a_potential_does_not_matter()
    {
        var form = new RetardationForm(
            RealMatrix.Of(2, 2, (i, j) => 1.0 + i * j),
            RealMatrix.Of(3, 2, (i, j) => i + j),
            1
        );
        var residue = ComplexTensor.Of((i, j) => i == j ? 1 : 0);
        double With(Complex phase) =>
            form.ModesOf([new ModeShape(0.3, residue, [phase, 2 * phase])]).Single().Retardation;
        Near.Relative(With(1), With(new(0.6, 0.8)), 1e-14);
    }

    [Fact]
    public void A_continuous_spectrum_is_left_alone()
    {
        var sharp = Of("rod = { diameter = 1, length = 3, rounding = 0 }");
        var modes = ModesOf(sharp, Method.Revolution, 6).All;
        Assert.NotEmpty(modes);
        Assert.All(modes, mode => Assert.False(sharp.Arrangement.Continuum?.Holds(1 - 1 / mode.Depolarization.Real)));
    }

    [Theory]
    [InlineData(-2, 0.8)]
    [InlineData(-20, 0.8)]
    [InlineData(1.5, 4.0 / 30)]
    [InlineData(1, 0)]
    public void The_size_of_the_correction_is_relative_to_what_it_is_added_to(double eps, double overSizeSquared)
    {
        var sphere = ModesOf(Of(Ball(5)), Method.Boundary, 1);
        Near.Absolute(overSizeSquared * 0.01, sphere.SizeAt(eps, wavenumber: 0.02), 1e-12);
    }

    [Fact]
    public void The_medium_itself_is_not_changed() =>
        Assert.Equal(default, ModesOf(Of(Ball(5)), Method.Boundary, 1).ChangeAt(1, 0.1));

    private static RetardedModes ModesOf(Particle particle, Method method, int degree) =>
        new(particle.SolveAt(new(method, degree)));

    // Far apart, each sphere keeps its own D. Two dipoles p add 2k²·p·p′·(1 + cos²θ)/(8πr) to that, at this order.
    [Theory]
    [InlineData(0, 0, 200)]
    [InlineData(96, -120, 128)]
    public void With_their_mixing_the_modes_of_unequal_spheres_are_each_spheres_own(double x, double y, double z)
    {
        const double wavenumber = 1e-4;
        Complex eps = new(-2.2, 0.3);
        var line = new Vector3D(x, y, z).Normalized();
        string text = Bodies.TextOf(Bodies.Ball(15), Bodies.Ball(10) + Bodies.At(x, y, z));
        var pair = ParticleFile.From(TomlDocument.Parse(text, "pair"));
        var modes = new RetardedModes(pair.SolveAt(z == 200 ? new(Method.Revolution, 9) : new(Method.Boundary, 3)));

        static double Volume(double radius) => 4 * Math.PI / 3 * Math.Pow(radius, 3);
        double own = 4.0 / 15 * (15 * 15 * Volume(15) + 10 * 10 * Volume(10));
        double mutual = 2 * Volume(15) * Volume(10) / (8 * Math.PI * 200);
        Complex gain = Complex.Pow(wavenumber / (1.0 / 3 + 1 / (eps - 1)), 2);
        var expected = ComplexTensor.Of((i, j) => gain * ((i == j ? own + mutual : 0) + mutual * line[i] * line[j]));
        Near.Relative(expected, modes.ChangeAt(eps, wavenumber) + modes.MixingAt(eps, wavenumber), 0.01);
        Assert.InRange(modes.MixingAt(eps, wavenumber).Norm / expected.Norm, 0.03, 1);
    }
}
