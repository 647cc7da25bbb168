using System.Text;
using System.Text.RegularExpressions;

namespace SurfaceModes.Tests;

/// <summary>Small meshes, written by hand from each format's manual.</summary>
public class MeshFileTests : Scratch
{
    private const string OldHead = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";
    private const string Facet =
        "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";

    // The corners of a tetrahedron, and then the middles of the edges of its base.
    private static readonly Vector3D[] Nodes =
    [
        new(0, 0, 0),
        new(2, 0, 0),
        new(0, 2, 0),
        new(0, 0, 2),
        new(1, 0, 0),
        new(1, 1, 0),
        new(0, 1, 0),
    ];

    public static TheoryData<bool, bool> Layouts =>
        new()
        {
            { false, false },
            { false, true },
            { true, false },
            { true, true },
        };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Each_layout_of_Gmsh_gives_the_faces_of_each_element(bool modern, bool binary)
    {
        string Faces(params int[][] elements) =>
            string.Join(
                " ",
                Meshes
                    .Triangles(Save("m.msh", Gmsh(modern, binary, elements)))
                    .Triangles.Select(t => Invariant($"{t.A}{t.B}{t.C}"))
            );
        Assert.Equal("012", Faces([15, 0], [1, 0, 1], [2, 0, 1, 2]));
        Assert.Equal("012", Faces([9, 0, 1, 2, 4, 5, 6]));
        Assert.Equal("046 134 263 436", Faces([9, 0, 1, 2, 4, 3, 6]));
        Assert.Equal("045 056", Faces([3, 0, 4, 5, 6]));
        Assert.Equal("301 051 305 321 521 532", Faces([2, 0, 1, 3], [4, 3, 0, 5, 1], [4, 5, 3, 2, 1]));
        Assert.Equal(Nodes, Meshes.Triangles(PathTo("m.msh")).Vertices);
    }

    [Theory]
    [InlineData("m.msh", "hello", "no $MeshFormat")]
    [InlineData("m.msh", "$MeshFormat\n3 0 8\n", "format 3")]
    [InlineData("m.msh", "$MeshFormat\n1.9 0 8\n", "format 1.9")]
    [InlineData("m.msh", "$MeshFormat\n2 1 4\n", "32-bit")]
    [InlineData("m.msh", "$MeshFormat\n2 0 4\n", "section $Nodes is missing")]
    [InlineData("m.msh", OldHead + "$Nodes\n0\n1\n$EndNodes\n", "section $Nodes")]
    [InlineData(
        "m.msh",
        OldHead + "$Nodes\n0\n$EndNodes\n$Elements\n1\n1 20 0 1\n",
        "elements of type 20 (triangles of third or higher order)"
    )]
    [InlineData("m.msh", OldHead + "$Nodes\n0\n$EndNodes\n$Elements\n1\n1 0 0 1\n", "elements of type 0")]
    [InlineData("m.msh", OldHead + "$Nodes\n0\n$EndNodes\n$Elements\n1\n1 15 0 7\n", "line 9: there is no node 7")]
    [InlineData("m.msh", OldHead + "$Elements\n1\n1 29 0 1\n", "tetrahedra of third or higher order")]
    [InlineData("m.obj", "v 0 0 0\n", "no faces")]
    [InlineData("m.obj", "v 0 0\nv 0 0 0\n", "line 1: a number is missing")]
    [InlineData("m.obj", "v 0 0 0\rv 0 x 0\r", "line 2: 'x' stands where a number should")]
    [InlineData("m.obj", "v 0 0 0\nf 1 1\n", "three vertices")]
    [InlineData("m.obj", "v 0 0 0\nf 1 1 0\n", "no vertex 0")]
    [InlineData("m.obj", "v 0 0 0\nf 1 1 1 2\n", "uses vertex 2, and there are 1")]
    [InlineData("m.obj", "v 0 0 0\no a\nf 1 1 1\no b\nf 1 1 3\n", "uses vertex 3, and there are 1")]
    [InlineData("m.obj", "v 2e40 0 0\n", "not a finite point")]
    [InlineData("m.obj", "v 0 0 0\nv 0 0 1e", "it ends in the middle of its data")]
    [InlineData("m.obj", "v 0 0 0\nf 1 2 1 1\n", "uses vertex 2, and there are 1")]
    [InlineData("m.stl", Facet + Facet, "does not end with 'endsolid'")]
    [InlineData("m.stl", "solid\nvertex 0 0 0\nvertex 0 0 0\nendloop\n", "a facet needs three")]
    [InlineData("m.stl", "solid\n" + Facet + "endsolid\nsolid\n" + Facet, "does not end with 'endsolid'")]
    public void A_damaged_file_is_refused_with_its_cause(string name, string text, string cause) =>
        Assert.Matches(
            $@"{Regex.Escape(cause)}.*\.$",
            Assert.Throws<InputException>(() => Meshes.Triangles(Save(name, text))).Message
        );

