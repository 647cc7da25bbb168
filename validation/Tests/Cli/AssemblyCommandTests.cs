using System.Globalization;
using System.Text.Json;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>Every command, on assemblies.</summary>
public class AssemblyCommandTests : Scratch
{
    private const string Second = "position = [0, 0, 2.5]\n";
    private const string Core = "semi_axes = [0.8, 0.8, 0.8]\npermittivity = 2.1\n";

    [Fact]
    public void Solve_keeps_its_keys_and_adds_a_row_of_dipoles_for_each_body()
    {
        string file = File("", Second + Ball(0.5));
        var json = Run("solve", file, "--eps", "4", "--eps", "-2+0.3i", "--drive", "1", "--field", "3,0,4", "--json")
            .Exits(0)
            .Json;
        Assert.Equal(
            [
                "format",
                "method",
                "degree",
                "volume",
                "error_estimate",
                "modes_listed",
                "modes",
                "polarizability",
                "dipoles",
            ],
            json.EnumerateObject().Select(entry => entry.Name)
        );

        var entry = json.GetProperty("dipoles")[1];
        var exact = new SphereRow(Particle.Read(file)).Dipoles(Particles.Lossy, new(1, new(0.6, 0, 0.8))).ToList();
        Assert.Equal((0.3, 2), (entry.GetProperty("eps")[1].GetDouble(), entry.GetProperty("re").GetArrayLength()));
        Near.Relative(exact[0].X.Real, entry.GetProperty("re")[0][0].GetDouble(), 1e-8);
        Near.Relative(exact[1].Z.Imaginary, entry.GetProperty("im")[1][2].GetDouble(), 1e-8);
    }

    // The built-in sphere has a radius of 2.5, and α = 4πa³(ε − 1)/(ε + 2).
    [Fact]
    public void A_lone_body_s_dipole_is_its_tensor_s() =>
        Assert.Matches(
            @"dipoles at eps = 4, with the field \(0, 0, 1\) on body 0\n.*\n  0 +0 +0 +98.17477",
            Run("solve", "sphere", "--eps", "4", "--drive", "0").Exits(0).Output
        );

    [Fact]
    public void Without_modes_it_says_so_and_gives_the_rest()
    {
        string[] solve = ["solve", File("", Core), "--eps", "4"];
        Assert.Matches(
            "There are no modes, since the bodies are of unequal materials.\n\npolarizability",
            Run(solve).Exits(0).Output
        );
        var json = Run([.. solve, "--json"]).Json;
        Assert.Equal(
            ("none", 0),
            (json.GetProperty("modes_listed").GetString(), json.GetProperty("modes").GetArrayLength())
        );
        Assert.Contains("unequal", json.GetProperty("no_modes").GetString());
    }

    [Fact]
    public void Bodies_with_their_own_permittivities_need_no_eps_and_ignore_none_in_silence()
    {
        string file = File("permittivity = 4", Core);
        var tensor = Run("solve", file, "--json").Exits(0).Json.GetProperty("polarizability")[0];
        Assert.Equal(JsonValueKind.Null, tensor.GetProperty("eps").ValueKind);
        Near.Relative(
            new CoatedEllipsoid(Particle.Read(file)).Polarizability(7)[0, 0],
            tensor.GetProperty("re")[0][0].GetDouble(),
            1e-9
        );
        Assert.Contains("so --eps changes nothing", Run("solve", file, "--eps", "9").Exits(0).Messages);
    }

    [Theory]
    [InlineData(Second, "--drive 2 --eps 4", "--drive is 2; the bodies count from 0 to 1")]
    [InlineData(Second, "--drive -1 --eps 4", "--drive is -1")]
    [InlineData(Second, "--drive 0", "Add --eps")]
    [InlineData(Second, "--field x --eps 4", "--field goes with --drive")]
    [InlineData(Second, "--method projection", "use auto or revolution or boundary")]
    [InlineData(
        "semi_axes = [1, 2, 3]\nposition = [5, 0, 0]\naxis = [1, 1, 1]",
        "--method revolution",
        "do not share an axis"
    )]
    [InlineData(
        "torus = { major_radius = 3, minor_radius = 1 }\nposition = [0.1, 0, 0]",
        "--method boundary",
        "body 1 is a ring"
    )]
    [InlineData("position = [0, 0, 2]", "--eps 4", "bodies 0 and 1 touch")]
    [InlineData(Second + "material = \"gold\"", "--eps 4", "'gold' has a permittivity only at a wavelength")]
    [InlineData(Second + "material = \"gold\"\npermittivity = 2", "--eps 4", "cannot go with 'material'")]
    [InlineData(Second + "permittivity = \"2-1i\"", "--eps 4", "would amplify")]
    [InlineData(Second + "permittivity = 1e13", "--eps 4", "at most 1e12")]
    [InlineData("postion = [0, 0, 3]", "--eps 4", "position")]
    [InlineData(Second + "axis = [0, 0, 0]", "--eps 4", "'axis' must be a direction")]
    [InlineData("position = [0, 0, 2e6]", "--eps 4", "within a million times")]
    [InlineData(Second + "semi_axes = [5e-5, 5e-5, 5e-5]", "--eps 4", "differ in size")]
    [InlineData("[shape]\nsemi_axes = [1, 1, 2]", "--eps 4", "cannot go with [[bodies]]")]
    [InlineData("[substrate]\nheight = -2", "--eps 4", "no 'permittivity' and no 'material'")]
    [InlineData("[substrate]\nheight = -2\npermittivity = -1", "--eps 4", "'permittivity' is -1")]
    [InlineData("[substrate]\npermittivity = 2", "--eps 4", "body 0 reaches 1 into the substrate")]
    [InlineData(
        "rod = { diameter = 1, length = 1, rounding = 0 }\n" + Second,
        "--eps -2",
        "gives body 1 a contrast of -2"
    )]
    public void What_cannot_be_solved_is_refused(string second, string options, string cause) =>
        Run(["solve", File("", second), .. options.Split(' ')]).IsRefusal(cause);

