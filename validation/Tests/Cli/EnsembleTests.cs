using System.Text.Json;
using SurfaceModes.Cli;

namespace SurfaceModes.Tests;

public class EnsembleTests : Scratch
{
    private const string Study = "shape.semi_axes = [1, 1, 1.2]\n[ensemble]\nparticles = 11\nrandom_fields = 3\n";

    [Fact]
    public void Threads_and_shards_change_nothing()
    {
        Ensemble(Study, "one", "--threads", "1").Exits(0);
        Ensemble(Study, "four", "--threads", "4").Exits(0);
        Assert.All(["0", "1", "2"], index => Ensemble(Study, index, "--shard", index + "/3").Exits(0));
        Merge("2", "0", "1").Exits(0);
        Assert.All(["four", "merged"], folder => Assert.Equal(Outputs("one"), Outputs(folder)));
    }

    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.37, false)]
    [InlineData(0.61, true)]
    public void A_run_that_was_cut_off_resumes_to_the_same_result(double kept, bool garbage)
    {
        Ensemble(Study, "out").Exits(0);
        string[] whole = Outputs("out");
        byte[] journal = File.ReadAllBytes(PathTo("out/particles.bin"));
        Save("out/particles.bin", [.. journal[..(int)(kept * journal.Length)], .. new byte[garbage ? 5000 : 0]]);
        File.Delete(PathTo("out/summary.json"));
        Assert.Equal(
            kept > 0,
            Ensemble("# saved again\n" + Study, "out").Exits(0).Messages.Contains("Resuming", StringComparison.Ordinal)
        );
        Assert.Equal(whole, Outputs("out"));
    }

    [Fact]
    public void A_folder_of_other_results_is_refused_and_kept()
    {
        Ensemble(Study, "out").Exits(0);
        string[] before = Outputs("out");
        Ensemble(Study + "seed = 2", "out").IsRefusal("another study");
        Ensemble(Study, "out", "--shard", "0/2").IsRefusal("0/1");
        Assert.Equal(before, Outputs("out"));
        Save("foreign/summary.json", "mine");
        Ensemble(Study, "foreign").IsRefusal("summary.json");
    }

    [Fact]
    public void Merge_names_the_shard_that_is_wrong()
    {
        Assert.All(["0", "1"], index => Ensemble(Study, index, "--shard", index + "/2").Exits(0));
        Ensemble(Study + "seed = 2", "other", "--shard", "1/2").Exits(0);
        Ensemble(Study, "third", "--shard", "1/3").Exits(0);
        Merge("0").IsRefusal("Missing", "1/2");
        Merge("0", "1", "1").IsRefusal("1/2 is repeated");
        Merge("0", "other").IsRefusal("other", "different studies");
        Merge("0", "third").IsRefusal("third", "1/3");
        Merge("0", "absent").IsRefusal("absent");
        Save("1/particles.bin", File.ReadAllBytes(PathTo("1/particles.bin"))[..^1]);
        Merge("0", "1").IsRefusal("1/2 is unfinished", "4 of 5");
        Assert.False(Directory.Exists(PathTo("merged")));
    }

    [Fact]
    public void The_summary_is_that_of_the_CSV_and_a_particle_comes_back_as_a_shape()
    {
        Ensemble(Study, "out").Exits(0);
        double[][] rows = CsvNumbers.Of(File.ReadAllText(PathTo("out/resonances.csv")));
        double[][] largest = [.. rows.Where(row => row[5] == 1 && row[6] == 1)];
        Assert.Equal(
            (33, largest.Length),
            (SummaryOf("out").GetProperty("cases").GetInt32(), SummaryOf("out").GetProperty("accepted").GetInt32())
        );
        Near.Relative(
            largest.Average(row => row[2]),
            SummaryOf("out").GetProperty("largest").GetProperty("eps").GetProperty("mean").GetDouble(),
            1e-13
        );

        double[] last = rows[^1];
        var response = ProjectionMethod.Solve(
            ParticleFile
                .From(TomlDocument.Parse(Run("particle", PathTo("study.toml"), "10").Exits(0).Output, ""))
                .Shape!,
            7
        );
        Vector3D field = new(last[12], last[13], last[14]);
        Near.Relative(last[2], response.Peaks(field)[^1].Permittivity, 1e-8);
        Near.Relative(last[9], response.Excite(new(last[2], 0.01), Excitation.Uniform(field)).Residuals().E2, 1e-5);
    }

    [Fact]
    public void Auto_flags_what_misses_the_tolerance_and_leaves_out_only_invalid_shapes()
    {
        Ensemble(
                "[ensemble]\nparticles = 12\nmethod = \"auto\"\ndegree = 7\ntolerance = 0.01\nheight = { "
                    + "mean = -0.2, deviation = 0.3 }",
                "out"
            )
            .Exits(0);
        var summary = SummaryOf("out");
        int invalid = summary.GetProperty("left_out").GetArrayLength();
        Assert.Contains("radius to zero", summary.GetProperty("left_out")[0].GetProperty("reason").GetString());
        Assert.Equal(12 - invalid, summary.GetProperty("accepted").GetInt32());
        Assert.InRange(summary.GetProperty("flagged").GetInt32(), 1, 11 - invalid);
        Assert.NotEqual(
            summary.GetProperty("largest").GetRawText(),
            summary.GetProperty("largest_unflagged").GetRawText()
        );
    }

    [Fact]
    public void A_sweep_finds_the_largest_roughness_within_the_bounds()
    {
        Ensemble(
                "shape.semi_axes = [1, 1, 1.2]\n[ensemble]\nparticles = 20\nsweep = { scales = [1, 0, "
                    + "0.002], share = 1, shift = 0.02, angle = 0.1 }",
                "out"
            )
            .Exits(0);
        Assert.Equal(0.002, SummaryOf("out").GetProperty("sweep").GetProperty("largest_scale").GetDouble());
    }

    [Fact]
    public void The_shapes_scale_is_the_roughness()
    {
        Ensemble("[shape]\nsemi_axes = [1, 1, 1.2]\nscale = 0\n[ensemble]\nparticles = 3", "out").Exits(0);
        Near.Absolute(
            new Ellipsoid(new(1, 1, 1.2)).Modes[2].Permittivity,
            SummaryOf("out").GetProperty("largest").GetProperty("eps").GetProperty("mean").GetDouble(),
            1e-4
        );
    }

    [Fact]
    public void A_study_that_accepts_nothing_has_no_means()
    {
        Ensemble(Study + "max_residual = 1e-9", "out").Exits(0);
        Assert.Equal(
            JsonValueKind.Null,
            SummaryOf("out").GetProperty("largest").GetProperty("eps").GetProperty("mean").ValueKind
        );
    }

    [Theory]
    [InlineData("[shape]", "[ensemble]")]
    [InlineData("[ensemble]\nparticle = 5", "Did you mean 'particles'")]
    [InlineData("[ensemble]\nparticles = 1e9", "from 1 to 10000000")]
    [InlineData("[ensemble]\nfield = [0, 0, 1]\nrandom_fields = 2", "Remove one")]
    [InlineData("[ensemble]\ntolerance = 1e-3", "auto")]
    [InlineData("[ensemble]\nwidth = { mean = 0.7, deviation = -1 }", "negative")]
    public void A_bad_study_is_refused(string text, string cause) =>
        Ensemble(text, "out").IsRefusal("study.toml", cause);

    [Theory]
    [InlineData("--shard", "2/2")]
    [InlineData("--shard", "1")]
    [InlineData("--threads", "0")]
    public void A_bad_option_is_refused(string option, string value) =>
        Ensemble(Study, "out", option, value).IsRefusal(option);

    [Theory]
    [InlineData(true, "\r30 of 100 particles, 0:01:10 left")]
    [InlineData(false, "")]
    public void A_terminal_sees_the_time_left(bool interactive, string shown)
    {
        using StringWriter messages = new();
        var clock = new SetClock();
        var progress = new Progress(new(TextWriter.Null, messages, interactive), clock);
        progress.Report(0, 100);
        clock.Seconds = 30;
        progress.Report(30, 100);
        Assert.Equal(shown, messages.ToString().TrimEnd());
    }

    private Outcome Ensemble(string study, string folder, params string[] options) =>
        Run(["ensemble", Save("study.toml", study), "--out", PathTo(folder), .. options]);

    private Outcome Merge(params string[] folders) =>
        Run(["merge", .. folders.Select(PathTo), "--out", PathTo("merged")]);

    private string[] Outputs(string folder) =>
        [.. EnsembleOutput.FileNames.Select(name => File.ReadAllText(PathTo($"{folder}/{name}")))];

    private JsonElement SummaryOf(string folder) =>
        JsonElement.Parse(File.ReadAllText(PathTo(folder + "/summary.json")));
}
