namespace SurfaceModes.Tests;

/// <summary>Each part of the estimate, on a problem where it decides.</summary>
public class RevolutionEstimateTests
{
    private static readonly Profile Rod = Cylinder.Rod(2, 4).Profile;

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

    [Theory]
    [InlineData(-4, 1, 1)]
    [InlineData(-4, 0.5, 4)]
    [InlineData(4, 0, 1)]
    public void With_little_loss_among_the_modes_a_change_counts_four_times(double real, double loss, double factor)
    {
        var (estimate, change, _) = Levels(Rod, new(real, loss), [6, 9, 12]);
        Near.Relative(factor * change, estimate, 0.02);
    }

    // The error falls by only exp(−distance·depth) a step, however small the last change was.
    [Fact]
    public void Near_a_continuous_spectrum_the_changes_are_taken_to_shrink_slowly()
    {
        var (estimate, change, _) = Levels(Cylinder.Rod(1, 1, 0).Profile, new(-2, 0.01), [4, 6, 9]);
        Assert.InRange(estimate, 100 * change, double.MaxValue);
    }

    // At N = 12 the modes next to ε = −1.04 are not resolved, and those next to −1.3 are.
    [Theory]
    [InlineData(-1.04, true)]
    [InlineData(-1.3, false)]
    public void Among_unresolved_modes_the_change_before_the_last_counts_too(double real, bool counts)
    {
        var (estimate, _, changeBefore) = Levels(Rod, new(real, 0.05), [4, 9, 12]);
        Assert.Equal(counts, estimate >= changeBefore);
    }

    // Neither of the two degrees that are compared sees this bump.
    [Fact]
    public void A_narrow_bump_on_a_rod_is_not_overlooked()
    {
        const string bump = "bumps = [{ theta = 1, phi = 2, height = 0.3, width = 0.06 }]";
        var rough = Bodies
            .Of("rod = { diameter = 2, length = 2 }\n" + bump)
            .Solve([new(-7, 0.3)], new() { Degree = 4 });
        var smooth = AutoMethod.Solve(Bodies.Of(bump).Shape!, 1e-4, [new(-7, 0.3)], 4);
        Assert.InRange(rough.ErrorEstimate, smooth.ErrorEstimate, double.MaxValue);
    }

    private static (double Estimate, double Change, double ChangeBefore) Levels(
        Profile profile,
        Complex permittivity,
        int[] degrees
    )
    {
        var problem = new Problem(new RevolvedSolid(profile).Alone, [permittivity]);
        List<ChangeEstimate> levels = [];
        foreach (int degree in degrees)
        {
            var response = (ArrangementResponse)MethodCatalogue.Revolution.Solve(problem, new(degree));
            levels.Add(new(response.FindingsFor(problem), levels.LastOrDefault()));
        }

        double ChangeTo(int k) => levels[k].Observables.DistanceOf(levels[k - 1].Observables);
        return (levels[2].Estimate, ChangeTo(2), ChangeTo(1));
    }
}
