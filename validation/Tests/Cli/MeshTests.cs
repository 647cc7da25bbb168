using System.Text;
using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

public class MeshTests : Scratch
{
    private const string Cube =
        "v -1 -1 -1\nv 1 -1 -1\nv 1 1 -1\nv -1 1 -1\nv -1 -1 1\nv 1 -1 1\nv 1 1 1\nv -1 1 1\n"
        + "f 1 2 3 4\nf 5/1/1 6//1 7/1 8\nf 1 2 6 5 # side\nf 2 3 \\\n 7 6\nf -6 -5 -1 -2\nf 4 1 5 8\n";

    private TriangleMesh Coarse => field ??= TriangleMesh.Of(FourBumps, 720);

    // The resonances are those of a separate numpy program.
    [Theory]
    [InlineData(5120, 1e-3, 1e-2)]
    [InlineData(320, 1e-2, 0.2)]
    public void A_mesh_of_four_bumps_gives_its_resonances_and_says_how_far_off_it_may_be(
        int triangles,
        double tolerance,
        double mostEstimate
    )
    {
        var outcome = Solve(Write("m.stl", TriangleMesh.Of(FourBumps, triangles)), "--json").Exits(0);
        double[] found =
        [
            .. outcome
                .Json.GetProperty("modes")
                .EnumerateArray()
                .Take(3)
                .Select(mode => mode.GetProperty("eps").GetDouble())
                .Order(),
            outcome.Json.GetProperty("volume").GetDouble(),
        ];
        double error = BrightestQuantity.Resonances.Error(
            found,
            [-2.2610867522, -2.0326204261, -1.8900611445, 6.4407849002]
        );
        double estimate = outcome.Json.GetProperty("error_estimate").GetDouble();
        Assert.InRange(error, 0, Math.Min(tolerance, estimate));
        Assert.InRange(estimate, outcome.Json.GetProperty("mesh").GetProperty("fit_error").GetDouble(), mostEstimate);
        Assert.Contains("too coarse", outcome.Messages);
    }

    [Fact]
    public void A_tolerance_that_was_asked_for_and_missed_exits_1() =>
        Solve(Write("m.obj", Coarse), "--tolerance", "1e-6").Exits(1);

    [Fact]
    public void Format_place_unit_orientation_and_repeats_change_nothing()
    {
        var expected = Alpha(Write("m.obj", Coarse));
        var soup = new TriangleMesh(
            [
                .. Coarse
                    .Triangles.SelectMany(t => new[] { t.A, t.B, t.C })
                    .Select((i, k) => (1 + 1e-9 * (k % 5)) * Coarse.Vertices[i]),
                new(99, 99, 99),
            ],
            [
                .. Coarse.Triangles.Select(
                    (_, t) => t % 3 == 0 ? (3 * t, 3 * t + 1, 3 * t + 2) : (3 * t, 3 * t + 2, 3 * t + 1)
                ),
                (0, 1, 2),
                (0, 0, 1),
            ]
        );
        string[] files =
        [
            Write("m.msh", Coarse),
            Write("soup.OBJ", soup),
            Save("binary.stl", BinaryStl(Coarse)),
            Save("modern.msh", ModernGmsh(Coarse)),
            Save(
                "wide.obj",
                Encoding.Unicode.GetBytes('\uFEFF' + File.ReadAllText(PathTo("m.obj")).ReplaceLineEndings("\r\n"))
            ),
        ];
        Assert.All(files, file => Near.Relative(expected, Alpha(file), 2e-6));
        Near.Relative(
            1e-27 * expected,
            Alpha(Write("moved.obj", Mapped(Coarse, vertex => 1e-9 * (vertex + new Vector3D(500, -30, 7))))),
            1e-7
        );
    }

    [Fact]
    public void A_rod_that_points_anywhere_has_its_exact_tensor_in_the_files_axes()
    {
        var rod = Spheroid(5).Transformed(Matrix3D.Rotation(Oblique, 1));
        var fit = Meshes.Fit(Write("rod.obj", TriangleMesh.Of(rod, 3000)));
        Near.Relative(
            Ellipsoid.Of(rod)?.Polarizability(Lossy) ?? default,
            BoundaryMethod.Solve(fit.Shape, 8).Polarizability(Lossy),
            Math.Min(1e-4, fit.EstimateError([Lossy]))
        );
    }

