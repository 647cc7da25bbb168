using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class PolyhedronTests : Scratch
{
    private const string Lopsided =
        "vertices = [[3, 0, 0.2], [-1, 2, 0], [-1, -2, 0.4], [0.3, 0.1, 2.5], [0, 0.2, -1]]";

    // The first two volumes are from the independent program of the cases, and the others from elementary geometry.
    [Theory]
    [InlineData("box = { size = [50, 50, 50], rounding = 5 }", 121948.37673628486)]
    [InlineData("prism = { sides = 3, edge = 80, height = 12, rounding = 4 }", 31364.183223336076)]
    [InlineData("bipyramid = { sides = 4, edge = 2, length = 9 }", 12)]
    [InlineData("box = { size = [2, 2, 2], rounding = 1 }", 4 * Math.PI / 3)]
    [InlineData("box = { size = [2, 7, 2], rounding = 1 }", 4 * Math.PI / 3 + 5 * Math.PI)]
    [InlineData("box = { size = [5, 6, 2], rounding = 1 }", 4 * Math.PI / 3 + 7 * Math.PI + 24)]
    [InlineData(
        "polyhedron = { vertices = [[0, 0, 0], [1, 0, 0], [0, 2, 0], [0, 0, 3], [0.1, 0.1, 0.1], [0, 1, 0]] }",
        1
    )]
    public void Steiners_formula_the_charts_and_the_mesh_give_its_volume(string keys, double volume)
    {
        var particle = Of(keys);
        var solid = Assert.IsType<PolyhedronSolid>(particle.Arrangement.LoneSolid);
        Patch[] patches = [.. solid.Charts().Select(chart => Patch.Whole(chart, 0))];
        var nodes = new NodeSet(patches, SquareRule.Gauss(20));
        var mesh = particle.Mesh(2000);
        var closed = ClosedSurface.Of(mesh, "mesh");

        double ByCharts(int patch) => nodes.Integral(patch, probe => probe.Normal.Dot(probe.Point)) / 3;
        Near.Relative(volume, solid.Polyhedron.Volume, 1e-9);
        Near.Relative(volume, Enumerable.Range(0, patches.Length).Sum(ByCharts), 1e-9);
        Assert.Equal((null, 2000), (closed.WhyNoSphere, closed.Mesh.Triangles.Count));
        Near.Relative(volume, new FacetSurface(mesh.Vertices, mesh.Triangles, closed.Shells).Volume, 0.02);
        Assert.All(mesh.Vertices, vertex => Near.Absolute(0, solid.DistanceOf(vertex), 1e-9 * solid.Size));
    }

    [Theory]
    [InlineData(3, 0, 0, 2)]
    [InlineData(0.5, 0, 0, -0.5)]
    [InlineData(3.5, 5.5, 0, 4.5)]
    [InlineData(1.5, 3.5, 4.5, 2.5)]
    public void Its_distance_is_that_of_a_face_an_edge_or_a_corner(double x, double y, double z, double distance)
    {
        var box = Of("box = { size = [2, 4, 6], rounding = 0.5 }").Arrangement.Bodies[0];
        Near.Absolute(distance, box.DistanceOf(new(x, y, z)), 1e-12);
    }

    [Fact]
    public void A_plate_may_have_the_largest_aspect_ratio() =>
        Near.Relative(
            100,
            Of("box = { size = [100, 100, 1] }").Arrangement.Bodies[0].DistanceOf(new(0, 0, 100.5)),
            1e-12
        );

    [Fact]
    public void A_prism_has_a_corner_on_x_and_reads_back_as_itself()
    {
        var prism = Of("prism = { sides = 3, edge = 3, height = 1 }");

        Near.Absolute(0, prism.Arrangement.Bodies[0].DistanceOf(new(Math.Sqrt(3), 0, 0.5)), 1e-12);
        Assert.Equal("[shape]\nprism = { sides = 3, edge = 3, height = 1, rounding = 0 }\n", prism.ToToml());
    }

    // Its edges' spectrum is from −3, and Helsing and Perfekt's, with the corners, from about −5.5.
    [Fact]
    public void A_sharp_cubes_continuous_spectrum_holds_that_of_its_corners()
    {
        var continuum = Of("box = { size = [1, 1, 1] }").Arrangement.Continuum;

        Assert.InRange(continuum?.From ?? 0, -7.5, -5.5);
        Assert.Null(Of("box = { size = [1, 1, 1], rounding = 0.01 }").Arrangement.Continuum);
    }

    [Theory]
    [InlineData("box = { size = [2, 3, 4], rounding = 1.01 }", "'rounding'", "largest ball that fits has the radius 1")]
    [InlineData("box = { size = [2, 3, 4], rounding = -1 }", "'rounding'", "must be 0")]
    [InlineData("box = { size = [2, 0, 4] }", "'size'", "positive length")]
    [InlineData("box = { size = [2, 3, 4] }\nscale = 2", "'scale'", "cannot go with 'box'")]
    [InlineData("prism = { sides = 2, edge = 3, height = 1 }", "'sides'", "3")]
    [InlineData("polyhedron = { vertices = [[0, 0, 0], [1, 0, 1], [0, 1, 1], [1, 1, 2]] }", "'vertices'", "one plane")]
    [InlineData("polyhedron = { vertices = [[0, 0, 0], [1, 0, 0], [2, 0, 0], [3, 0, 0]] }", "'vertices'", "one plane")]
    [InlineData("polyhedron = { vertices = [[0, 0, 0], [1, 0, 0]] }", "'vertices'", "from 4")]
    public void Bad_input_is_refused_with_its_cause(string keys, string key, string cause) =>
        Run("solve", Save("bad.toml", "[shape]\n" + keys)).IsRefusal("bad.toml", key, cause);

    [Theory]
    [InlineData(1.99, "overlap")]
    [InlineData(2, "touch")]
    public void Boxes_that_meet_are_refused(double x, string how)
    {
        const string box = "box = { size = [2, 2, 2] }\n";
        Run("solve", Save("two.toml", TextOf(box, box + At(x, 0.3, 0.2)))).IsRefusal($"bodies 0 and 1 {how}");
    }

    [Fact]
    public void Thin_bars_that_cross_between_their_corners_are_refused()
    {
        string text = TextOf(
            "box = { size = [100, 1, 1] }\n" + At(8.3, 0, 0),
            "box = { size = [1, 100, 1] }\n" + At(0, 8.3, 0.4)
        );
        Run("solve", Save("cross.toml", text)).IsRefusal("bodies 0 and 1 overlap");
    }

    [Fact]
    public void Every_command_takes_one()
    {
        string file = Save("lump.toml", $"[shape]\npolyhedron = {{ {Lopsided}, rounding = 0.8 }}\n");
        string cube = Save("cube.toml", "[shape]\nbox = { size = [20, 20, 20], rounding = 8 }\n");
        string[] roughly = ["--tolerance", "1e-2"];
        string[] light = ["--material", "gold", "--from", "480", "--to", "580", "--step", "10"];

        Run("export", file, "--out", PathTo("lump.obj")).Exits(0);
        Assert.Contains("Peak at", Run(["spectrum", cube, .. light, .. roughly, "--retardation"]).Exits(0).Messages);
        Run(["field", cube, "--eps", "4", "--points", "6", "--out", PathTo("map"), .. roughly]).Exits(0);
        Assert.Contains(
            "patch method",
            Run("add", cube, "--tolerance", "1e-4", "--out", PathTo("case.toml")).Exits(0).Output
        );
        Assert.Contains("PASS", Run("certify", PathTo("case.toml"), "--out", PathTo("report")).Exits(0).Output);
    }
}
