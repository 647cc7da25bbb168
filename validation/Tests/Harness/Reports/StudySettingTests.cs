using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>A study's report says what was computed.</summary>
public class StudySettingTests : Scratch
{
    private const string InSilver =
        "shape.semi_axes = [4, 4, 5]\n[ensemble]\nparticles = 2\nmax_residual = 9\n"
        + "material = 'silver'\nmedium = 1.47\n";

    [Fact]
    public void It_names_the_material_the_medium_and_the_roughness_with_units() =>
        Page.HasInOrder(
            @"Material: silver \(.*Medium: the index 1.47.*Wavelengths: 400 to 900 nm in vacuum, in steps of 2 nm.*"
                + "4 random bumps on each particle, of height 0.2 ± 0.1 nm and angular width 0.7 ± 0.3",
            Run("ensemble", Save("study.toml", InSilver), "--out", PathTo("out")).Exits(0).Output
        );

    [Theory]
    [InlineData("", "bumps = 0", "none.")]
    [InlineData("scale = 0.5", "bumps = 1", "1 random bump .* shape units .*; with the heights times a scale of 0.5.")]
    [InlineData("", "gaussian_sphere = { deviation = 0.1 }", "a Gaussian .* of 0.1 and weights l.-4 from l = 2 to 10.")]
    public void The_roughness_is_as_the_file_has_it(string shape, string ensemble, string words)
    {
        var document = TomlDocument.Parse($"[shape]\n{shape}\n[ensemble]\n{ensemble}", "study.toml");
        var setting = StudySetting.Of(StudyFile.From(document, Note.Ignore));
        Assert.Matches($"^{words}$", setting.Single(entry => entry.Term == "Roughness").Text);
    }

    [Fact]
    public void A_folder_that_has_no_names_says_so_and_takes_them_from_the_file()
    {
        string file = Save("study.toml", InSilver);
        Run("prepare", file, "--shards", "1", "--out", PathTo("out")).Exits(0);
        const string record = "out/shards/0/study.json";
        Save(record, Regex.Replace(ReadBack(record), @",\s*""materials"": \{[^}]*\}", ""));
        File.Delete(PathTo("out/shards/0/particles.bin"));

        Assert.Contains("Material: silver", Run("ensemble", file, "--out", PathTo("out/shards/0")).Exits(0).Output);
        Assert.Contains(
            "Material: not recorded",
            Run("merge", PathTo("out/shards/0"), "--out", PathTo("all")).Exits(0).Output
        );
    }
}