    [Theory]
    [InlineData("[bodies]\nposition = [0, 0, 1]", "double brackets")]
    [InlineData("bodies = []", "has 0 entries")]
    public void Bodies_must_be_a_list_of_tables(string text, string cause) =>
        Run("solve", Save("bodies.toml", text)).IsRefusal(cause);

    [Theory]
    [InlineData("[[bodies]]\n[ensemble]")]
    [InlineData("[substrate]\nheight = -2\npermittivity = 2\n[ensemble]")]
    public void An_ensemble_ignores_no_table(string text) =>
        Run("ensemble", Save("study.toml", text), "--out", PathTo("out")).IsRefusal("cannot go in an ensemble");

    [Theory]
    [InlineData("material = \"gold\"\n", "material = \"n=1.45\"", null)]
    [InlineData("", "material = \"n=1.45\"", "gold")]
    [InlineData("material = \"gold\"\n", "", "n=1.45")]
    public void A_shell_s_spectrum_has_each_material_over_the_medium(string shell, string core, string? free)
    {
        string[] material = free is null ? [] : ["--material", free];
        string file = File(Ball(10) + shell, Ball(8) + core);
        var run = Run([
                "spectrum",
                file,
                "--medium",
                "1.33",
                "--from",
                "600",
                "--to",
                "700",
                "--step",
                "50",
                .. material,
            ])
            .Exits(0);

        var exactly = new CoatedEllipsoid(
            Assembly(Ball(10), Ball(8) + Invariant($"permittivity = {Math.Pow(1.45 / 1.33, 2)}"))
        );
        Complex alpha = exactly.Polarizability(Material.Find("gold").Permittivity(650) / (1.33 * 1.33))[0, 0];
        double absorption = double.Parse(run.Output.Split('\n')[2].Split(',')[2], CultureInfo.InvariantCulture);
        Near.Relative(2 * Math.PI * 1.33 / 650 * alpha.Imaginary, absorption, 1e-5);
    }

    [Fact]
    public void A_clear_body_over_a_metal_absorbs_and_the_convention_is_told()
    {
        string file = File(Ball(5), "[substrate]\nheight = -6\nmaterial = \"gold\"");
        var run = Run("spectrum", file, "--material", "n=2", "--from", "500", "--to", "500").Exits(0);
        Assert.NotEqual("0", run.Output.Split('\n')[1].Split(',')[2]);
        Assert.Contains("relative to the field just above it", run.Messages);
    }

    [Fact]
    public void Each_wavelength_has_its_own_substrate()
    {
        string file = File(Ball(5), "[substrate]\nheight = -6\nmaterial = \"gold\"");
        string LastRow(string from) =>
            Run("spectrum", file, "--material", "n=2", "--from", from, "--to", "600", "--step", "100", "--degree", "6")
                .Output.Split('\n')[^2];
        Assert.Equal(LastRow("600").Split(',')[..4], LastRow("500").Split(',')[..4]);
    }

    [Fact]
    public void A_core_that_has_no_effect_gets_a_warning() =>
        Assert.Contains(
            "body 1 is of the same material as the body around it",
            Run("solve", File("", Ball(0.5))).Exits(0).Messages
        );

    [Fact]
    public void A_mesh_s_fit_error_grows_in_a_gap()
    {
        Run("export", "sphere", "--triangles", "320", "--out", PathTo("ball.obj")).Exits(0);
        double alone = Particle.ReadMesh(PathTo("ball.obj")).FitError([]);
        Near.Relative(6 * alone, Particle.Read(File("mesh = \"ball.obj\"", "position = [0, 0, 4]")).FitError([]), 0.02);
    }

