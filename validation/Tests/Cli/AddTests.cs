namespace SurfaceModes.Tests;

public class AddTests : Scratch
{
    [Fact]
    public void A_new_shape_becomes_a_case_that_passes_and_says_what_it_shows()
    {
        Add("title = \"A \\\"pear\\\".\"\nshape.bumps = [{ theta = 0, phi = 0, height = 0.2, width = 0.7 }]").Exits(0);
        var result = CaseRunner.Run(CaseFile.Read(PathTo("case.toml")));
        Assert.Equal((true, "A \"pear\"."), (result.Passed, result.Title));
        Assert.Matches("boundary method.*N = .*estimated", result.Source);
        Assert.All(result.Checks, check => Assert.Equal((Origin.Numerical, check.Method == "boundary" ? Evidence.SelfConvergence : Evidence.Agreement), (check.Origin, check.Evidence)));
        Assert.Equal(4, result.Checks.Count);
    }

    [Fact]
    public void An_ellipsoid_gets_its_exact_reference()
    {
        Add("shape.semi_axes = [1, 2, 4]").Exits(0);
        var result = CaseRunner.Run(CaseFile.Read(PathTo("case.toml")));
        Assert.True(result.Passed);
        Assert.All(result.Checks, check => Assert.Equal(Origin.Exact, check.Origin));
    }

    [Fact]
    public void A_reference_that_has_not_converged_is_refused()
    {
        Assert.Contains("bump 1", Add("shape.bumps = [{ theta = 1, phi = 0, height = 0.1, width = 0.001 }]").Exits(1).Messages);
        Assert.False(File.Exists(PathTo("case.toml")));
    }

    [Fact]
    public void An_existing_file_is_kept()
    {
        Save("case.toml", "mine");
        Add("").IsRefusal("exists", "--force");
        Assert.Equal("mine", File.ReadAllText(PathTo("case.toml")));
    }

    private Outcome Add(string shape) => Run("add", Save("shape.toml", shape), "--out", PathTo("case.toml"));
}
