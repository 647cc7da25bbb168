namespace SurfaceModes.Tests;

/// <summary>The estimate of a field, against the same method at N = 16.</summary>
public class RevolutionFieldTests
{
    // At these points the degree agrees with two fewer nodes, by chance.
    [Theory]
    [InlineData("disc = { diameter = 2, height = 0.5 }", 6, 0.6325, 0.15045)]
    [InlineData("rod = { diameter = 2, length = 4 }", 9, 0.76, 0.6)]
    public void It_covers_a_point_where_a_lower_degree_agrees(string body, int degree, double x, double z) =>
        Covers(body, degree, 4, new(x, 0, z));

    // The bump has moved a sphere's resonance of degree 15 here, from −16/15.
    [Fact]
    public void It_covers_a_resonance_that_waves_too_quickly_for_the_nodes()
    {
        const string bump = "bumps = [{ theta = 0, phi = 0, height = 0.01, width = 0.24 }]";
        Covers(bump, 6, new(-1.067806, 1e-5), new(0, 0, 1.5), mostCaution: 1e4);
    }

    // L = 1/(1 − ε), and the band is 0.05 wide.
    [Theory]
    [InlineData(0.46, 0.003, 10)]
    [InlineData(0.54, -0.003, 10)]
    [InlineData(0.44, 0.003, 1)]
    [InlineData(0.5, 0.04, 1)]
    [InlineData(0.48, 0, 3e10)]
    public void Only_the_loss_bounds_a_mode_in_the_band(double real, double imaginary, double gain)
    {
        Complex contrast = 1 - 1 / new Complex(real, imaginary);
        Near.Relative(gain, UnplacedModes.Gain([1, contrast, 4], band: 0.05), 1e-9);
    }

    [Theory]
    [InlineData(0.2, 0.029, true)]
    [InlineData(0.2, -0.031, false)]
    [InlineData(-0.01, 0, false)]
    [InlineData(1.01, 0, false)]
    public void A_weak_mode_needs_little_loss_and_a_negative_contrast(double real, double imaginary, bool mayLie) =>
        Assert.Equal(mayLie, UnplacedModes.MayLieOn([1, 1 - 1 / new Complex(real, imaginary)]));

    [Fact]
    public void The_largest_change_counts_and_with_no_lower_degree_the_whole_field()
    {
        ComplexVector field = new(0, 3, new(0, 4));
        Near.Relative(3 * 2.0 / 10, FieldChange.Of(field, [field, field with { X = 2 }], size: 10), 1e-15);
        Near.Relative(3 * 5.0 / 10, FieldChange.Of(field, [], size: 10), 1e-15);
        Assert.Equal(0, FieldChange.Of(default, [], size: 0));
    }

    private static void Covers(string body, int degree, Complex permittivity, Vector3D point, double mostCaution = 100)
    {
        var exact = Bodies.Solve(body, 16).InField(permittivity, Vector3D.UnitZ).At(point).Field;
        var sample = Bodies.Solve(body, degree).InField(permittivity, Vector3D.UnitZ).At(point);
        double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, mostCaution * error);
    }
}