    [Fact]
    public void A_sharp_cube_gets_no_digits_that_it_does_not_have()
    {
        string output = Run(
                "solve",
                Save(
                    "cube.toml",
                    $"shape = {{ mesh = {TomlDocument.Quote(Save("cube.obj", Cube))}, mesh_surface = 'smooth' }}"
                )
            )
            .Exits(0)
            .Output;
        Assert.Contains("sharp edges", output);
        Assert.Matches(@"volume +8\n(?s:.*)\n  -[34] ", output);
    }

    [Fact]
    public void A_study_on_a_mesh_states_the_fits_error()
    {
        Save("cube.obj", Cube);
        string study = Save(
            "study.toml",
            "shape.mesh = \"cube.obj\"\nensemble = { particles = 1, bumps = 0, degree = 3 }"
        );
        Assert.All([Run("ensemble", study, "--out", PathTo("out")), Run("particle", study, "0")], outcome =>
            Assert.Contains("error of up to 2.5e-1", outcome.Exits(0).Output)
        );
        Assert.Contains("\"mesh_fit_error\": 0.25", File.ReadAllText(PathTo("out/summary.json")));
    }

    [Fact]
    public void Noise_is_counted_as_error_and_not_fitted()
    {
        var random = SplitMix64.For(1, 0, 0);
        var fit = Meshes.Fit(
            Write(
                "noisy.obj",
                Mapped(TriangleMesh.Of(Spheroid(1.5), 5120), vertex => (1 + 0.002 * random.Normal()) * vertex)
            )
        );
        Assert.InRange(fit.Degree, 0, 4);
        Near.Relative(
            new Ellipsoid(new(1, 1, 1.5)).Polarizability(Lossy),
            BoundaryMethod.Solve(fit.Shape, 7).Polarizability(Lossy),
            fit.EstimateError([Lossy])
        );
    }

    [Fact]
    public void A_quadrangle_with_a_straight_corner_is_cut_without_a_sliver()
    {
        var mesh = Meshes.Triangles(Save("quad.obj", "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 1 1 0\nf 1 2 3 4"));
        Assert.Equal([1, 1], [mesh.AreaNormal(0).Z, mesh.AreaNormal(1).Z]);
    }

    [Fact]
    public void A_mesh_becomes_a_case_that_needs_no_other_file()
    {
        Write("m.stl", TriangleMesh.Of(FourBumps, 5120));
        Run("add", Save("shape.toml", "shape.mesh = \"m.stl\""), "--out", PathTo("cases/mine.toml")).Exits(0);
        File.Delete(PathTo("m.stl"));
        var result = CaseRunner.Run(CaseFile.Read(PathTo("cases/mine.toml")));
        Assert.True(result.Passed);
        Assert.Contains("5120 triangles", result.Source);
    }

    [Fact]
    public void What_is_not_one_star_shaped_body_is_not_fitted()
    {
        Outcome Fit(string mesh) =>
            Run(
                "solve",
                Save("smooth.toml", $"shape = {{ mesh = {TomlDocument.Quote(mesh)}, mesh_surface = 'smooth' }}")
            );

        int count = Coarse.Vertices.Count;
        var ring = from i in Enumerable.Range(0, 12) from j in Enumerable.Range(0, 8) select (i, j);
        int At(int i, int j) => i % 12 * 8 + j % 8;
        var torus = new TriangleMesh(
            [
                .. ring.Select(p =>
                    (2 + double.CosPi(p.j / 4.0)) * Vector3D.FromAngles(Math.PI / 2, Math.PI * p.i / 6)
                    + double.SinPi(p.j / 4.0) * Vector3D.UnitZ
                ),
            ],
            [
                .. ring.SelectMany(p =>
                    new[]
                    {
                        (At(p.i, p.j), At(p.i + 1, p.j), At(p.i, p.j + 1)),
                        (At(p.i + 1, p.j), At(p.i + 1, p.j + 1), At(p.i, p.j + 1)),
                    }
                ),
            ]
        );
        Fit(Write("a.obj", new(Coarse.Vertices, [.. Coarse.Triangles.Skip(1)]))).IsRefusal("a.obj", "open", "3 edges");
        Fit(
                Write(
                    "b.obj",
                    new(
                        [.. Coarse.Vertices, .. Coarse.Vertices.Select(v => v + 5 * Oblique)],
                        [.. Coarse.Triangles, .. Coarse.Triangles.Select(t => (t.A + count, t.B + count, t.C + count))]
                    )
                )
            )
            .IsRefusal("2 separate bodies");
        Fit(Write("c.obj", torus)).IsRefusal("torus");
        Fit(Write("d.obj", Mapped(Coarse, v => new(v.X + 3 * v.Z * v.Z, v.Y, v.Z)))).IsRefusal("not star-shaped");
        Fit(Write("e.obj", Mapped(Coarse, v => v with { Z = 1e-4 * v.Z }))).IsRefusal("flat");
        Fit(Save("f.obj", Cube.Replace("v 1 1 1", "v 1 nan 1", StringComparison.Ordinal))).IsRefusal("finite");
        Fit(Save("g.obj", Cube + "f 1 2 7 8")).IsRefusal("more than two faces");
    }

