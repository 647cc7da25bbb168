using System.Net;
using System.Xml.Linq;

namespace SurfaceModes.Tests;

public class ReportTests : Scratch
{
    private const string Hostile = "<script>alert(1)</script> | [x](y) & ]]> \\u0007";

    // Windows allows no angle brackets in a file's name.
    private static readonly string MarkedUpName = OperatingSystem.IsWindows() ? "a&b" : "a<b>";

    [Fact]
    public void A_title_stays_text_in_every_report()
    {
        Run(
                "certify",
                Save(
                    $"{MarkedUpName}.toml",
                    CertifyTests.Case.Replace("A spheroid.", Hostile, StringComparison.Ordinal)
                ),
                "--out",
                PathTo("out")
            )
            .Exits(0);
        Assert.All([Read("report.html"), Read("report.md")], text =>
            Assert.DoesNotMatch("<script>alert|a<b>|\u0007", text)
        );
        Assert.Contains("&lt;script&gt;alert(1)", Read("report.html"));
        Assert.Contains(@"\| \[x\](y)", Read("report.md"));
        Assert.Contains("<script>alert(1)</script>", XElement.Parse(Read("junit.xml")).Value);
    }

    [Fact]
    public void Failures_come_first_and_the_page_needs_no_other_file()
    {
        Save("cases/good.toml", CertifyTests.Case);
        Save("cases/poor.toml", CertifyTests.Case.Replace("1e-4", "1e-9", StringComparison.Ordinal));
        Save("cases/void.toml", "");
        Run("certify", PathTo("cases"), "--out", PathTo("out")).Exits(1);
        Page.HasInOrder(
            "<h1[^>]*>FAIL.*What failed.*poor.*void.*By family.*good.*<image.*commit.*Seeds",
            Read("report.html")
        );
        Assert.DoesNotMatch("(src|href)=\"(?!#|data:)", Read("report.html"));
        var junit = XElement.Parse(Read("junit.xml"));
        Assert.Equal((3, 2), ((int?)junit.Attribute("tests"), (int?)junit.Attribute("failures")));
    }

    [Fact]
    public void A_run_with_no_cases_is_a_failure_in_JUnit_too() =>
        Assert.Single(XElement.Parse(JUnitReport.Of(Certificate.Of([]))).Descendants("failure"));

    [Fact]
    public void A_spectrum_has_a_page_with_its_peaks_and_its_warnings()
    {
        string shape = Save($"{MarkedUpName}.toml", "shape.semi_axes = [30, 30, 30]");
        string[] light =
        [
            "--material",
            "gold",
            "--medium",
            "1.333",
            "--from",
            "400",
            "--to",
            "800",
            "--polarisation",
            "z",
        ];
        string peak = Run(["spectrum", shape, .. light, "--out", PathTo("out")]).Exits(0).Messages.Split("Peak at ")[1][
            ..5
        ];
        string page = Read("spectrum.html");
        Page.IsWhole(page);
        Page.HasInOrder(
            $"Warning: The particle is too large.*{WebUtility.HtmlEncode(MarkedUpName)}.*"
                + $"gold.*1.333.*along z.*400 to 800 nm.*>{peak}<.*estimate is",
            page
        );
        Assert.Equal(["extinction", "absorption", "scattering", "peaks"], Page.Legends(page)[0]);
    }

    [Fact]
    public void The_field_map_has_the_exact_field_and_two_pictures()
    {
        Run("field", "prolate-1.5", "--eps", "-2+0.3i", "--field", "1,0,1", "--points", "6", "--out", PathTo("out"))
            .Exits(0);
        double[][] rows = CsvNumbers.Of(File.ReadAllText(PathTo("out/field.csv")));
        Assert.Equal((36, 8), (rows.Length, rows.Count(row => row[3] == 1)));
        Assert.All(rows, row =>
            Near.Relative(
                new Ellipsoid(new(1, 1, 1.5)).Field(
                    Particles.Lossy,
                    new Vector3D(1, 0, 1).Normalized(),
                    new(row[0], row[1], row[2])
                ),
                ComplexVector.Of(i => new(row[6 + 2 * i], row[7 + 2 * i])),
                1e-6
            )
        );
        Assert.All(["potential.svg", "field.svg"], name =>
            Assert.Equal("svg", XElement.Parse(Read(name)).Name.LocalName)
        );
    }

    [Theory]
    [InlineData("--eps -2", "resonance")]
    [InlineData("--eps 4 --field 0,0,0", "--field")]
    [InlineData("--eps 4 --points 100000", "--points")]
    public void A_bad_map_is_refused(string options, string cause) =>
        Run(["field", "sphere", "--out", PathTo("out"), .. options.Split(' ')]).IsRefusal(cause);

    private string Read(string name) => File.ReadAllText(PathTo("out/" + name));
}
