using System.Text.Json;

namespace SurfaceModes.Tests;

/// <summary>A request says all that a solver needs, and a right answer to it passes.</summary>
public class ProtocolTests : Scratch
{
    [Theory]
    [InlineData("four-bumps", "180,320,720")]
    [InlineData("emitter-by-sphere", "320,500,720")]
    [InlineData("electron-by-sphere", "180,320,500")]
    public void A_solver_that_reads_only_the_request_passes(string name, string triangles) =>
        Certify(name, triangles, "solve").Exits(0);

    [Theory]
    [InlineData("substrate", "shape.semi_axes = [1, 1, 1]\nsubstrate = { height = -1.2, permittivity = 12 }")]
    [InlineData("bodies", "bodies = [{}, { semi_axes = [0.6, 0.6, 0.6], permittivity = 12 }]")]
    public void Bodies_and_a_substrate_pass_only_if_they_are_read(string key, string particle)
    {
        string path = Save("own.toml", particle);

        Certify(path, "180,360,640", "solve").Exits(0);
        Certify(path, "180,360,640", "ignore", key).Exits(1);
    }

    [Fact]
    public void Meshes_that_are_too_coarse_get_finer_ones_to_try() =>
        Assert.Contains("--triangles 180,320,720,1280", Certify("sphere", "80,180,320", "solve").Exits(1).Output);

    [Fact]
    public void A_lone_body_has_no_further_key_and_its_request_is_in_a_file_too()
    {
        Assert.Contains("unsupported: the same", Certify("sphere", "20", "compare").Output);

        string mesh = JsonSerializer.Serialize(Path.GetFullPath(PathTo("out/meshes/sphere/20.obj")));
        Assert.Equal(
            $$"""{"format":1,"case":"sphere","mesh":{{mesh}},"unknowns":20,"permittivities":[[4,0],[-2,0.3]],"""
                + "\"wanted\":[\"polarizability\",\"resonances\"]}\n",
            ReadBack("out/meshes/sphere/20.json")
        );
    }

    [Theory]
    [InlineData("electron-by-sphere", "\"electron\":{\"at\":[0.9,1.2],\"q\":0.4}")]
    [InlineData("emitter-by-rod", "\"emitter\":{\"at\":[13,0,15]}")]
    [InlineData("unit-cube", "\"permittivities\":[[0,0]],\"wanted\":[\"polarizability\"]")]
    public void A_request_has_what_its_case_file_says(string name, string part)
    {
        var question = new Question(CaseLibrary.BuiltIn(name));
        Assert.Contains(part, SolverRequest.Of(question, question.Case.Particle.Mesh(80), "80.obj").ToJsonString());
    }

    [Theory]
    [InlineData("emitter-by-rod", true)]
    [InlineData("emitter-by-sphere", false)]
    public void Entries_that_have_no_reference_are_listed(string name, bool lacksSome) =>
        Assert.Equal(
            lacksSome,
            Certify(name, "80", "solve").Output.Contains("off the diagonal", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("coated-ellipsoid")]
    [InlineData("trimer")]
    [InlineData("rough-chain")]
    public void The_bodies_of_a_case_are_refined_alike_on_three_meshes(string name)
    {
        var meshes = MeshedCase.Of([CaseLibrary.BuiltIn(name)], triangles: null)[0].Meshes;

        Assert.Equal(3, meshes.Length);
        Assert.InRange(meshes[^1].Triangles.Count, 1000, 6000);
        Assert.All(meshes, mesh =>
        {
            int[] counts = [.. mesh.Surfaces?.Select(surface => surface.Count) ?? []];
            Assert.InRange(counts.Max(), counts.Min(), 1.15 * counts.Min());
        });
    }

    [Fact]
    public void A_conductor_is_spelt_as_text()
    {
        string path = Save("own.toml", "bodies = [{}, { position = [4, 0, 0], permittivity = inf }]");
        Certify(path, "40", "compare");
        Assert.Contains(
            """{"first_triangle":20,"triangles":20,"permittivity":"inf","inside":null}]""",
            ReadBack("out/meshes/own/40.json")
        );
    }

    [Fact]
    public void With_no_case_named_the_starters_are_asked()
    {
        Run("certify", "--solver", StandInSolver.Command("compare"), "--out", PathTo("out")).Exits(1);

        var certificate = Certificate.Read(PathTo("out/certificate.json"));
        Assert.Equal(GradedCases.Starters, certificate.Unsupported.Select(declined => declined.Name));
        Assert.True(File.Exists(PathTo("out/meshes/dented-sphere/320.obj")));
    }

    [Theory]
    [InlineData("--solver no-such-program-here", "'no-such-program-here' cannot be started")]
    [InlineData("--solver x --results r.csv", "--results")]
    [InlineData("--solver x --timeout 0", "--timeout")]
    [InlineData("--solver x --triangles 320,320", "different counts")]
    [InlineData("--solver x --triangles 19", "from 20")]
    [InlineData("--solver x --only triaxial", "no such case")]
    [InlineData("--timeout 5", "--solver")]
    [InlineData("--triangles 320", "--solver")]
    public void Bad_options_are_refused(string options, string cause) =>
        Run(["certify", "sphere", .. options.Split(' '), "--out", PathTo("out")]).IsRefusal(cause);

    [Theory]
    [InlineData("bodies = [{ material = 'gold' }]")]
    [InlineData("shape.semi_axes = [1, 1, 1]\nsubstrate = { height = -2, material = 'gold' }")]
    public void A_material_is_refused(string particle) =>
        Certify(Save("own.toml", particle), "80", "solve").IsRefusal("Replace each 'material'");

    [Fact]
    public void A_case_with_two_sources_is_refused()
    {
        static string Check(int height) =>
            Invariant($"[[checks]]\nquantity = 'emitter'\neps = 4\nat = [0, 0, {height}]\nreference = 'sphere'\n")
            + "method = 'boundary'\ndegrees = [1, 2, 3]\ntolerance = 1e-3\n";
        string path = Save("own.toml", $"title = 'T'\nsource = 'S'\nshape.semi_axes = [1, 1, 1]\n{Check(2)}{Check(3)}");

        Certify(path, "80", "solve").IsRefusal("a request has one source");
    }

    [Theory]
    [InlineData("python3  mine.py ", "python3|mine.py")]
    [InlineData("\"C:\\My Tools\\py.exe\" a\\b.py", "C:\\My Tools\\py.exe|a\\b.py")]
    [InlineData("m -batch \"run('a b')\" '' --x='1 2'", "m|-batch|run('a b')||--x=1 2")]
    [InlineData("a $HOME; b > c", "a|$HOME;|b|>|c")]
    public void A_command_is_split_at_blanks_outside_quotes(string command, string words) =>
        Assert.Equal(words.Split('|'), CommandWords.Of(command));

    [Theory]
    [InlineData("python3 'mine.py", "not closed")]
    [InlineData(" ", "no program")]
    [InlineData("'' a", "no program")]
    public void A_broken_command_is_refused(string command, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => CommandWords.Of(command)).Message);

    private Outcome Certify(string name, string triangles, params string[] behaviour)
    {
        string[] options = ["--triangles", triangles, "--tolerance", "0.05", "--out", PathTo("out")];
        return Run(["certify", name, "--solver", StandInSolver.Command(behaviour), .. options]);
    }
}
