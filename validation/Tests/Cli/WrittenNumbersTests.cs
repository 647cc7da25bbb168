using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>Every number in the files of one particle, against the closed form of a tilted ellipsoid.</summary>
public class WrittenNumbersTests : Scratch
{
    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    private string ShapePath => Save("tilted.toml", ShapeFile.Write(Tilted));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_spectrum_in_a_dispersive_medium(bool polarised)
    {
        string medium = Save("medium.csv", "wavelength_nm,n\n400,1.6\n600,1.2");
        string[] direction = polarised ? ["--polarization", "1,2,2"] : [];
        string[] range = ["--from", "400", "--to", "600", "--step", "50", "--tolerance", "1e-9"];
        var outcome = Run([
                "spectrum",
                ShapePath,
                "--material",
                "drude:6,0.2,3",
                "--medium",
                medium,
                .. range,
                .. direction,
            ])
            .Exits(0);
        double[][] rows = CsvNumbers.Of(outcome.Output);
        Assert.Equal([400, 450, 500, 550, 600], rows.Select(row => row[0]));
        Assert.All(rows, row =>
            Near.Each(CrossSections(row[0], polarised ? [Oblique] : Axes), row[1..4], 1e-9 * row[3])
        );
        Assert.All(rows, row => Assert.Equal((true, 1), (row[4] is > 0 and <= 1e-9, row[5])));
        Assert.StartsWith(
            "wavelength_nm,extinction_nm2,absorption_nm2,scattering_nm2,error_estimate,format,error_bound\n",
            outcome.Output
        );
        Assert.Matches(@"error bound is \d\.\de-1\d, relative", outcome.Messages);
    }

    // A field along the long axis excites one line, at ω = ω_p √L, with the width of the damping.
    [Fact]
    public void A_peak_in_its_file_and_in_words()
    {
        var (direction, _, depolarization) = TiltedExactly.Axes[2];
        string along = string.Join(",", direction.ToArray().Select(Numbers.Exact));
        string[] options = ["--from", "400", "--to", "800", "--polarisation", along, "--out", PathTo("out")];
        var outcome = Run(["spectrum", ShapePath, "--material", "drude:5,0.05", .. options]).Exits(0);
        double energy = 5 * Math.Sqrt(depolarization);
        double wavelength = 1239.841984 / energy;
        double k = 2 * Math.PI / wavelength;
        double alpha = TiltedExactly.Volume * energy / (0.05 * depolarization);
        double extinction = k * alpha + Math.Pow(k, 4) * alpha * alpha / (6 * Math.PI);
        double[] peak = Assert.Single(CsvNumbers.Of(ReadBack("out/peaks.csv")));
        Near.Each(
            [1, 1, 1, 1],
            [peak[0] / wavelength, peak[1] / extinction, peak[2] / (wavelength * 0.05 / energy), peak[3]],
            0.01
        );
        Assert.StartsWith("wavelength_nm,extinction_nm2,width_nm,format\n", ReadBack("out/peaks.csv"));
        Assert.Contains(
            Invariant($"Peak at {peak[0]:0.0} nm: extinction {peak[1]:G4} nm2, width {peak[2]:0.0} nm at half height."),
            outcome.Messages
        );
    }

    [Theory]
    [InlineData("xz", 1)]
    [InlineData("yz", 0)]
    [InlineData("xy", 2)]
    public void A_field_map(string plane, int across)
    {
        var outcome = Run(
                "field",
                ShapePath,
                "--eps",
                "-2+0.3i",
                "--field",
                "1,2,2",
                "--plane",
                plane,
                "--points",
                "4",
                "--out",
                PathTo("out")
            )
            .Exits(0);
        double[][] rows = CsvNumbers.Of(ReadBack("out/field.csv"));
        Assert.Equal(
            (16, 4),
            (
                rows.DistinctBy(row => (row[0], row[1], row[2])).Count(row => row[across] == 0),
                rows.Count(row => row[3] == 1)
            )
        );
        Assert.All(rows, HoldsTheExactField);
        Assert.StartsWith(
            "x,y,z,inside,potential_re,potential_im,ex_re,ex_im,ey_re,ey_im,ez_re,ez_im,"
                + "field_magnitude,error_estimate,format\n",
            ReadBack("out/field.csv")
        );
        Assert.StartsWith(
            "boundary, degree 5: the field's largest estimated error is "
                + $"{Numbers.Magnitude(rows.Max(row => row[13]))}.",
            outcome.Output
        );
        Assert.Equal($"The map is in {PathTo("out")}.", outcome.Messages.Trim());
    }

    // The map reaches 1.6 times as far as the outline, and its points are the middles of its cells.
    [Fact]
    public void The_points_of_a_map()
    {
        Run("field", Save("s.toml", ""), "--eps", "4", "--points", "2", "--out", PathTo("out")).Exits(0);
        Near.Each(
            [-0.8, 0, -0.8, -0.8, 0, 0.8, 0.8, 0, -0.8, 0.8, 0, 0.8],
            CsvNumbers.Of(ReadBack("out/field.csv")).SelectMany(row => row[..3]),
            1e-12
        );
    }

