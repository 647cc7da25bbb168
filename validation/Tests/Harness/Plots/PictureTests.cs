using System.Xml.Linq;

namespace SurfaceModes.Tests;

public class PictureTests
{
    private const string Blue = "rgb(0,114,178)";
    private const string Orange = "rgb(213,94,0)";

    [Theory]
    [InlineData(false, 1 / 11.0)]
    [InlineData(true, 0.5)]
    public void Points_lie_where_their_axes_put_them_and_those_with_no_place_are_left_out(
        bool logarithmic,
        double share
    )
    {
        (double, double)[] points =
        [
            (1, 1),
            (5, double.NaN),
            (10, 10),
            (100, 100),
            .. logarithmic ? [(200.0, 0.0)] : Array.Empty<(double, double)>(),
        ];
        var curve = Assert.Single(
            Page.Curves(new Plot("x", "y", logarithmic, logarithmic).Add("", points).ToFigure("").Svg, Blue)
        );
        Near.Each(
            [3, share, share],
            [
                curve.Length,
                (curve[1].X - curve[0].X) / (curve[2].X - curve[0].X),
                (curve[1].Y - curve[0].Y) / (curve[2].Y - curve[0].Y),
            ],
            1e-3
        );
    }

    [Fact]
    public void A_linear_axis_keeps_values_under_zero() =>
        Assert.Equal(
            3,
            Page.Curves(new Plot("x", "y").Add("", [(0, -1), (1, 0), (2, 5)]).ToFigure("").Svg, Blue).Single().Length
        );

    [Fact]
    public void Dashes_beside_a_curve_have_its_colour()
    {
        string svg = new Plot("x", "y")
            .Add("", [(0, 0), (1, 1)])
            .Add("", [(0, 1), (1, 0)])
            .AddBeside("", [(2, 1), (3, 0)])
            .ToFigure("")
            .Svg;
        Assert.Equal((1, 2), (Page.Curves(svg, Blue).Length, Page.Curves(svg, Orange).Length));
        Assert.Contains("Arial, Helvetica, sans-serif", svg);
    }

