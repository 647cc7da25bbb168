namespace SurfaceModes.Tests;

/// <summary>One folder belongs to one study, and a journal to one folder.</summary>
public class FolderTests : Scratch
{
    private const string Prolate = "shape.semi_axes = [1, 1, 1.3]\n[ensemble]\nparticles = 4\ndegree = 3\n";
    private const string Oblate = "shape.semi_axes = [1, 1, 0.7]\n[ensemble]\nparticles = 4\ndegree = 3\n";
    private const string Lit = Prolate + "wavelengths = { from = 500, to = 510 }\n";
    private const string Auto = "[ensemble]\nparticles = 4\nmethod = 'auto'\nmaterial = 'gold'\n";

    [Fact]
    public void Of_two_studies_that_start_together_one_gets_the_folder_and_keeps_it()
    {
        string[] files = [Save("a.toml", Prolate), Save("b.toml", Oblate)];
        string[] alone = [.. files.Select(file => Run("ensemble", file, "--out", file + ".out").Exits(0).Output)];
        for (int attempt = 0; attempt < 20; attempt++)
        {
            string folder = PathTo(Invariant($"race-{attempt}"));
            using var start = new Barrier(2);
            var outcomes = new Outcome[2];
            Thread[] threads =
            [
                .. files.Select((file, i) => new Thread(() => outcomes[i] = Start(start, file, folder))),
            ];
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());

            int winner = Assert.Single([0, 1], i => outcomes[i].ExitCode == 0);
            Assert.Equal(alone[winner], outcomes[winner].Output);
            Run("ensemble", files[1 - winner], "--out", folder).IsRefusal("another study");
        }
    }

    [Fact]
    public void A_folder_in_use_is_refused_to_a_run_and_to_a_merge()
    {
        using var open = ResultFolder.Open(PathTo("out"), StudyOf(Prolate), Shard.Whole);
        Ensemble(Prolate, "out").IsRefusal("another run is using it");
        Run("merge", PathTo("out"), "--out", PathTo("merged")).IsRefusal("another run is using it");
    }

    [Theory]
    [InlineData(Oblate, "0/2")]
    [InlineData(Prolate + "seed = 2", "0/2")]
    [InlineData(Prolate, "0/3")]
    public void Another_journal_is_refused_and_kept(string other, string shard)
    {
        Assert.All(["0", "1"], index => Ensemble(Prolate, index, "--shard", index + "/2").Exits(0));
        Ensemble(other, "other", "--shard", shard).Exits(0);
        byte[] journal = JournalIn("other");
        Save("0/particles.bin", journal);
        Ensemble(Prolate, "0", "--shard", "0/2").IsRefusal("results of another study or shard");
        Run("merge", PathTo("0"), PathTo("1"), "--out", PathTo("merged")).IsRefusal("results of another study");
        Assert.Equal(journal, JournalIn("0"));
        Assert.False(Directory.Exists(PathTo("merged")));
    }

    [Fact]
    public void Records_of_another_study_under_the_right_name_are_solved_again()
    {
        string own = Ensemble(Prolate, "out").Output;
        Ensemble(Oblate, "other").Exits(0);
        Save(
            "out/particles.bin",
            [.. JournalIn("out")[..JournalName.Length], .. JournalIn("other")[JournalName.Length..]]
        );
        Assert.Equal(own, Ensemble(Prolate, "out").Exits(0).Output);
    }

    [Theory]
    [InlineData(17, 0)]
    [InlineData(17, 99)]
    [InlineData(40, 0)]
    public void A_journal_that_was_cut_off_in_its_name_starts_again(int kept, int zeros)
    {
        Ensemble(Prolate, "out").Exits(0);
        byte[] whole = JournalIn("out");
        Save("out/particles.bin", [.. whole[..kept], .. new byte[zeros]]);
        Ensemble(Prolate, "out").Exits(0);
        Assert.Equal(whole, JournalIn("out"));
    }

    [Fact]
    public void What_follows_the_last_sound_record_is_cut_off()
    {
        Ensemble(Prolate, "out").Exits(0);
        byte[] whole = JournalIn("out");
        Save("out/particles.bin", [.. whole, .. new byte[999]]);
        Ensemble(Prolate, "out").Exits(0);
        Assert.Equal(whole, JournalIn("out"));
    }

    [Fact]
    public void A_claim_that_was_never_finished_is_taken_over()
    {
        Save("out/study.json", "");
        Save("out/particles.bin", "");
        Ensemble(Prolate, "out").Exits(0);
    }

    [Theory]
    [InlineData("particles.bin", Prolate, true)]
    [InlineData("spectrum.csv", Prolate, false)]
    [InlineData("spectrum.csv", Lit + "material = 'gold'", true)]
    public void A_file_that_the_study_would_replace_is_kept(string name, string study, bool refused)
    {
        Save("out/" + name, "mine");
        Ensemble(study, "out").Exits(refused ? 2 : 0);
        Assert.Equal("mine", ReadBack("out/" + name));
        Assert.Equal(refused, Directory.GetFiles(PathTo("out")).Length == 1);
    }

    [Theory]
    [InlineData(Prolate, Prolate, true)]
    [InlineData(Prolate, Oblate, false)]
    [InlineData(Prolate, Prolate + "random_fields = 2", false)]
    [InlineData(Prolate, Prolate + "sweep = { scales = 1, share = 1, shift = 1, angle = 1 }", false)]
    [InlineData(Prolate, Lit + "material = 'gold'", false)]
    [InlineData(Auto + "medium = 1.33", Auto + "medium = 1.33", true)]
    [InlineData(Auto + "medium = 1.33", Auto + "medium = 1.335", false)]
    [InlineData(Lit + "material = 'gold'", Lit + "material = 'gold'", true)]
    [InlineData(Lit + "material = 'gold'", Lit + "material = 'gold'\nmedium = 1.001", false)]
    public void A_journal_of_format_1_must_hold_its_studys_first_particle(string study, string other, bool isOwn)
    {
        SaveUnnamed(StudyOf(study), StudyOf(other));
        Assert.Contains(isOwn ? "1 of 4" : "results of another study", Ensemble(study, "out").Messages);
    }

    // One degree must agree to a millionth. Auto may differ by a thousandth, and by twice its estimate.
    [Theory]
    [InlineData(Lit + "material = 'gold'", 0.9e-6, false)]
    [InlineData(Lit + "material = 'gold'", 1.1e-6, true)]
    [InlineData(Auto, 0.5e-3, false)]
    [InlineData(Auto, 4e-3, true)]
    public void A_stored_particle_may_differ_by_what_its_method_allows(string text, double change, bool refused)
    {
        var study = StudyOf(text);
        var first = new ParticleSolver(study).Solve(0);
        var changed = first with { CrossSections = [.. first.CrossSections.Select(each => (1 + change) * each)] };
        var refusal = Record.Exception(() => UnnamedResults.Checked([Journal.Encode(changed)], study, "f").ToList());
        Assert.Equal(refused, refusal is InputException);
    }

    // The second particle is another's. It is looked at only if the first is too rough to tell.
    [Theory]
    [InlineData(0.9e-3, false)]
    [InlineData(1.1e-3, true)]
    public void A_rough_first_particle_does_not_vouch_for_the_rest(double estimate, bool refused)
    {
        var study = StudyOf(Auto);
        var first = new ParticleSolver(study).Solve(0) with { ErrorEstimate = estimate };
        byte[][] results = [Journal.Encode(first), Journal.Encode(first with { Index = 1 })];
        var refusal = Record.Exception(() => UnnamedResults.Checked(results, study, "f").ToList());
        Assert.Equal(refused, refusal is InputException);
    }

    [Fact]
    public void A_named_journal_and_an_unnamed_one_do_not_pass_for_each_other()
    {
        Ensemble(Prolate, "named").Exits(0);
        byte[] named = JournalIn("named");
        SaveUnnamed(StudyOf(Prolate), StudyOf(Prolate));
        Save("named/particles.bin", JournalIn("out"));
        Save("out/particles.bin", named);
        Assert.All(["named", "out"], folder => Ensemble(Prolate, folder).IsRefusal("results of another study"));
    }

    // A radius that is 1% larger makes the volume 3% larger.
    [Theory]
    [InlineData(1.01, 0.031, 4, true)]
    [InlineData(1.01, 0.029, 4, false)]
    [InlineData(1.01, 0.031, 5, false)]
    [InlineData(1.033, 0.5, 4, true)]
    [InlineData(1.034, 0.5, 4, false)]
    public void Two_fits_are_of_one_mesh_if_they_are_within_the_stored_error(
        double radius,
        double error,
        int particles,
        bool same
    )
    {
        Study Ball(double size, int count) =>
            StudyOf(Invariant($"shape.semi_axes = [{size}, {size}, {size}]\nensemble.particles = {count}"));
        var stored = Ball(1, 4) with { FitError = error };
        Assert.Equal(same, UnnamedResults.IsOnSameMesh(stored, Ball(radius, particles) with { FitError = 1 }));
        Assert.False(UnnamedResults.IsOnSameMesh(stored, Ball(radius, particles)));
    }

    [Fact]
    public void A_merge_that_was_cut_off_goes_on_and_leaves_nothing_behind()
    {
        Assert.All(["0", "1", "2"], index => Ensemble(Prolate, index, "--shard", index + "/3").Exits(0));
        Ensemble(Prolate, "out").Exits(0);
        byte[] whole = JournalIn("out");
        Save("out/particles.bin", whole[..(whole.Length / 2)]);
        Run("merge", PathTo("2"), PathTo("0"), PathTo("1"), "--out", PathTo("out")).Exits(0);
        Assert.Equal(whole, JournalIn("out"));
        Assert.Empty(Directory.GetFiles(PathTo("out"), "*.partial"));
    }

    [Fact]
    public void Prepare_claims_every_folder_or_none()
    {
        Outcome Prepare(string study, string count) =>
            Run("prepare", Save("study.toml", study), "--shards", count, "--out", PathTo("out"));
        Prepare(Prolate + "material = 'glod'", "2").IsRefusal("'gold'");
        Prepare(Prolate, "0").IsRefusal("--shards");
        Assert.False(Directory.Exists(PathTo("out")));

        Prepare(Prolate, "2").Exits(0);
        Prepare(Oblate, "2").IsRefusal("another study");
        Prepare(Prolate, "3").IsRefusal("shard 0/2");
        Assert.False(Directory.Exists(PathTo("out/shards/2")));
        Ensemble(Oblate, "out/shards/1", "--shard", "1/2").IsRefusal("another study");
        Ensemble(Prolate, "out/shards/1", "--shard", "1/2").Exits(0);
        Prepare(Prolate, "2").Exits(0);
    }

    [Theory]
    [InlineData(Lit + "material = 'gold'\nmax_residual = 1e-9", "0/1", "no spectrum.csv of their mean. The filter")]
    [InlineData(Prolate + "height = { mean = -9, deviation = 0 }", "0/1", "no statistics. Every particle .* radius")]
    [InlineData(Prolate, "5/6", "no statistics. This shard has no particles")]
    public void A_study_that_accepts_no_case_says_so_and_why(string study, string shard, string said)
    {
        var outcome = Ensemble(study, "out", "--shard", shard).Exits(0);
        string[] places = [outcome.Output, outcome.Messages, ReadBack("out/report.html")];
        Assert.All(places, text => Assert.Matches("No case was accepted, so there are .*" + said, text));
        Assert.False(File.Exists(PathTo("out/spectrum.csv")));
    }

    // The solver's own estimate on this ball is under 1e-4.
    [Theory]
    [InlineData(0.8e-2, false)]
    [InlineData(1.01e-2, true)]
    public void A_particle_is_flagged_for_the_error_of_the_fit_too(double fitError, bool flagged)
    {
        var study = StudyOf("ensemble = { bumps = 0, method = 'auto', tolerance = 1e-2 }") with { FitError = fitError };
        var result = new ParticleSolver(study).Solve(0);
        Assert.Equal(flagged, result.Flagged);
        Assert.InRange(result.ErrorEstimate, fitError, fitError + 1e-4);
    }

    [Theory]
    [InlineData(0.89, true)]
    [InlineData(0.91, false)]
    public void The_solver_makes_up_for_a_fit_that_leaves_it_room(double share, bool goesOn)
    {
        const double tolerance = 1e-4;
        var study = StudyOf("ensemble = { method = 'auto', tolerance = 1e-4 }");

        // A particle whose own estimate leaves no room for either fit.
        int index = Enumerable
            .Range(0, 20)
            .First(i => new ParticleSolver(study).Solve(i).ErrorEstimate / tolerance is > 0.2 and < 1);
        var onMesh = study with { FitError = share * tolerance };
        Assert.Equal(!goesOn, new ParticleSolver(onMesh).Solve(index).Flagged);
    }

    [Fact]
    public void The_fits_error_of_a_study_covers_its_materials_permittivities()
    {
        OutputFile.Write(PathTo("m.obj"), writer =>
            MeshWriter.For("m.obj")(TriangleMesh.Of(Particles.FourBumps, 320), writer)
        );
        double? Error(string keys) =>
            StudyFile
                .From(TomlDocument.Read(Save("s.toml", "shape.mesh = 'm.obj'\n[ensemble]\n" + keys)), _ => { })
                .FitError;
        Assert.True(Error("material = 'eps=-2.261+0.001i'") > 2 * Error(""));
    }

    private static Outcome Start(Barrier start, string file, string folder)
    {
        start.SignalAndWait();
        return Run("ensemble", file, "--out", folder);
    }

    private static Study StudyOf(string text) => StudyFile.From(TomlDocument.Parse(text, "study.toml"), _ => { });

    private byte[] JournalIn(string folder) => File.ReadAllBytes(PathTo(folder + "/particles.bin"));

    private void SaveUnnamed(Study study, Study solved)
    {
        var manifest = new Manifest(1, Shard.Whole, study);
        Save("out/study.json", Json.Write(manifest));
        Save("out/particles.bin", new Journal(manifest).RecordOf(Journal.Encode(new ParticleSolver(solved).Solve(0))));
    }

    private Outcome Ensemble(string study, string folder, params string[] options) =>
        Run(["ensemble", Save("study.toml", study), "--out", PathTo(folder), .. options]);
}
