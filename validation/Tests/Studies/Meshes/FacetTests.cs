namespace SurfaceModes.Tests;

/// <summary>Meshes that are solved as the polyhedra that they are.</summary>
public class FacetTests : Scratch
{
    // Helsing and Perfekt, arXiv:1203.5997.
    private const double CubeAtZero = -1.638415712936517;

    private static readonly int[][] Faces =
    [
        [1, 2, 4, 3],
        [5, 7, 8, 6],
        [1, 5, 6, 2],
        [3, 4, 8, 7],
        [1, 3, 7, 5],
        [2, 6, 8, 4],
    ];

    [Fact]
    public void A_creased_mesh_is_solved_as_it_is_and_says_so()
    {
        var json = Run("solve", Shape(Cube(1, new(5, 6, 7))), "--eps", "4", "--eps", "0", "--json").Exits(0).Json;

        var atZero = json.GetProperty("polarizability")[1];
        Assert.Equal("facets", json.GetProperty("mesh_surface").GetString());
        Near.Relative(
            CubeAtZero,
            atZero.GetProperty("re")[1][1].GetDouble(),
            atZero.GetProperty("error_estimate").GetDouble()
        );
        Assert.InRange(json.GetProperty("polarizability")[0].GetProperty("error_bound").GetDouble(), 0, 1e-3);
        Assert.Contains("taken as the polyhedron", Run("solve", Shape(Cube(1, default))).Exits(0).Output);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("mesh_surface = \"smooth\"\n", true)]
    [InlineData("[ensemble]\n", true)]
    [InlineData("[[checks]]\n", true)]
    [InlineData("mesh_surface = \"auto\"\n[[checks]]\n", false)]
    [InlineData("mesh_surface = \"facets\"\n[[checks]]\n", false)]
    public void A_case_and_a_study_keep_the_fit_of_a_creased_mesh(string more, bool isFitted) =>
        Assert.Equal(isFitted, Particle.Read(Shape(Cube(1, default), more)).Fit is not null);

    [Theory]
    [InlineData(null, 3, true)]
    [InlineData(Method.Boundary, null, true)]
    [InlineData(Method.Patches, 3, false)]
    [InlineData(Method.Auto, 4, false)]
    public void A_bare_degree_and_the_boundary_method_still_mean_the_fit(Method? method, int? degree, bool isFitted)
    {
        var particle = Particle.Read(Shape(Cube(1, default)));
        Assert.Equal(isFitted, particle.For(new() { Method = method, Degree = degree }).Fit is not null);
    }

    // The faces of both cubes point outwards in the file.
    [Theory]
    [InlineData(0.5, 0.1, "permittivity = 1")]
    [InlineData(0.5, 2, "")]
    public void A_second_shell_is_a_cavity_or_a_body_as_in_an_assembly(double side, double x, string filling)
    {
        var mesh = Particle.Read(Shape(Cube(2, default) + Cube(side, new(x, 0, 0), before: 8)));
        var boxes = Bodies.Assembly(
            "box = { size = [2, 2, 2] }",
            $"box = {{ size = {TomlDocument.List([side, side, side])} }}\n{Bodies.At(x, 0, 0)}{filling}"
        );

        var (own, other) = (mesh.SolveAt(new(Method.Patches, 3)), boxes.SolveAt(new(Method.Patches, 3)));

        Near.Relative(8 + Math.Pow(side, 3) * (x < 1 ? -1 : 1), own.Volume, 1e-12);
        Near.Relative(other.Polarizability(4), own.Polarizability(4), 1e-4);
    }

    [Fact]
    public void Its_facets_read_back_as_themselves()
    {
        string text = Particle.Read(Shape(Cube(1, new(0.1, 0.2, 0.3)) + Cube(2, new(4, 1, 0), before: 8))).ToToml();
        var again = Particle.Read(Save("again.toml", text));

        Near.Relative(9, Assert.IsType<FacetSolid>(again.Arrangement.LoneSolid).Surface.Volume, 1e-12);
        Assert.Equal(text.Split('\n').Length, again.ToToml().Split('\n').Length);
    }

    [Theory]
    [InlineData(0, 0, 0, -0.5)]
    [InlineData(0.8, 0.9, 0, 0.5)]
    [InlineData(-1.5, 2.5, -2.5, 3)]
    public void Its_distance_has_the_right_sign_off_an_edge_and_a_corner(double x, double y, double z, double distance)
    {
        var body = Particle.Read(Shape(Cube(1, default))).Arrangement.Bodies[0];
        Near.Absolute(distance, body.DistanceOf(new(x, y, z)), 1e-12);
    }

    // Helsing and Perfekt's cube, with a vertex a millionth of its side from an edge.
    [Fact]
    public void A_sliver_changes_nothing()
    {
        string corners = string.Concat(
            Enumerable.Range(0, 8).Select(k => Invariant($"v {k % 2} {k / 2 % 2} {k / 4}\n"))
        );
        const string sides = "f 5 6 8 7\nf 1 2 6 5\nf 3 7 8 4\nf 1 5 7 3\nf 2 4 8 6\n";
        const string bottom = "v 0.5 1e-6 0\nf 1 3 4\nf 1 4 9\nf 4 2 9\nf 2 1 9\n";

        var solved = Particle.Read(Shape(corners + sides + bottom)).Solve([0], new() { Tolerance = 1e-2 });

        Near.Relative(CubeAtZero, solved.Response.Polarizability(0)[2, 2], 2 * solved.ErrorEstimate);
        Assert.InRange(solved.ErrorEstimate, 0, 1e-2);
    }

