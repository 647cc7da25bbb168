namespace SurfaceModes.Tests;

/// <summary>The choice between methods, and how far each is refined.</summary>
public class RefinerTests
{
    private const string Pear = "bumps = [{ theta = 0, phi = 0, height = 0.3, width = 0.35 }]";

    private static readonly BoundaryIntegralMethod Boundary = MethodCatalogue.Boundary;
    private static readonly BoundaryIntegralMethod Revolution = MethodCatalogue.Revolution;

    [Fact]
    public void A_star_with_an_axis_gets_quick_harmonics_then_revolution_then_all_harmonics()
    {
        var pear = Bodies.Of(Pear).Arrangement;

        Assert.Equal([(Boundary, 22), (Revolution, null), (Boundary, null)], MethodCatalogue.AttemptsOn(pear, null));
        Assert.Equal([(Boundary, 9)], MethodCatalogue.AttemptsOn(pear, maxDegree: 9));
    }

    [Fact]
    public void Of_attempts_that_all_fall_short_the_best_is_kept_and_only_that_is_tried_again()
    {
        (string, int) Best(params (BoundaryIntegralMethod, int?)[] attempts)
        {
            var refined = new Refiner(new(Bodies.Of(Pear).Arrangement, [])).To(_ => 1e-13, attempts);
            Assert.NotNull(refined.Unresolved);
            return (refined.Method.Name, refined.Response.Degree);
        }

        Assert.Equal(("revolution", 9), Best((Boundary, 4), (Revolution, 9)));
        Assert.Equal(("revolution", 9), Best((Revolution, 9), (Boundary, 4), (Boundary, 30)));
        Assert.Equal(("revolution", 11), Best((Revolution, 9), (Boundary, 4), (Revolution, 11)));
    }

    [Fact]
    public void An_error_in_what_a_job_derives_counts_against_the_tolerance()
    {
        var refiner = new Refiner(new(Bodies.Of("").Arrangement, [])) { Derived = (_, _) => [new("the peak", 1e-3)] };

        var refined = refiner.To(1e-4, maxDegree: 9);

        Assert.Equal((1e-3, "the peak"), (refined.ErrorEstimate, refined.Figures?.Worst.Quantity));
        Assert.NotNull(refined.Unresolved);
    }

    // The quasi-static response of so low a bump is at round-off long before the corrected one.
    [Fact]
    public void A_corrected_spectrum_is_refined_beyond_the_quasi_static_floor()
    {
        var ball = Bodies.Of(
            "semi_axes = [20, 20, 20]\nbumps = [{ theta = 0.7, phi = 1.1, height = 0.05, width = 1 }]"
        );
        var light = Light.Of(Material.Find("silver"), Material.OfIndex(1), from: 330, to: 600, step: 10);

        var spectrum = SolvedSpectrum.Of(ball, light, settings: new() { Tolerance = 1e-9 }, retardation: true);

        Assert.InRange(spectrum.Solved.ErrorEstimate, 0, 1e-9);
    }
}