    [Fact]
    public void A_file_cut_off_anywhere_is_refused()
    {
        string[] files =
        [
            Write("m.stl", Coarse),
            Write("m.obj", Coarse),
            Write("m.msh", Coarse),
            Save("b.stl", BinaryStl(Coarse)),
            Save("n.msh", ModernGmsh(Coarse)),
        ];
        Assert.All(from file in files from share in new[] { 0.01, 0.3, 0.77, 0.999 } select (file, share), cut =>
            Solve(
                    Save(
                        "cut" + Path.GetExtension(cut.file),
                        File.ReadAllBytes(cut.file)[..(int)(cut.share * new FileInfo(cut.file).Length)]
                    )
                )
                .IsRefusal("cut.", "truncated")
        );
    }

    [Fact]
    public void A_file_past_the_limit_or_a_mesh_with_other_keys_is_refused()
    {
        using (var huge = File.Create(PathTo("huge.stl")))
            huge.SetLength(513L << 20);
        Solve(PathTo("huge.stl")).IsRefusal("512 MiB");
        Solve(PathTo("m.ply")).IsRefusal(".stl, .obj, .msh or .mphtxt");
        Run("solve", Save("s.toml", "[shape]\nmesh = \"m.stl\"\nexponent = 4"))
            .IsRefusal("line 3", "'exponent'", "'mesh'");
    }

    private static TriangleMesh Mapped(TriangleMesh mesh, Func<Vector3D, Vector3D> map) =>
        new([.. mesh.Vertices.Select(map)], mesh.Triangles);

    private static ComplexTensor Alpha(string path) =>
        BoundaryMethod.Solve(Meshes.Fit(path).Shape, 7).Polarizability(Lossy);

    private static byte[] BinaryStl(TriangleMesh mesh) =>
        [
            .. Encoding.ASCII.GetBytes("solid, as some programs write".PadRight(80)),
            .. BitConverter.GetBytes(mesh.Triangles.Count),
            .. mesh.Triangles.SelectMany(t =>
                new[] { default, mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C] }
                    .SelectMany(v => v.ToArray())
                    .SelectMany(x => BitConverter.GetBytes((float)x))
                    .Concat(new byte[2])
            ),
        ];

    private static string ModernGmsh(TriangleMesh mesh) =>
        Invariant(
            $"""
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Nodes
            1 {mesh.Vertices.Count} 10 {mesh.Vertices.Count + 9}
            2 1 0 {mesh.Vertices.Count}
            {string.Join('\n', Enumerable.Range(10, mesh.Vertices.Count))}
            {string.Join('\n', mesh.Vertices.Select(v => Invariant($"{v.X} {v.Y} {v.Z}")))}
            $EndNodes
            $Elements
            2 {mesh.Triangles.Count + 1} 1 {mesh.Triangles.Count + 1}
            1 1 1 1
            1 10 11
            2 1 2 {mesh.Triangles.Count}
            {string.Join('\n', mesh.Triangles.Select((t, i) => Invariant($"{i + 2} {t.A + 10} {t.B + 10} {t.C + 10}")))}
            $EndElements
            """
        );

    private string Write(string name, TriangleMesh mesh)
    {
        OutputFile.Write(PathTo(name), writer => MeshWriter.For(name)(mesh, writer));
        return PathTo(name);
    }

    private Outcome Solve(string mesh, params string[] options) =>
        Run(["solve", Save("shape.toml", $"shape.mesh = {TomlDocument.Quote(Path.GetFileName(mesh))}"), .. options]);
}