    [Theory]
    [InlineData("4", "Re potential")]
    [InlineData("-2+0.01i", "Im potential")]
    public void The_picture_shows_the_larger_part_of_the_potential(string eps, string label)
    {
        var outcome = Run(
                "field",
                "sphere",
                "--eps",
                eps,
                "--method",
                "projection",
                "--points",
                "4",
                "--plane",
                "yz",
                "--out",
                PathTo("out")
            )
            .Exits(0);
        Assert.Contains("cannot estimate the error of a field", outcome.Output);
        Assert.All([$">{label}<", ">y (in", ">z (in"], text => Assert.Contains(text, ReadBack("out/potential.svg")));
        Assert.Contains("|E| / |applied field|", ReadBack("out/field.svg"));
    }

    [Fact]
    public void The_JSON_of_solve()
    {
        var json = Run("solve", ShapePath, "--eps", "-2+0.3i", "--json").Exits(0).Json;
        var entry = json.GetProperty("polarizability")[0];
        var alpha = ComplexTensor.Of(
            (i, j) => new(entry.GetProperty("re")[i][j].GetDouble(), entry.GetProperty("im")[i][j].GetDouble())
        );
        Near.Relative(TiltedExactly.Polarizability(Lossy), alpha, 1e-8);
        Assert.Equal(
            ("[-2, 0.3]", "all", 35),
            (
                entry.GetProperty("eps").GetRawText(),
                json.GetProperty("modes_listed").GetString(),
                json.GetProperty("modes").GetArrayLength()
            )
        );
        Assert.Equal(
            ["format", "method", "degree", "volume", "error_estimate", "modes_listed", "modes", "polarizability"],
            json.EnumerateObject().Select(key => key.Name)
        );
        Assert.Equal(
            ["eps", "strength", "axis", "error_estimate"],
            json.GetProperty("modes")[0].EnumerateObject().Select(key => key.Name)
        );
    }

    // At a tolerance of 1e-4 the errors support seven or eight digits, and the volume's all of them.
    [Fact]
    public void The_text_of_solve()
    {
        string[] lines = Run("solve", ShapePath, "--eps", "4", "--tolerance", "1e-4").Exits(0).Output.Split('\n');

        Assert.Matches(
            @"^method +boundary, degree 5,error estimate +\d.\de-[78] \(relative.*,volume +586.43062867\d*,,"
                + @"modes of strength 0.001 or more,  eps +strength +axis +error estimate$",
            string.Join(",", lines[..6])
        );
        var shownModes = lines[6..9].Select(Page.Numbers).OrderBy(numbers => numbers[0]);
        foreach (var (mode, shown) in TiltedExactly.Modes.Reverse().Zip(shownModes))
        {
            double alongAxis = Math.Abs(mode.Axis.Dot(new(shown[2], shown[3], shown[4])));
            Near.Each([mode.Permittivity, 1, 1], [shown[0], shown[1], alongAxis], 1e-4);
        }

        Assert.Matches(
            "^,polarizability at eps = 4, +x +y +z,  x .*,  y .*,  z .*,  error bound \\d.\\de-\\d+,$",
            string.Join(",", lines[9..])
        );
        Near.Relative(
            TiltedExactly.Polarizability(4),
            ComplexTensor.Of((i, j) => Page.Numbers(lines[12 + i])[j]),
            2e-5
        );
    }

    // k·Im α and k⁴|αE|²/6π, with the Drude metal and the medium's index written out.
    private static double[] CrossSections(double wavelength, Vector3D[] fields)
    {
        double index = 1.6 - 0.002 * (wavelength - 400);
        double energy = 1239.8419843320026 / wavelength;
        double k = 2 * Math.PI * index / wavelength;
        var alpha = TiltedExactly.Polarizability(
            (3 - 36 / new Complex(energy * energy, 0.2 * energy)) / (index * index)
        );
        Complex Dipole(Vector3D field, int i) => alpha[i, 0] * field.X + alpha[i, 1] * field.Y + alpha[i, 2] * field.Z;
        double absorption =
            k * fields.Average(field => Enumerable.Range(0, 3).Sum(i => field[i] * Dipole(field, i).Imaginary));
        double squares = fields.Average(field =>
            Enumerable.Range(0, 3).Sum(i => Math.Pow(Dipole(field, i).Magnitude, 2))
        );
        double scattering = Math.Pow(k, 4) * squares / (6 * Math.PI);
        return [absorption + scattering, absorption, scattering];
    }

    // The potential is zero at the centre, and is the exact field integrated from there.
    private static void HoldsTheExactField(double[] row)
    {
        Vector3D point = new(row[0], row[1], row[2]);
        var exact = TiltedExactly.Field(Lossy, Oblique, point);
        double surface = Math.Min(1, Tilted.Radius(point) / point.Length);
        var path = GaussLegendre.On(0, surface, 2).Concat(GaussLegendre.On(surface, 1, 20));
        var potential = path.Select(step =>
                -step.Weight * TiltedExactly.Field(Lossy, Oblique, step.Node * point).Dot(point)
            )
            .Aggregate(Complex.Add);
        Near.Relative(exact, ComplexVector.Of(i => new(row[6 + 2 * i], row[7 + 2 * i])), row[13]);
        Near.Relative(potential, new(row[4], row[5]), 1e-6);
        Near.Each([surface == 1 ? 1 : 0, 1, 0, 1], [row[3], row[12] / exact.Length, row[13], row[14]], 1e-5);
    }
}
