namespace SurfaceModes.Tests;

public class SweepTests : Scratch
{
    private const string Rod = "[shape]\nrod = { diameter = 20, length = 60 }\n";

    [Theory]
    [InlineData("0.1:0.4:0.1", new[] { 0.1, 0.2, 0.3, 0.4 })]
    [InlineData("0.3:-0.1:0.1", new[] { 0.3, 0.2, 0.1, 0, -0.1 })]
    [InlineData("-11:-15:-1.5", new[] { -11, -12.5, -14 })]
    [InlineData("7:7:0", new[] { 7.0 })]
    public void The_values_are_the_decimals_that_a_user_means(string range, double[] values) =>
        Assert.Equal(values, Variation.Parse("shape.scale=" + range).Values);

    // The axial mode is the highest of an oblate spheroid and the lowest of a prolate one. The sphere is a value or
    // not.
    [Theory]
    [InlineData("0.5:1.5:0.5")]
    [InlineData("0.5:1.5:1")]
    public void A_mode_keeps_its_number_where_it_crosses_others(string range)
    {
        var rows = Sweep("[shape]\nsemi_axes = [1, 1, 1]\n", "--vary", "shape.semi_axes.2=" + range);

        var (first, last) = (
            rows.Where(row => row["shape.semi_axes.2"] == 0.5),
            rows.Where(row => row["shape.semi_axes.2"] == 1.5)
        );
        double axial = first.MaxBy(row => row["eps"])!.Of("mode");
        Near.Relative(-3.2921870574521, last.Single(row => row["mode"] == axial).Of("eps"), 1e-8);
        Assert.Equal(3, rows.Max(row => row["mode"]));
    }

    // From the independent program: at s = 0.5 the dipole's branch has the strength 0.39, and the quadrupole's 0.71.
    [Theory]
    [InlineData("0.1:0.5:0.4")]
    [InlineData("0:0.5:0.25")]
    public void A_mode_keeps_its_number_through_an_avoided_crossing(string range)
    {
        Run("sweep", "three-bumps", "--vary", "shape.scale=" + range, "--tolerance", "1e-4", "--out", PathTo("out"))
            .Exits(0);

        var rows = Csv.Rows(ReadBack("out/sweep.csv"));
        var dipoles = rows.Where(row => row["shape.scale"] < 0.2 && row["strength"] > 0.9).Select(row => row["mode"]);
        double? NumberAt(double eps) =>
            rows.Single(row => row["shape.scale"] == 0.5 && Math.Abs(row.Of("eps") - eps) < 1e-3)["mode"];
        Assert.Contains(NumberAt(-1.668), dipoles);
        Assert.DoesNotContain(NumberAt(-1.596), dipoles);
    }

    [Fact]
    public void Two_bodies_move_together_and_a_value_with_no_shape_is_listed()
    {
        const string pair = "[[bodies]]\nposition = [0, 0, -2]\n[[bodies]]\nposition = [0, 0, 2]\n";

        var rows = Sweep(
            pair,
            "--vary",
            "bodies.0.position.2=-0.9:-1.3:0.2",
            "--vary",
            "bodies[1].position.z=0.9:1.3:0.2"
        );

        var alone = Bodies.Assembly(Bodies.At(0, 0, -1.3), Bodies.At(0, 0, 1.3)).Solve().Response.BrightModes;
        Near.Relative(
            alone.Min(mode => mode.Permittivity),
            rows.Where(row => row["bodies[1].position.z"] == 1.3).Min(row => row.Of("eps")),
            1e-7
        );
        Assert.Null(rows.Single(row => row["bodies.0.position.2"] == -0.9)["eps"]);
        Assert.Matches(@"\n-0\.9,0\.9,,+"".*(overlap|cut)", ReadBack("out/sweep.csv"));
        Page.IsWhole(ReadBack("out/sweep.html"));
    }

    [Fact]
    public void With_a_material_it_has_the_peaks_of_each_spectrum()
    {
        string[] light = ["--material", "gold", "--medium", "1.33", "--from", "450", "--to", "900", "--step", "5"];

        var rows = Sweep(Rod, ["--vary", "shape.rod.length=40:80:20", .. light]);

        Run(["spectrum", Save("rod.toml", Rod), .. light, "--out", PathTo("one")]).Exits(0);
        var expected = Csv.Rows(ReadBack("one/peaks.csv")).Select(row => row["wavelength_nm"]);
        Assert.Equal(
            expected,
            rows.Where(row => row["shape.rod.length"] == 60).Select(row => row["wavelength_nm"]).Order()
        );
        Assert.Single(rows.Where(row => row["wavelength_nm"] > 560).Select(row => row["peak"]).Distinct());
        Assert.Contains("The spectra", ReadBack("out/sweep.html"));
    }

    [Fact]
    public void A_missed_tolerance_exits_1_and_keeps_the_rows()
    {
        Run(
                "sweep",
                Save("rod.toml", Rod),
                "--vary",
                "shape.rod.length=50:60:10",
                "--degree",
                "3",
                "--tolerance",
                "1e-9",
                "--out",
                PathTo("out")
            )
            .Exits(1);
        Assert.All(Csv.Rows(ReadBack("out/sweep.csv")), row => Assert.True(row["eps"] < 0));
        Assert.Contains("above the tolerance", ReadBack("out/sweep.csv"));
    }

    [Theory]
    [InlineData("write KEY=FROM:TO:STEP", "shape.rod.length=40:80")]
    [InlineData("over 1000 values", "shape.rod.length=40:80:0")]
    [InlineData("which the file has not", "shape.disc.height=1:2:1")]
    [InlineData("is no number in the file", "shape.rod=1:2:1")]
    [InlineData("must start with shape", "title.x=1:2:1")]
    [InlineData("unknown key 'lenght'", "shape.rod.lenght=40:80:20")]
    [InlineData("give each as many", "shape.rod.length=40:80:20", "shape.rod.diameter=10:20:10")]
    [InlineData("one number twice", "shape.rod.length=40:80:20", "shape[rod].length=50:70:10")]
    public void A_variation_that_leads_nowhere_is_refused(string cause, params string[] variations) =>
        Run([
                "sweep",
                Save("rod.toml", Rod),
                "--out",
                PathTo("out"),
                .. variations.SelectMany(each => (string[])["--vary", each]),
            ])
            .IsRefusal(cause);

    private Dictionary<string, double?>[] Sweep(string shape, params string[] options)
    {
        Run(["sweep", Save("shape.toml", shape), "--out", PathTo("out"), .. options]).Exits(0);
        return Csv.Rows(ReadBack("out/sweep.csv"));
    }
}
