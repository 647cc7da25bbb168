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

    private static void Covers(string body, int degree, Complex permittivity, Vector3D point, double mostCaution = 100)
    {
        var exact = Bodies.Solve(body, 16).InField(permittivity, Vector3D.UnitZ).At(point).Field;
        var sample = Bodies.Solve(body, degree).InField(permittivity, Vector3D.UnitZ).At(point);
        double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
        Assert.InRange(sample.ErrorEstimate ?? 0, error, mostCaution * error);
    }
}
