namespace SurfaceModes.Tests;

/// <summary>Files that an earlier release stored. They are never regenerated: a new format adds a folder.</summary>
public class StoredTests : Scratch
{
    private static string Stored(string name) => Repository.PathTo("validation", "Tests", "Stored", "format-1", name);

    [Fact]
    public void A_case_still_passes_and_has_lost_nothing_against_its_certificate()
    {
        Run("certify", Stored("pear.toml"), "--out", PathTo("out")).Exits(0);
        Assert.Contains("0 missing", Run("compare", Stored("certificate.json"), PathTo("out/certificate.json")).Output);
        Assert.Equal(4, Certificate.Read(Stored("certificate.json")).Cases.Single().Checks.Count);
    }

    [Fact]
    public void An_ensemble_opens_whole_and_is_known_as_its_studys_own()
    {
        Run("merge", Stored("ensemble"), "--out", PathTo("out")).Exits(0);
        Assert.Empty(new GoldenComparer(_ => new(1e-12, 1e-9)).Mismatches(File.ReadAllText(Stored("ensemble/summary.json")), File.ReadAllText(PathTo("out/summary.json"))).Rows);
        Assert.Contains("3 of 3", Run("ensemble", Stored("study.toml"), "--out", PathTo("out")).Exits(0).Messages);
    }
}
