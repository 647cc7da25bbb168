using System.Text.Json;
using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>Each quantity has its own figure, and each output says whether that is a bound.</summary>
public class BoundOutputTests : Scratch
{
    private const string Pear =
        "[shape]\nsemi_axes = [10, 10, 12]\nbumps = [{ theta = 0, phi = 0, height = 2, width = 0.6 }]\n";

    [Theory]
    [InlineData("auto")]
    [InlineData("boundary")]
    [InlineData("revolution")]
    [InlineData("projection")]
    public void Solve_gives_each_tensor_its_bound_or_null_and_one_estimate_covers_all(string method)
    {
        string[] permittivities = ["--eps", "4", "--eps", "-2+0.3i", "--eps", "-7", "--eps", "inf"];

        var json = Run(["solve", Save("pear.toml", Pear), "--json", "--method", method, .. permittivities])
            .Exits(0)
            .Json;

        var tensors = json.GetProperty("polarizability").EnumerateArray().ToArray();
        var parts = tensors.Concat(json.GetProperty("modes").EnumerateArray().Take(3));
        Assert.Equal(
            [true, true, false, false],
            tensors.Select(each => each.GetProperty("error_bound").ValueKind == JsonValueKind.Number)
        );
        Assert.All(tensors[..2], each => Assert.Equal(EstimateOf(each), each.GetProperty("error_bound").GetDouble()));
        Assert.All(parts, each => Assert.InRange(EstimateOf(each), 1e-16, EstimateOf(json)));
    }

    [Fact]
    public void The_text_says_which_of_the_two_a_figure_is()
    {
        string text = Run("solve", Save("pear.toml", Pear), "--eps", "4", "--eps", "-7").Exits(0).Output;

        Assert.Matches(@"(?s)error estimate\n.* eps = 4\n.*  error bound \d.* eps = -7\n.*  error estimate \d", text);
        Assert.Equal(2, text.Split("error bound").Length);
    }

    [Fact]
    public void A_mesh_has_no_bound()
    {
        Run("export", Save("pear.toml", Pear), "--triangles", "320", "--out", PathTo("pear.obj")).Exits(0);

        var json = Run("solve", Save("mesh.toml", "[shape]\nmesh = 'pear.obj'"), "--eps", "4", "--json").Exits(0).Json;

        var tensor = json.GetProperty("polarizability")[0];
        Assert.Equal(JsonValueKind.Null, tensor.GetProperty("error_bound").ValueKind);
        Assert.InRange(
            EstimateOf(tensor),
            json.GetProperty("mesh").GetProperty("fit_error").GetDouble(),
            EstimateOf(json)
        );
    }

    [Theory]
    [InlineData("-1.3+0.001i", "It is that of the polarizability at eps = -1.3+0.001i.")]
    [InlineData("1.01", "It is that of the three brightest resonances.")]
    public void A_shortfall_names_its_quantity(string eps, string sentence)
    {
        var outcome = Run(
            "solve",
            Save("pear.toml", Pear),
            "--eps",
            "1.02",
            "--eps",
            eps,
            "--degree",
            "5",
            "--tolerance",
            "1e-9"
        );

        Assert.Contains(sentence, outcome.Exits(1).Messages);
    }

    [Fact]
    public void A_pair_among_the_crowding_modes_has_its_series_value_and_passes()
    {
        string path = Save("pair.toml", TextOf("", At(0, 0, 2.1)));

        var json = Run("solve", path, "--eps", "-1.02+0.001i", "--tolerance", "1e-3", "--json").Exits(0).Json;

        var tensor = json.GetProperty("polarizability")[0];
        var own = ComplexTensor.Of(
            (i, j) => new(tensor.GetProperty("re")[i][j].GetDouble(), tensor.GetProperty("im")[i][j].GetDouble())
        );
        var exact = new SphereRow(Particle.Read(path)).Polarizability(new(-1.02, 0.001));
        Near.Relative(own, exact, tensor.GetProperty("error_bound").GetDouble());
    }