    [Theory]
    [InlineData("m.stl", "exported vertex by vertex\nsolid\n" + Facet + "endsolid\n")]
    [InlineData("m.obj", "v 0 \\\r\n0 0\r\nv\\\n1 0\\ \n0\n# c:\\\nv 0 1 0#top\nf 1\\\n2 \\\n 3")]
    [InlineData("m.stl", "solid\nfacet normal nan nan nan vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endsolid")]
    [InlineData("m.stl", "SOLID vertex\n" + Facet + "ENDSOLID vertex\n")]
    [InlineData("m.obj", "\uFEFFv 0 0 0\nvn 9 9 9\nv 1,0 0 0 1\n# v 9 9 9\nv 0 1d0 0\nf 1\t2 3")]
    public void Names_comments_and_other_spellings_of_numbers_change_nothing(string name, string text) =>
        Assert.Equal((default, Vector3D.UnitX, Vector3D.UnitY), Meshes.Triangles(Save(name, text)).Corners(0));

    [Theory]
    [InlineData(
        "m.stl",
        "solid surfmodes\nfacet normal 0 0 1\n  outer loop\n    vertex 0 0 0\n    vertex 2 0 0\n    "
            + "vertex 0 2 0\n  endloop\nendfacet\nendsolid surfmodes\n"
    )]
    [InlineData("m.obj", "v 0 0 0\nv 2 0 0\nv 0 2 0\nf 1 2 3\n")]
    [InlineData(
        "m.msh",
        OldHead + "$Nodes\n3\n1 0 0 0\n2 2 0 0\n3 0 2 0\n$EndNodes\n$Elements\n1\n1 2 2 1 1 1 2 3\n$EndElements\n"
    )]
    public void A_mesh_is_written_as_its_format_asks(string name, string text)
    {
        OutputFile.Write(PathTo(name), writer => MeshWriter.For(name)(new(Nodes[..3], [(0, 1, 2)]), writer));
        Assert.Equal(text, ReadBack(name));
    }

    [Theory]
    [InlineData(1e-5, true)]
    [InlineData(1e-3, false)]
    public void Copies_of_a_vertex_are_welded_if_they_differ_by_rounding(double gap, bool welded)
    {
        var tetrahedron = new TriangleMesh(
            [.. Nodes[..4], Nodes[3] + gap * new Vector3D(-1, -1, -1)],
            [(0, 2, 1), (0, 1, 3), (1, 2, 3), (2, 0, 4)]
        );
        string said = Record.Exception(() => ClosedSurface.Of(tetrahedron, "f"))?.Message ?? "closed";
        Assert.Matches(welded ? "closed" : @"4 edges have only one face, one of them at \(", said);
    }

    [Fact]
    public void Zero_bytes_make_an_STL_binary_unless_they_are_those_of_wide_text()
    {
        byte[] wide = Encoding.Unicode.GetBytes("solid\n" + Facet + "endsolid\n");
        byte[] padded = [.. "solid per vertex"u8, .. new byte[64], 1, .. new byte[3 + 50 + 2]];
        Assert.Single(Meshes.Triangles(Save("wide.stl", wide)).Triangles);
        Assert.Single(Meshes.Triangles(Save("padded.stl", padded)).Triangles);
    }

    [Fact]
    public void The_limit_on_triangles_is_two_million()
    {
        var mesh = new MeshContents("f");
        mesh.RequireRoomFor(2_000_000);
        Assert.Contains(
            "over 2000000 triangles",
            Assert.Throws<InputException>(() => mesh.RequireRoomFor(2_000_001)).Message
        );
    }

    [Fact]
    public void Every_ray_meets_a_facet_where_it_should()
    {
        var octahedron = new TriangleMesh(
            [
                Vector3D.UnitX,
                Vector3D.UnitY,
                -1 * Vector3D.UnitX,
                -1 * Vector3D.UnitY,
                Vector3D.UnitZ,
                -1 * Vector3D.UnitZ,
            ],
            [.. Enumerable.Range(0, 4).SelectMany(i => new[] { (i, (i + 1) % 4, 4), ((i + 1) % 4, i, 5) })]
        );
        Assert.All([octahedron, TriangleMesh.Of(Particles.FourBumps, 2000)], mesh =>
        {
            var samples = new RadialSamples(mesh, 1);
            double[] heights = samples.Interpolate(vertex => mesh.Vertices[vertex].Dot(Particles.Oblique));
            Near.Each(
                heights,
                samples.Radii.Select((radius, ray) => radius * samples.Rays[ray].Dot(Particles.Oblique)),
                1e-12
            );
            Assert.InRange(samples.Radii.Min(), 0.57, 1.1);
        });
    }

