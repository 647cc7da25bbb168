using System.Xml.Linq;
using SurfaceModes.Cli;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

public class ModeTests : Scratch
{
    private const string Pair = "[[bodies]]\nposition = [-1.2, 0, 0]\n[[bodies]]\nposition = [1.2, 0, 0]\n";

    // An ellipsoid's dipole mode has a uniform field inside, so its charge is that field's normal part.
    [Theory]
    [InlineData(Method.Boundary, 7, 0.03)]
    [InlineData(Method.Revolution, 6, 0.03)]
    [InlineData(Method.Patches, 4, 0.06)]
    public void A_spheroids_bright_modes_have_the_charge_of_a_uniform_field(Method method, int degree, double tolerance)
    {
        var (centre, axis) = (new Vector3D(3, -1, 2), new Vector3D(-2, 1, -2).Normalized());
        var spheroid = Assembly("semi_axes = [2, 2, 3]\naxis = [-2, 1, -2]\n" + At(3, -1, 2));

        var modes = new SolvedModes(spheroid, bright: 3, dark: 0, null, new() { Method = method, Degree = degree });

        Vector3D NormalAt(Vector3D point) =>
            (0.25 * (point - centre) + (1 / 9.0 - 0.25) * (point - centre).Dot(axis) * axis).Normalized();
        var points = new DrawnSurface(modes.Gallery.Grids).Points;
        Assert.Equal(3, modes.Gallery.Modes.Length);
        foreach (var drawn in modes.Gallery.Modes)
        {
            Near.Absolute(1, drawn.Mode.Strength, 1e-3);
            Assert.All(points.Zip(drawn.Density), each =>
                Near.Absolute(NormalAt(each.First).Dot(drawn.Mode.Axis), each.Second, tolerance)
            );
        }

        var along = modes.Gallery.Modes.MinBy(drawn => drawn.Mode.Permittivity)!;
        Near.Relative(-3.2921870574521, along.Mode.Permittivity, along.ErrorEstimate + 1e-12);
        Near.Absolute(1, Math.Abs(along.Mode.Axis.Dot(axis)), 1e-6);
    }

    [Theory]
    [InlineData(Method.Boundary, 8)]
    [InlineData(Method.Revolution, 6)]
    [InlineData(Method.Patches, 4)]
    public void A_spheres_dark_modes_are_its_five_quadrupoles_and_then_its_octupoles(Method method, int degree)
    {
        var modes = new SolvedModes(Of(Ball(2)), bright: 0, dark: 6, null, new() { Method = method, Degree = degree })
            .Gallery
            .Modes;

        foreach (var (drawn, exact) in modes.Zip((double[])[-1.5, -1.5, -1.5, -1.5, -1.5, -4 / 3.0]))
        {
            Near.Relative(exact, drawn.Mode.Permittivity, drawn.ErrorEstimate + 1e-13);
            Assert.InRange(drawn.ErrorEstimate, 0, 0.02);
        }

        Assert.Equal(6, modes.Count(drawn => drawn.IsDark));
        var span = new KrylovBasis(modes[0].Density.Length);
        Array.ForEach(modes, drawn => span.Extend(drawn.Density, leastShare: 0.01));
        Assert.Equal(6, span.Count);
    }

    // The oblate spheroid's modes of the orders 2 to 5, from Legendre functions in a separate Python program.
    [Fact]
    public void No_dark_mode_of_a_flat_spheroid_is_skipped()
    {
        var modes = new SolvedModes(Of("semi_axes = [10, 10, 0.5]"), bright: 0, dark: 8, null, new());

        double[] exact = [-17.433, -17.433, -13.986, -13.986, -12.022, -12.022, -10.716, -10.716];
        Near.Each(exact, modes.Gallery.Modes.Select(drawn => drawn.Mode.Permittivity), 1e-3);
        Assert.Null(modes.Doubt);
    }

    // A thin ring's most negative modes are waves round it, a pair for each order.
    [Fact]
    public void No_dark_mode_of_a_thin_ring_is_skipped()
    {
        var modes = new SolvedModes(
            Of("torus = { major_radius = 20, minor_radius = 1 }"),
            bright: 0,
            dark: 20,
            null,
            new()
        );
        Assert.Equal(
            Enumerable.Range(4, 20).Select(k => (int?)(k / 2)),
            modes.Gallery.Modes.Select(drawn => drawn.Mode.Order)
        );
    }

    [Fact]
    public void A_degree_that_may_lack_dark_modes_says_so() =>
        Assert.Contains(
            "It needs degree 8",
            new SolvedModes(Of(""), bright: 0, dark: 6, null, new() { Degree = 7 }).Doubt
        );

    [Fact]
    public void The_files_agree_and_tell_a_pairs_bonding_mode_from_its_antibonding_one()
    {
        Run(
                "modes",
                Save("pair.toml", Pair),
                "--count",
                "3",
                "--dark",
                "8",
                "--material",
                "drude:9,0",
                "--medium",
                "1.5",
                "--out",
                PathTo("out")
            )
            .Exits(0);

        var rows = Csv.Rows(ReadBack("out/modes.csv"));
        var arrays = XDocument
            .Parse(ReadBack("out/modes.vtu"))
            .Descendants("DataArray")
            .ToDictionary(
                array => array.Attribute("Name")?.Value ?? "points",
                array =>
                    Arguments.NumbersIn(
                        string.Join(
                            ',',
                            array.Value.Split((char[])[' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
                        )
                    )
            );
        double[][] points = [.. arrays["points"].Chunk(3)];
        double Facing(Dictionary<string, double?> row, double x) =>
            arrays[Invariant($"mode_{row["mode"]}")][
                Enumerable
                    .Range(0, points.Length)
                    .MinBy(k => (new Vector3D(points[k][0], points[k][1], points[k][2]) - x * Vector3D.UnitX).Length)
            ];

        var bonding = rows.MinBy(row => row["eps"])!;
        Assert.Equal(11, rows.Length);
        Assert.InRange(Facing(bonding, -0.2) * Facing(bonding, 0.2), -1, -0.9);
        Assert.Contains(rows, row => row["dark"] == 1 && Facing(row, -2.2) * Facing(row, 2.2) > 0.3);
        Assert.All(rows, row =>
            Near.Relative(1239.8419843320026 / 9 * Math.Sqrt(1 - 2.25 * row.Of("eps")), row.Of("wavelength_nm"), 1e-9)
        );
        Assert.Equal(points.Length - 1, arrays["connectivity"].Max(), tolerance: 1);
        Assert.DoesNotContain("http", ReadBack("out/modes.html"));
    }

    [Theory]
    [InlineData(Pair + "permittivity = 3", "There are no modes")]
    [InlineData("", "has no surface charge to draw", "--method", "projection")]
    [InlineData("", "--count is 21", "--count", "21")]
    [InlineData("", "go with --material", "--medium", "1.33")]
    public void What_cannot_be_drawn_is_refused(string shape, string cause, params string[] options) =>
        Run(["modes", Save("shape.toml", shape), "--out", PathTo("out"), .. options]).IsRefusal(cause);
}
