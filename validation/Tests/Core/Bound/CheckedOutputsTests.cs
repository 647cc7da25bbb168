namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class CheckedOutputsTests
{
    // For ε = 3 + 4i, 1 + |ε| is 6 and γ is 1.
    [Theory]
    [InlineData(3, 4, 36, 36 * 36 / 16.0)]
    [InlineData(3, -4, 36, 36 * 36 / 16.0)]
    [InlineData(5, 0, 36, 36)]
    [InlineData(-5, 0, 6, 6)]
    public void The_bounds_gain_grows_with_the_permittivity(double real, double loss, double gain, double gainInLoss)
    {
        var media = Media.OfOneBody(new(real, loss));

        Near.Relative(gain, media.BoundGain, 1e-14);
        Near.Relative(gainInLoss, media.BoundGainInLoss, 1e-14);
    }

    // The gains are 25, 1e4 and 1e10.
    [Theory]
    [InlineData(4, 1e-4, 1e-6)]
    [InlineData(99, 1e-4, 1e-6)]
    [InlineData(99_999, 1e-4, 1e-8)]
    [InlineData(4, 0, 1e-11)]
    public void Less_is_neglected_where_the_gain_is_large(double permittivity, double tolerance, double negligible)
    {
        var outputs = new CheckedOutputs([Media.OfOneBody(2), Media.OfOneBody(permittivity)], tolerance);

        Near.Relative(negligible, outputs.Negligible(shareOfTolerance: 1e-2), 1e-14);
    }
}
