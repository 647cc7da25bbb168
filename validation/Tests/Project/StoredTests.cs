namespace SurfaceModes.Tests;

/// <summary>Files that an earlier release stored. They are never regenerated: a new format adds a folder.</summary>
public class StoredTests : Scratch
{
    [Fact]
    public void A_case_still_passes_and_has_lost_nothing_against_its_certificate()
    {
        Run("certify", Stored("pear.toml"), "--out", PathTo("out")).Exits(0);
        Assert.Contains("0 missing", Run("compare", Stored("certificate.json"), PathTo("out/certificate.json")).Output);
        Assert.Equal(4, Certificate.Read(Stored("certificate.json")).Cases.Single().Checks.Count);
    }

    [Theory]
    [InlineData("format-1")]
    [InlineData("format-2")]
    public void An_ensemble_opens_whole_and_is_known_as_its_studys_own(string format)
    {
        Run("merge", Stored("ensemble", format), "--out", PathTo("out")).Exits(0);
        HasTheSummaryOf(format);
        Assert.Contains("3 of 3", Run("ensemble", Stored("study.toml"), "--out", PathTo("out")).Exits(0).Messages);
    }

    [Theory]
    [InlineData("format-1")]
    [InlineData("format-2")]
    public void An_ensemble_that_was_cut_off_resumes(string format)
    {
        Copy("ensemble", format);
        Save("out/particles.bin", File.ReadAllBytes(PathTo("out/particles.bin"))[..^5]);
        Assert.Contains("2 of 3", Run("ensemble", Stored("study.toml"), "--out", PathTo("out")).Exits(0).Messages);
        Assert.Contains("3 of 3", Run("ensemble", Stored("study.toml"), "--out", PathTo("out")).Exits(0).Messages);
        HasTheSummaryOf(format);
    }

    [Fact]
    public void A_study_on_a_mesh_resumes_with_its_own_fit_and_is_flagged_for_its_error()
    {
        Copy("capsule", "format-1");
        var outcome = Run("ensemble", Stored("capsule.toml"), "--out", PathTo("out")).Exits(0);
        Assert.Matches("(?s)begun with another fit.*2 of 2", outcome.Messages);
        Assert.Contains("missed the tolerance: 2.", outcome.Output);
    }

    [Fact]
    public void Chains_whose_transmissions_were_not_checked_open_and_are_marked()
    {
        string output = Run("merge", Stored("chains", "format-2"), "--out", PathTo("out")).Exits(0).Output;

        Assert.Contains("An earlier release solved 3 of the chains", output);
        Assert.Equal(["unchecked", "unchecked", "unchecked"], Column("out/chains.csv", "state"));
        Assert.Equal(["0"], Column("out/transmission.csv", "resolved").Distinct());
        string[] stored = [.. File.ReadLines(Stored("chains/chains.csv", "format-2")).Skip(1)];
        Assert.Equal(stored.Select(row => row.Split(',')[4]), Column("out/chains.csv", "to_last_along"));
    }

    [Fact]
    public void Chains_of_both_rules_are_told_apart_after_a_resumed_run()
    {
        Copy("chains", "format-2");
        Save("out/particles.bin", File.ReadAllBytes(PathTo("out/particles.bin"))[..^5]);

        string output = Run("ensemble", Stored("chains.toml", "format-2"), "--out", PathTo("out")).Exits(0).Output;

        Assert.Contains("An earlier release solved 2 of the chains", output);
        Assert.Equal(["unchecked", "unchecked", "solved"], Column("out/chains.csv", "state"));
    }

    private static string Stored(string name, string format = "format-1") =>
        Repository.PathTo("validation", "Tests", "Stored", format, name);

    private string[] Column(string file, string title)
    {
        string[][] rows = [.. ReadBack(file).TrimEnd().Split('\n').Select(row => row.Split(','))];
        int place = Array.IndexOf(rows[0], title);
        return [.. rows.Skip(1).Select(row => row[place])];
    }

    private void Copy(string folder, string format)
    {
        Save("out/study.json", File.ReadAllText(Stored($"{folder}/study.json", format)));
        Save("out/particles.bin", File.ReadAllBytes(Stored($"{folder}/particles.bin", format)));
    }

    private void HasTheSummaryOf(string format)
    {
        string stored = File.ReadAllText(Stored("ensemble/summary.json", format));
        Assert.Empty(new GoldenComparer(_ => new(1e-12, 1e-9)).Mismatches(stored, ReadBack("out/summary.json")).Rows);
    }
}
