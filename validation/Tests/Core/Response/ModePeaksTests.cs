namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class ModePeaksTests
{
    [Fact]
    public void The_peaks_of_a_list_of_modes_are_those_of_their_response()
    {
        var response = BoundaryMethod.Solve(new ParametricShape(new(1, 1.4, 2)), 1);
        var found = ModePeaks.Of(response.BrightModes, Particles.Oblique, loss: 0.01, threshold: 0.1);
        var expected = response.Peaks(Particles.Oblique);
        Assert.Equal(3, found.Count);
        foreach (var (peak, twin) in found.Zip(expected))
            Near.Relative(twin.Permittivity, peak.Permittivity, 1e-9);
    }
}
