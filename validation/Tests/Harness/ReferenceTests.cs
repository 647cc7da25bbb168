namespace SurfaceModes.Tests;

public class ReferenceTests
{
    // The elementary formula for a prolate spheroid of eccentricity e (Bohren and Huffman, 5.33).
    [Theory]
    [InlineData(1.5)]
    [InlineData(10)]
    public void The_ellipsoid_has_the_elementary_factor_of_a_spheroid(double ratio)
    {
        double e = Math.Sqrt(1 - 1 / (ratio * ratio));
        Near.Relative((1 - e * e) / (e * e) * (Math.Atanh(e) / e - 1), new Ellipsoid(new(1, 1, ratio)).Axes[2].Depolarization, 1e-13);
    }

    [Fact]
    public void The_factors_of_an_ellipsoid_sum_to_one() => Near.Absolute(1, new Ellipsoid(new(1e-9, 2e-9, 1e-8)).Axes.Sum(axis => axis.Depolarization), 1e-14);
}