    // The truth is the other method at a high degree.
    [Theory]
    [InlineData("--degree", "4")]
    [InlineData("--tolerance", "1e-2")]
    [InlineData("--degree", "5", "--polarisation", "1,2,2")]
    [InlineData("--method", "projection")]
    public void A_rows_bound_covers_its_cross_sections(params string[] options)
    {
        string[] light =
        [
            "spectrum",
            Save("pear.toml", Pear),
            "--material",
            "gold",
            "--from",
            "450",
            "--to",
            "1050",
            "--step",
            "25",
        ];
        string[] direction = options.Length > 2 ? options[2..] : [];

        var outcome = Run([.. light, .. options]).Exits(0);
        var truth = CsvNumbers.Of(Run([.. light, .. direction, "--method", "revolution", "--degree", "14"]).Output);

        Assert.StartsWith(
            "wavelength_nm,extinction_nm2,absorption_nm2,scattering_nm2,error_estimate,format,error_bound\n",
            outcome.Output
        );
        Assert.Contains("error bound is", outcome.Messages);
        foreach (var (row, right) in CsvNumbers.Of(outcome.Output).Zip(truth))
        {
            double error = (Math.Abs(row[2] - right[2]) + Math.Abs(row[3] - right[3])) / row[1];
            Assert.InRange(row[6], error, row[4]);
        }
    }

    // The extinction is k·Im α + k⁴|α|²/6π, so with |α| far over Im α the first term decides.
    [Fact]
    public void A_rows_bound_is_relative_to_its_extinction_and_not_to_the_tensor()
    {
        var light = Light.Of(Material.Find("eps=-30+0.1i"), Material.OfIndex(1), 2000, 2002, 1);

        var spectrum = SolvedSpectrum.Of(Particle.Read(Save("pear.toml", Pear)), light, settings: new() { Degree = 9 });

        var tensor = spectrum.Solved.Figures.Tensors[0];
        double expected =
            Enumerable.Range(0, 3).Average(axis => tensor.Errors[axis, axis])
            * light.Wavenumber(0)
            / spectrum.Spectrum.Extinction()[0];
        Near.Relative(expected, spectrum.ErrorBounds[0] ?? 0, 1e-3);
        Assert.InRange(expected / tensor.RelativeError, 100, 1e5);
    }

    [Theory]
    [InlineData("gold", "--retardation")]
    [InlineData("eps=-7")]
    public void A_spectrum_with_no_bound_leaves_its_column_empty(params string[] options)
    {
        var outcome = Run([
            "spectrum",
            Save("pear.toml", Pear),
            "--from",
            "500",
            "--to",
            "560",
            "--step",
            "20",
            "--material",
            .. options,
        ]);

        Assert.All(CsvNumbers.Of(outcome.Exits(0).Output), row => Assert.True(double.IsNaN(row[6]) && row[4] > 0));
        Assert.DoesNotContain("bound", outcome.Messages);
    }

    [Fact]
    public void Add_stores_the_bound_as_the_tensors_uncertainty()
    {
        string shape = Save("rod.toml", "[shape]\nrod = { diameter = 2, length = 3 }");

        Run("add", shape, "--out", PathTo("case.toml")).Exits(0);

        var particle = Particle.Read(shape);
        var reference = particle.SolveTo(CaseProposal.Aim, Quantity.PermittivitiesFor(particle)).Figures;
        var checks = CaseFile.Read(PathTo("case.toml")).Checks;
        double bound = reference?.Tensors.Max(tensor => tensor.RelativeError) ?? 1;
        Assert.InRange(
            checks.Single(check => check.Quantity is PolarizabilityQuantity).Reference.Uncertainty,
            bound,
            1.1 * bound
        );
        Assert.Contains("a relative error bound of", ReadBack("case.toml"));
    }

    [Theory]
    [InlineData(1.21e-9, "1.3e-9")]
    [InlineData(9.91e-4, "1.0e-3")]
    [InlineData(0, "0")]
    public void A_bound_is_printed_rounded_up(double bound, string text) =>
        Assert.Equal(text, Numbers.MagnitudeAbove(bound));

    [Theory]
    [InlineData(1e-3, 1e-4, true)]
    [InlineData(0.9e-4, 1e-4, false)]
    [InlineData(1e-3, 0.9e-5, false)]
    [InlineData(double.NaN, 1e-4, false)]
    [InlineData(double.PositiveInfinity, 1e-4, false)]
    public void The_reports_family_fails_a_bound_that_is_too_small_or_missing(
        double bound,
        double ofCorrected,
        bool passes
    )
    {
        var check = BoundCases.Covering(
            "boundary",
            new Dictionary<int, BoundedErrors> { [4] = new(1e-4, bound, 1e-5, ofCorrected) }
        );

        Assert.Equal(passes ? Verdict.Pass : Verdict.Fail, check.Verdict);
        Assert.Equal(passes ? "covered" : "NOT covered", Tables.Convergence(check).Rows[0][^1]);
    }

    private static double EstimateOf(JsonElement part) => part.GetProperty("error_estimate").GetDouble();
}