    [Fact]
    public void A_fit_finds_the_harmonics_and_the_unit_of_its_mesh()
    {
        var shape = new ParametricShape(harmonics: [new(4, 2, 0.05)]);
        OutputFile.Write(PathTo("m.obj"), writer => MeshWriter.For("m.obj")(TriangleMesh.Of(shape, 1280), writer));
        var particle = ParticleFile.From(
            TomlDocument.Read(Save("s.toml", "shape = { mesh = 'm.obj', mesh_unit = 3 }"))
        );
        var (fitted, fit) = (particle.Shape!, particle.Fit);
        Near.Relative(3 * shape.Radius(Particles.Oblique), fitted.Radius(Particles.Oblique), 1e-4);
        Assert.Matches(
            @"^1280 triangles, fitted with harmonics up to degree [46], which leave \d.\de-[5-7] of the radius$",
            fit?.Describe()
        );
    }

    [Fact]
    public void A_fits_error_is_its_distance_from_its_rivals_plus_what_it_leaves_out()
    {
        var ball = new ParametricShape();
        var larger = new ParametricShape(new(1.01, 1.01, 1.01));
        var fit = new MeshFit(ball, [larger, larger], 20, 0, Misfit: 1e-3, IsSharp: false);
        Near.Relative(1.5 * 2 * (Math.Pow(1.01, 3) - 1) + 5 * 1e-3, fit.EstimateError([]), 1e-9);
        Near.Relative(
            5 * 1e-3 * Math.Sqrt(3) * 3 * 3.1 / 0.1 / 5,
            (fit with { Rivals = [] }).EstimateError([-2.1]),
            1e-9
        );
    }

    [Theory]
    [InlineData(1280, 1280)]
    [InlineData(1126, 1280)]
    [InlineData(1105, 980)]
    [InlineData(120, 120)]
    public void A_geodesic_mesh_serves_where_its_count_is_near_enough(int asked, int count) =>
        Assert.Equal(count, TriangleMesh.Of(new ParametricShape(), asked).Triangles.Count);

    // An element is its type and then its nodes, counted from 0. In the file the nodes are numbered from 11.
    private static byte[] Gmsh(bool modern, bool binary, int[][] elements)
    {
        byte[] Text(string text) => Encoding.ASCII.GetBytes(text);
        byte[] Ints(params IEnumerable<int> values) =>
            [.. values.SelectMany(value => binary ? BitConverter.GetBytes(value) : Text(Invariant($"{value} ")))];
        byte[] Sizes(params IEnumerable<int> values) =>
            binary && modern ? [.. values.SelectMany(value => BitConverter.GetBytes((long)value))] : Ints(values);
        byte[] Reals(double[] values) =>
            [.. values.SelectMany(value => binary ? BitConverter.GetBytes(value) : Text(Invariant($"{value} ")))];
        byte[] Count(int count) => modern ? Sizes(count, count, 1, 99) : Text(Invariant($"{count}\n"));
        byte[] Node(Vector3D at, int i) =>
            modern
                ? [.. Ints(2, 1, 1), .. Sizes(1, 11 + i), .. Reals([.. at.ToArray(), 7, 7])]
                : [.. Ints(11 + i), .. Reals(at.ToArray())];
        byte[] Start(int type) =>
            (modern, binary) switch
            {
                (true, _) => [.. Ints(2, 1, type), .. Sizes(1, 5)],
                (_, true) => Ints(type, 1, 2, 5, 8, 8),
                _ => Ints(5, type, 2, 8, 8),
            };

        return
        [
            .. Text($"$MeshFormat\n{(modern ? "4.1" : "2.2")} {(binary ? '1' : '0')} 8\n$EndMeshFormat\n$Nodes\n"),
            .. Count(Nodes.Length),
            .. Nodes.SelectMany(Node),
            .. Text("\n$EndNodes\n$Elements\n"),
            .. Count(elements.Length),
            .. elements.SelectMany(element =>
                Start(element[0]).Concat(Sizes(element.Skip(1).Select(node => 11 + node)))
            ),
            .. Text("\n$EndElements\n"),
        ];
    }
}
