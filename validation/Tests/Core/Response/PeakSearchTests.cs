using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>Peaks where the search is hard: on the flank of another, and among faint modes.</summary>
[Trait("Layer", "Core")]
public class PeakSearchTests
{
    // Where two peaks are about to merge, the top is flat and Newton's step leaves its bracket.
    [Fact]
    public void Peaks_that_nearly_merge_are_true_maxima()
    {
        const double loss = 0.05;
        var random = new Random(18);
        for (int trial = 0; trial < 2000; trial++)
        {
            double gap = loss * (1 + 1.5 * random.NextDouble());
            double share = 1 - 0.3 * Math.Pow(random.NextDouble(), 3);
            Pole[] poles = [Along(Vector3D.UnitX, -3, 1), Along(Vector3D.UnitY, -3 + gap, share)];
            var field = new Vector3D(1, 1, 0).Normalized();
            double Height(double at) => Dipole(poles, new(at, loss), field).Length;

            var peaks = new PeakSearch(poles, volume: 1, loss).Find(field, threshold: 0);
            Assert.InRange(peaks.Count, 1, 2);
            foreach (var peak in peaks)
            {
                double at = peak.Permittivity;
                Assert.InRange(at, -3 - loss, -3 + gap + loss);
                Assert.True(Height(at) > Math.Max(Height(at - 1e-4 * loss), Height(at + 1e-4 * loss)));
            }

            Assert.True(peaks is not [var first, var second] || second.Permittivity > first.Permittivity + 1e-3 * loss);
        }
    }

    [Fact]
    public void Faint_peaks_are_those_of_the_whole_system()
    {
        const double loss = 1e-3;
        const double threshold = 1e-3;
        var response = BoundaryResponse.Of(FourBumps, 11, BoundaryQuadrature.For(FourBumps, 11, 10), 1e-6);
        var whole = new PoleExpansion(response.System);
        var expected = new PeakSearch(whole.Poles, whole.Volume, loss).Find(Oblique, threshold);
        Assert.Contains(expected, peak => !response.Bright.Resolves(new(peak.Permittivity, loss)));
        Near.Each(
            expected.Select(peak => peak.Permittivity),
            response.Peaks(Oblique, loss, threshold).Select(peak => peak.Permittivity),
            1e-7
        );
    }

    private static Pole Along(Vector3D axis, double permittivity, double strength) =>
        new(0, 1 / (1 - permittivity), ComplexVector.Of(strength * axis), ComplexVector.Of(axis));

    private static ComplexVector Dipole(Pole[] poles, Complex permittivity, Vector3D field) =>
        poles
            .Select(pole => pole.Drive.Dot(field) / (pole.Depolarization + 1 / (permittivity - 1)) * pole.Dipole)
            .Aggregate((sum, term) => sum + term);
}
