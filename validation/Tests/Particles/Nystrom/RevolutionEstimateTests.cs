namespace SurfaceModes.Tests;

/// <summary>Each part of the estimate, on a problem where it decides.</summary>
public class RevolutionEstimateTests
{
    // A sharp cone has no modes at all, so only its tensor can ask for a higher degree.
    [Fact]
    public void The_tensors_alone_drive_the_refinement()
    {
        const string cone = "profile = [[0, 0], [1, 0], [0, 1.5]]";
        var solved = Bodies.Of(cone).Solve([4], new() { Tolerance = 1e-5 });
        Assert.Empty(solved.Response.BrightModes);
        Near.Relative(
            Bodies.Solve(cone, 14).Polarizability(4),
            solved.Response.Polarizability(4),
            solved.ErrorEstimate
        );
    }

    // It is too steep to sample, on a rod as on a sphere.
    [Fact]
    public void A_narrow_bump_on_a_rod_is_not_overlooked()
    {
        const string bump = "bumps = [{ theta = 1, phi = 2, height = 0.3, width = 0.06 }]";
        var rough = Bodies
            .Of("rod = { diameter = 2, length = 2 }\n" + bump)
            .Solve([new(-7, 0.3)], new() { Degree = 4 });
        var smooth = AutoMethod.Solve(Bodies.Of(bump).Shape!, 1e-4, [new(-7, 0.3)], 4);
        Assert.Null(rough.ErrorBound(new(-7, 0.3)));
        Assert.InRange(rough.ErrorEstimate / smooth.ErrorEstimate, 0.5, 2);
    }
}
