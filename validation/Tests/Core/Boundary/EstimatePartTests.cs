namespace SurfaceModes.Tests;

/// <summary>Small parts of the boundary method, each against its formula or another way to it.</summary>
[Trait("Layer", "Core")]
public class EstimatePartTests
{
    private static readonly ParametricShape Bumpy = new(bumps: [new(1, 2, 0.1, 0.6), new(2, 0, 0.05, 0.3)]);

    // Each of the four further rings gains three harmonics. The sources gain far more here.
    [Fact]
    public void Finer_targets_gain_least_on_the_narrowest_feature()
    {
        var coarse = new BoundaryQuadrature(TargetRings: 10, PolarRings: 16, Azimuths: 20, FineRings: 30, 0, 0);
        var fine = coarse with { TargetRings = 14, PolarRings = 96, Azimuths = 100 };
        double narrowest = Bumpy.Features[1].Width;
        Near.Relative(Math.Exp(-3 * 4 * narrowest), fine.FallFrom(coarse, Bumpy), 1e-12);
    }

    // The shear leaves the rows of the last degree unequal.
    [Fact]
    public void The_band_of_high_modes_follows_the_longest_row_of_the_last_degree()
    {
        var shape = new ParametricShape(new(1, 1, 0.4)).Transformed(new(new(1, 0.3, 0), new(0, 1, 0.2), new(0, 0, 1)));
        var response = (BoundaryResponse)BoundaryMethod.Solve(shape, 4);
        var matrix = response.System.Operator.ToMatrix();
        double Length(int row) =>
            Math.Sqrt(Enumerable.Range(0, 24).Sum(k => Math.Pow(matrix[row, k] - (k == row ? 0.5 : 0), 2)));

        double longest = Enumerable.Range(15, 9).Max(Length);
        Near.Relative(0.5 + 1.0 / 3 - 1.5 * longest, WeakResonances.Gap(response, 4), 1e-10);
    }

    [Fact]
    public void A_coupled_bodys_grid_has_its_own_rings_or_those_asked_for()
    {
        var response = (BoundaryResponse)BoundaryMethod.Solve(Bumpy, 4);
        int own = response.Quadrature.TargetRings;
        var body = new BoundaryBody(response);
        Assert.Equal((own, own + 10), (body.Grid(6).Rings, body.Grid(own + 10).Rings));
    }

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