    [Fact]
    public void Bodies_with_a_material_are_exported_with_no_template()
    {
        string output = Run("export", File("material = \"gold\"", Second), "--out", PathTo("pair.obj")).Exits(0).Output;
        Assert.Contains("replace each 'material'", output);
        Assert.False(Path.Exists(PathTo("pair.results.csv")));
    }

    [Fact]
    public void A_free_body_still_needs_a_material() =>
        Run("spectrum", File("", Core), "--from", "500", "--to", "600").IsRefusal("--material");

    [Fact]
    public void A_map_can_look_into_a_gap()
    {
        string file = File("", "position = [0, 0, 2.1]");
        Run(
                "field",
                file,
                "--eps",
                "-8+1i",
                "--centre",
                "0,0.01,1.05",
                "--width",
                "0.3",
                "--points",
                "3",
                "--out",
                PathTo("map")
            )
            .Exits(0);
        double[] middle =
        [
            .. ReadBack("map/field.csv")
                .Split('\n')[5]
                .Split(',')
                .Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)),
        ];
        var exact = new SphereRow(Particle.Read(file))
            .Fields(new(-8, 1), Vector3D.UnitZ, [new(0, 0.01, 1.05)])
            .Single();
        Near.Each([0, 0.01, 1.05, 0], middle[..4], 1e-15);
        Near.Relative(exact.Z, new Complex(middle[10], middle[11]), Math.Min(1e-6, middle[13]));
    }

    [Theory]
    [InlineData("obj")]
    [InlineData("msh")]
    [InlineData("stl")]
    public void Export_names_each_surface_and_each_reads_back(string ending)
    {
        string file = File("", "semi_axes = [0.5, 0.6, 0.7]\naxis = [1, 0, 0]\npermittivity = 3\nposition = [3, 1, 0]");
        var run = Run("export", file, "--triangles", "2000", "--out", PathTo($"pair.{ending}")).Exits(0);
        Assert.Matches(@"body-1 +3 +the medium", run.Output);
        Assert.DoesNotContain("resonance", ReadBack("pair.results.csv"));
        Near.Relative(
            0.7,
            Particle.ReadMesh(PathTo($"pair.{ending}"), groups: ["body-1"]).Shape!.Radius(Vector3D.UnitX),
            1e-2
        );
    }

    [Fact]
    public void An_exported_mesh_is_closed_and_finest_in_the_gap()
    {
        var particle = Assembly("", "position = [0.67, 1.34, 1.34]");
        var mesh = particle.Mesh(3000);
        var edges = TriangleMesh.HalfEdges(mesh.Triangles).Select(edge => (edge.From, edge.To)).ToHashSet();
        Assert.All(edges, edge => Assert.Contains((edge.To, edge.From), edges));

        var triangles = Enumerable.Range(0, mesh.Triangles.Count).ToList();
        Near.Relative(8 * Math.PI / 3, triangles.Sum(t => mesh.AreaNormal(t).Dot(mesh.Corners(t).A)) / 6, 2e-2);
        int smallest = triangles.MinBy(t => mesh.AreaNormal(t).Length);
        Assert.InRange((mesh.Corners(smallest).A - 1.005 * Particles.Oblique).Length, 0, 0.15);
    }

    [Theory]
    [InlineData("200", 2)]
    [InlineData("4000", 0)]
    public void A_thin_shell_needs_enough_triangles(string triangles, int code) =>
        Run("export", "coated-sphere", "--triangles", triangles, "--out", PathTo("shell.obj")).Exits(code);

    [Theory]
    [InlineData(Second, 2)]
    [InlineData(Core, 1)]
    public void An_added_case_certifies(string second, int checks)
    {
        Run("add", File("", second), "--out", PathTo("new.toml")).Exits(0);
        Assert.Contains(
            Invariant($"PASS: {checks} check"),
            Run("certify", PathTo("new.toml"), "--out", PathTo("report")).Exits(0).Output
        );
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1.01, 1)]
    public void Another_solver_is_graded_on_a_narrow_gap(double bias, int code)
    {
        // The independent program's α_zz of this pair, as a solver of second order would approach it.
        const double exact = 14.762635884315689;
        var rows = ((int[])[1000, 4000, 16000]).Select(size =>
            Invariant($"dimer-0.002,{size},alpha_zz,4,{bias * exact * (1 - 5.0 / size)},0\n")
        );
        string results = Save("results.csv", "case,unknowns,quantity,permittivity,re,im\n" + string.Concat(rows));
        Run("certify", "--results", results, "--out", PathTo("report")).Exits(code);
    }

    private string File(params string[] tables) => Save("bodies.toml", TextOf(tables));
}