    [Theory]
    [InlineData("Line", 1, false, false)]
    [InlineData("Dashes", 1, true, false)]
    [InlineData("Dots", 0, false, true)]
    [InlineData("LineAndDots", 1, false, true)]
    public void Each_stroke_is_drawn_as_it_is_named(string stroke, int lines, bool dashed, bool dotted)
    {
        string svg = new Plot("x", "y").Add("", [(0, 0), (1, 1)], Enum.Parse<Stroke>(stroke)).ToFigure("").Svg;
        Assert.Equal(
            (lines, dashed, dotted),
            (
                Page.Curves(svg, Blue).Length,
                svg.Contains("dasharray", StringComparison.Ordinal),
                svg.Contains("<ellipse", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void A_histogram_is_a_step_for_each_bin() =>
        Assert.Equal(
            new Plot("x", "y").Add("h", [(3, 0), (3, 7), (5, 7), (5, 1), (7, 1), (7, 4), (9, 4), (9, 0)]).ToSvg(),
            new Plot("x", "y").AddSteps("h", 3, 2, [7, 1, 4]).ToSvg()
        );

    [Fact]
    public void An_axis_of_degrees_has_whole_ticks() =>
        Assert.DoesNotContain(
            Page.Texts(new Plot("N", "y").WithWholeX().Add("", [(1, 0), (2, 100)]).ToFigure("").Svg, "text"),
            tick => tick.Contains('.', StringComparison.Ordinal)
        );

    // The plot area is a square of 370 pixels from (70, 15).
    [Theory]
    [InlineData(true, "black")]
    [InlineData(false, "rgb(255,255,255)")]
    public void A_map_spans_its_square_and_its_largest_finite_value(bool hasSign, string outline)
    {
        double[,] values =
        {
            { 100, -500 },
            { double.NaN, 300 },
        };
        (double, double)[] line = [(0, 0), (1, 2)];
        var scale = hasSign ? ColourScale.Signed : ColourScale.FromZero;
        string svg = new ColourMap(new("x", -2, 2), new("y", -2, 2), "label", values, scale)
        {
            Outlines = [line],
        }.ToSvg();
        Near.Each(
            [255, 200, 347.5, 15],
            Page.Curves(svg, outline)
                .Last(curve => curve[0].X == 255 && curve[0].Y == 200)
                .SelectMany(point => new[] { point.X, point.Y }),
            0.1
        );
        Assert.Equal(
            (true, hasSign),
            (Page.Texts(svg, "text").Contains("400"), Page.Texts(svg, "text").Contains("-400"))
        );
    }

    [Fact]
    public void A_logarithmic_map_names_its_decades()
    {
        double[,] values =
        {
            { 0.5, 30 },
            { double.NaN, 2000 },
        };
        string svg = new ColourMap(new("x", 3, 4), new("y", 3, 4), "label", values, ColourScale.Logarithmic).ToSvg();
        Assert.Subset(Page.Texts(svg, "text").ToHashSet(), new HashSet<string> { "1", "10", "100", "1000" });
        Assert.DoesNotContain("0.1", Page.Texts(svg, "text"));
    }

    [Fact]
    public void A_maps_colours_fill_its_square()
    {
        string svg = new ColourMap(
            new("x", -2, 2),
            new("y", -2, 2),
            "label",
            new double[3, 3],
            ColourScale.FromZero
        ).ToSvg();
        Assert.DoesNotContain("DOCTYPE", svg);
        Assert.Contains("<image x=\"70\" y=\"15\" width=\"370\" height=\"370\"", svg);
    }

    [Theory]
    [InlineData("Line", 5)]
    [InlineData("LineAndDots", 14)]
    [InlineData("Dots", 7)]
    public void Curves_differ_without_their_colours(string stroke, int count)
    {
        var plot = new Plot("x", "y");
        for (int curve = 0; curve < count; curve++)
            plot.Add("a", [(0, 0), (1, 1)], Enum.Parse<Stroke>(stroke));
        Assert.Distinct(plot.ToFigure("").Legend.Select(entry => (entry.Pen.Dashes, entry.Pen.MarkerPath)));
    }

    [Fact]
    public void Dots_differ_when_the_colours_come_round_again() =>
        Assert.Distinct(Enumerable.Range(0, 49).Select(index => Pen.Of(Stroke.Dots, index, plainLines: 0)));

    [Fact]
    public void A_plot_that_stands_alone_draws_its_legend()
    {
        var plot = new Plot("x", "y").Add("curve", [(0, 0), (1, 1)]);
        Assert.DoesNotContain("curve", Page.Texts(plot.ToFigure("").Svg, "text"));
        Assert.Contains("curve", Page.Texts(plot.ToSvg(), "text"));
    }

    // Seen from 21° above its equator, a 1:1:2 spheroid is √(4 − 3 sin² 21°) = 1.9 times as tall as wide. Its long
    // semi-axis is 162 pixels.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_shape_is_drawn_whole_and_upright_and_lit_from_the_upper_left(double mirror)
    {
        byte[] shades = ShapePicture.Pixels(Particles.Spheroid(2).Transformed(Matrix3D.Diagonal(new(mirror, 1, 1))));
        var lit = shades
            .Index()
            .Where(pixel => pixel.Item > 0)
            .Select(pixel => (X: pixel.Index % 360, Y: pixel.Index / 360, Shade: pixel.Item))
            .ToList();
        Near.Each(
            [99, 261, 26, 334],
            [lit.Min(at => at.X), lit.Max(at => at.X), lit.Min(at => at.Y), lit.Max(at => at.Y)],
            2
        );
        Near.Relative(Math.PI * 81 * 81 * 1.9, lit.Count, 0.01);
        Assert.True(lit.MaxBy(at => at.Shade) is { X: < 180, Y: < 140, Shade: 48 });
    }

    // A bump on the far side must not show through.
    [Fact]
    public void What_is_nearer_hides_what_is_behind()
    {
        static byte Middle(double theta, double phi) =>
            ShapePicture.Pixels(new ParametricShape(bumps: [new(theta, phi, -0.5, 0.4)]))[180 * 360 + 195];
        byte plain = ShapePicture.Pixels(new ParametricShape())[180 * 360 + 195];
        Assert.InRange(Middle(Math.PI - 1.2, 0.7 + Math.PI), plain - 2, plain + 2);
        Assert.NotInRange(Middle(1.2, 0.7), plain - 2, plain + 2);
    }

    // The sums are those that the PNG specification gives for an empty end, and that zlib's crc32 gives for this
    // header.
    [Fact]
    public void A_raster_is_a_PNG()
    {
        string png = Convert.ToHexString(Png.Encode([0, 1, 1, 0], 2, [0, 0, 0, 9, 9, 9]));
        Assert.StartsWith("89504E470D0A1A0A0000000D49484452000000020000000208030000004568FD16", png);
        Assert.EndsWith("0000000049454E44AE426082", png);

        using var rows = new MemoryStream();
        using var data = new MemoryStream(Convert.FromHexString(png.Split("49444154")[1]));
        using (var zlib = new System.IO.Compression.ZLibStream(data, System.IO.Compression.CompressionMode.Decompress))
            zlib.CopyTo(rows);
        Assert.Equal([0, 0, 1, 0, 1, 0], rows.ToArray());
    }

    [Fact]
    public void The_axes_stand_in_a_corner_with_z_up()
    {
        string svg = ShapePicture.Of(new ParametricShape()).Svg;
        Assert.Equal([(13, 166), (33, 165), (22, 149)], Page.Curves(svg, "black").Select(line => line[1]));
        Assert.Equal(["x", "y", "z"], Page.Texts(svg, "text"));
    }

    [Fact]
    public void A_table_on_a_page_links_its_first_cells_and_colours_its_verdicts()
    {
        var table = new Table(
            ["a", "b<"],
            [
                ["x", "PASS by"],
                ["y", "FAIL: z"],
                ["z", "LIMIT"],
                ["w", new('s', 32)],
                ["v", new('l', 33)],
            ]
        );
        string html = Template.Render("table", new { table = TableView.Of("t", table, ["1", "2", "3", "4", "5"]) });
        var cells = XElement.Parse(html).Descendants("td").ToList();
        Assert.Equal(
            ["pass", "fail", "limit", null, "long"],
            cells.Where((_, i) => i % 2 == 1).Select(cell => cell.Attribute("class")?.Value)
        );
        Assert.Equal(["#1", "#2", "#3", "#4", "#5"], cells.Elements("a").Select(link => link.Attribute("href")?.Value));
    }
}