    // A large face meets a small one at a sharp angle, so their areas must not decide the side.
    [Fact]
    public void Every_point_around_a_thin_wedge_is_outside()
    {
        const string wedge = "v 0 0 0\nv 0 4 0\nv 9 2 0\nv 1 2 0.2\nf 1 2 3\nf 1 4 2\nf 2 4 3\nf 3 4 1\n";
        var body = Particle.Read(Shape(wedge, "mesh_surface = \"facets\"\n")).Arrangement.Bodies[0];

        var around = Enumerable.Range(0, 500).Select(k => 12 * Vector3D.FromAngles(0.1 + k / 170.0, k));

        Assert.All(around, point => Assert.InRange(body.DistanceOf(point), 5, 12));
    }

    [Theory]
    [InlineData(0.7, "", "cuts or touches itself")]
    [InlineData(1, "", "cuts or touches itself")]
    [InlineData(3, "mesh_surface = \"smooth\"\n", "2 separate bodies")]
    [InlineData(3, "mesh_surface = \"round\"\n", "'mesh_surface'")]
    public void A_bad_mesh_is_refused_with_its_cause(double x, string more, string cause) =>
        Run("solve", Shape(Cube(1, default) + Cube(1, new(x, 0.3, 0.2), before: 8), more)).IsRefusal(cause);

    // Hashin and Shtrikman's upper limit, which a thin shell reaches to within its thickness.
    [Fact]
    public void A_thin_wall_is_within_its_bound_of_the_thin_limit()
    {
        const double eps = 1.5;
        var wall = Particle.Read(Shape(Cube(2, default) + Cube(1.998, default, before: 8)));

        var solved = wall.Solve([eps], new() { Method = Method.Patches, Tolerance = 0.05 });

        double limit = solved.Response.Volume * (eps - 1) * (2 + 1 / eps) / 3;
        Near.Relative(solved.Response.Polarizability(eps)[0, 0], limit, (solved.ErrorBound(eps) ?? 0) + 1e-3);
    }

    [Fact]
    public void An_island_in_a_cavity_is_a_body_again()
    {
        var nested = Particle.Read(
            Shape(Cube(6, default) + Cube(4, default, before: 8) + Cube(2, default, before: 16))
        );
        Near.Relative(216 - 64 + 8, Assert.IsType<FacetSolid>(nested.Arrangement.LoneSolid).Surface.Volume, 1e-12);
    }

    // Off the dart's sharp tips, only the faces weighed by their angles tell the side.
    [Theory]
    [InlineData(2, "0 0;3 -1;1 0;3 1", 1)]
    [InlineData(3, "0 0;2 0;2 1;1 1;1 2;0 2", 3)]
    [InlineData(3, "0 0;1 0;2 0;2 1;0 1", 2)]
    public void A_face_need_not_be_convex(int height, string outline, double area)
    {
        string[] corners = outline.Split(';');
        int count = corners.Length;
        var ring = Enumerable.Range(1, count);
        string[] lines =
        [
            .. corners.Select(corner => $"v {corner} 0"),
            .. corners.Select(corner => Invariant($"v {corner} {height}")),
            $"f {string.Join(' ', ring.Reverse())}",
            $"f {string.Join(' ', ring.Select(k => k + count))}",
            .. ring.Select(k => Invariant($"f {k} {k % count + 1} {k % count + 1 + count} {k + count}")),
        ];

        var particle = Particle.Read(Shape(string.Join('\n', lines), "mesh_surface = \"facets\"\n"));

        var solid = Assert.IsType<FacetSolid>(particle.Arrangement.LoneSolid);
        Near.Relative(area * height, solid.Surface.Volume, 1e-12);
        var around = Enumerable.Range(0, 200).Select(k => 9 * Vector3D.FromAngles(0.1 + k / 70.0, k));
        Assert.All(around, point => Assert.True(solid.DistanceOf(point) > 0));
    }

    private static string Cube(double side, Vector3D centre, int before = 0)
    {
        var corners = Enumerable
            .Range(0, 8)
            .Select(k => centre + side * new Vector3D(k / 4 - 0.5, k / 2 % 2 - 0.5, k % 2 - 0.5));
        var vertices = corners.Select(corner => $"v {string.Join(' ', corner.ToArray().Select(Numbers.Exact))}\n");
        return string.Concat(
            vertices.Concat(Faces.Select(face => $"f {string.Join(' ', face.Select(k => k + before))}\n"))
        );
    }

    private string Shape(string mesh, string more = "")
    {
        Save("mesh.obj", mesh);
        return Save("shape.toml", "[shape]\nmesh = \"mesh.obj\"\n" + more);
    }
}
