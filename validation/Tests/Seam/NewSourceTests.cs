using System.Globalization;
using System.Text.Json;

namespace SurfaceModes.Tests;

/// <summary>A source that no source file knows runs in every job and by every method, with one registration.</summary>
public class NewSourceTests : Scratch
{
    private const double Radius = 10;
    private const string Ball = "[shape]\nsemi_axes = [10, 10, 10]\n";

    // 21 from the centre, and on no axis.
    private const string Place = "6,9,18";
    private const double Distance = 21;

    private static readonly Complex Permittivity = new(-3, 0.5);

    private static IDisposable Registered() => SourceKind.Catalogue.Register(PointCharge.Kind);

    [Theory]
    [InlineData("auto")]
    [InlineData("boundary")]
    [InlineData("revolution")]
    public void Solve_gives_the_sphere_s_series_within_its_estimate(string method)
    {
        using var registration = Registered();

        string output = Run(
                "solve",
                Save("ball.toml", Ball),
                "--charges",
                Place,
                "--eps",
                "-3+0.5i",
                "--method",
                method,
                "--json"
            )
            .Exits(0)
            .Output;

        var json = JsonDocument.Parse(output).RootElement;
        var reactions = json.GetProperty("charges")[0];
        Complex Entry(int i, int j) =>
            new(reactions.GetProperty("re")[i][j].GetDouble(), reactions.GetProperty("im")[i][j].GetDouble());
        double estimate = json.GetProperty("error_estimate").GetDouble();
        Assert.InRange(estimate, 0, 1e-7);
        Near.Relative(Series(Permittivity, cosine: 1), Entry(1, 1), 2 * estimate);
        Near.Relative(Series(Permittivity, cosine: -1), Entry(0, 1), 1e-7);
    }

    // The source has parts of every parity.
    [Fact]
    public void Patches_give_the_sphere_s_series_within_their_bound()
    {
        var sources = PointCharge.Kind.At([6, 9, 18], Bodies.Of(Bodies.Ball(Radius)).Arrangement);
        var settings = new SolveSettings
        {
            Method = Method.Patches,
            Tolerance = 1e-4,
            Sources = [sources],
        };

        var solved = Bodies.Assembly(Bodies.Ball(Radius) + "axis = [1, 2, 2]").Solve([Permittivity], settings);

        var reactions = solved.Figures.Reactions[0][0];
        Assert.True(reactions.IsBound && !solved.Failed);
        Near.Absolute(Series(Permittivity, cosine: 1), reactions.Values[1, 1], reactions.Errors[1, 1]);
        Near.Absolute(Series(Permittivity, cosine: -1), reactions.Values[0, 1], reactions.Errors[0, 1]);
    }

    [Fact]
    public void Spectrum_adds_its_columns_after_the_released_ones()
    {
        using var registration = Registered();
        string[] light = ["--material", "eps=-3+0.5i", "--from", "500", "--to", "501"];

        string[] rows = Run(["spectrum", Save("ball.toml", Ball), "--charges", Place, .. light])
            .Exits(0)
            .Output.Split('\n');

        double[] cells = [.. rows[1].Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        Assert.EndsWith("error_estimate,format,error_bound,charges_re,charges_im", rows[0]);
        Near.Relative(Series(Permittivity, cosine: 1), new Complex(cells[^2], cells[^1]), 1e-4);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1.0001, 1)]
    public void Certify_grades_it_by_every_method_that_has_a_charge(double factor, int code)
    {
        using var registration = Registered();
        double own = factor * Series(4, cosine: 1).Real;
        double mutual = Series(4, cosine: -1).Real;
        string reference = $"{{ re = {TomlDocument.List([own, mutual, mutual, own])}, im = [0, 0, 0, 0] }}";
        string check =
            $"quantity = 'charges'\nat = [{Place}]\neps = 4\nreference = {reference}\norigin = 'independent'";
        string text = $"title = 'T.'\nsource = 'S.'\n{Ball}[[checks]]\n{check}\nmethod = 'every'\ntolerance = 1e-6\n";

        Run("certify", Save("ball.toml", text), "--out", PathTo("out")).Exits(code);

        var checks = Certificate.Read(PathTo("out/certificate.json")).Cases.Single().Checks;
        Assert.Equal(["boundary", "revolution", "patches"], checks.Select(table => table.Method));
    }

    [Theory]
    [InlineData("")]
    [InlineData("permittivity = 2.5")]
    public void Both_discretisations_agree_on_unequal_bodies_on_a_tilted_axis(string filling)
    {
        var pair = Bodies.Assembly(
            "semi_axes = [1, 1, 1.3]\naxis = [1, 2, 2]\nposition = [0.5, 0, 0]",
            $"semi_axes = [0.7, 0.7, 0.6]\naxis = [-1, -2, -2]\nposition = [1.5, 2, 2]\n{filling}"
        );
        var sources = PointCharge.Kind.At([3, -2, 1], pair.Arrangement);
        Complex[] By(Method method)
        {
            var response = (ArrangementResponse)pair.SolveAt(new(method, 12), sources);
            return [.. response.ReactionsOf(sources).Matrix(pair.Arrangement.MediaAt(Permittivity)).Cast<Complex>()];
        }

        Complex[] galerkin = By(Method.Boundary);

        Assert.All(galerkin.Zip(By(Method.Revolution)), both => Near.Relative(both.First, both.Second, 1e-4));
        Near.Relative(galerkin[1], galerkin[2], 1e-4);
    }

    [Fact]
    public void A_profile_that_is_not_centred_on_the_origin_feels_it_in_the_right_place()
    {
        var raisedBall = Bodies.Of("profile = [[0, -5, 0], [10, -5, 10], [10, 15, 10], [0, 15, 0]]");
        var charge = new SourceSet("charge", [new PointCharge(new(6, 9, 18 + 5))]);

        var response = (ArrangementResponse)raisedBall.SolveAt(new(Method.Revolution, 12), charge);

        var reaction = response.ReactionsOf(charge).Matrix(raisedBall.Arrangement.MediaAt(Permittivity))[0, 0];
        Near.Relative(Series(Permittivity, cosine: 1), reaction, 1e-6);
    }

    [Theory]
    [InlineData("needs the numbers X,Y,Z", "--charges", "1,2", "--eps", "4")]
    [InlineData("needs a permittivity", "--charges", Place)]
    [InlineData("takes no other source", "--charges", Place, "--eps", "4", "--method", "projection")]
    public void What_does_not_fit_it_is_refused(string cause, params string[] options)
    {
        using var registration = Registered();
        Run(["solve", Save("ball.toml", Ball), .. options]).IsRefusal(cause);
    }

    // The multipole series of a sphere, for charges at equal distances in one direction or in opposite ones.
    private static Complex Series(Complex permittivity, int cosine)
    {
        Complex Term(int l)
        {
            Complex response = l * (permittivity - 1) / (l * (permittivity + 1) + 1);
            return Math.Pow(cosine, l) * response * Math.Pow(Radius / Distance, 2 * l + 1);
        }

        return Enumerable.Range(1, 60).Select(Term).Aggregate(Complex.Add) / (4 * Math.PI * Distance);
    }
}
