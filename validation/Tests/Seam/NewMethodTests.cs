using System.Text.Json;

namespace SurfaceModes.Tests;

/// <summary>A method that no source file knows runs in every job, with one registration.</summary>
public class NewMethodTests : Scratch
{
    private const string Egg = "[shape]\nsemi_axes = [10, 12, 15]\n";

    private static IDisposable Registered() => MethodCatalogue.Methods.Register(new FlatTriangles());

    [Fact]
    public void Solve_runs_it_and_estimates_its_error_by_the_best_method()
    {
        using var registration = Registered();

        string output = Run("solve", Save("egg.toml", Egg), "--method", "flat", "--degree", "4", "--eps", "4", "--json")
            .Exits(0)
            .Output;

        var json = JsonDocument.Parse(output).RootElement;
        double exact = new Ellipsoid(new(10, 12, 15)).Polarizability(4)[2, 2].Real;
        double error = Math.Abs(json.GetProperty("polarizability")[0].GetProperty("re")[2][2].GetDouble() / exact - 1);
        Assert.Equal("flat", json.GetProperty("method").GetString());
        Assert.InRange(error, 1e-3, 0.05);
        Assert.InRange(json.GetProperty("error_estimate").GetDouble(), error / 2, 0.1);
    }

    [Fact]
    public void Spectrum_runs_it()
    {
        using var registration = Registered();
        double PeakBy(string method)
        {
            string[] light = ["--material", "silver", "--from", "340", "--to", "440", "--polarisation", "z"];
            Run(["spectrum", Save("egg.toml", Egg), .. light, "--method", method, "--out", PathTo(method)]).Exits(0);
            return double.Parse(
                ReadBack($"{method}/peaks.csv").Split('\n')[1].Split(',')[0],
                System.Globalization.CultureInfo.InvariantCulture
            );
        }

        Near.Relative(PeakBy("boundary"), PeakBy("flat"), 0.01);
    }

    [Theory]
    [InlineData(0.05, 0)]
    [InlineData(0.001, 1)]
    public void Certify_grades_it(double tolerance, int code)
    {
        using var registration = Registered();
        string check =
            "quantity = 'polarizability'\neps = 4\nreference = 'ellipsoid'\nmethod = 'flat'\ndegrees = [3, 4, 5, 6]";
        string text = Invariant($"title = 'T.'\nsource = 'S.'\n{Egg}[[checks]]\n{check}\ntolerance = {tolerance}\n");

        Assert.Contains("[flat]", Run("certify", Save("egg.toml", text), "--out", PathTo("out")).Exits(code).Output);
    }

    // Their tolerances are those of spectral methods, so it is run and is no pass.
    [Theory]
    [InlineData("prolate-1.5")]
    [InlineData("slopes-bumps")]
    public void It_joins_the_families_cases(string name)
    {
        using var registration = Registered();
        var benchmark = CaseLibrary.BuiltIn(name);

        var own = benchmark with { Checks = [benchmark.Checks.First(check => check.Method is FlatTriangles)] };
        var table = CaseRunner.Run(own).Checks.Single();

        Assert.Equal(("flat", Verdict.Fail), (table.Method, table.Verdict));
        Assert.NotEmpty(table.Rows);
    }

    [Fact]
    public void It_joins_the_sphere_s_property()
    {
        using var registration = Registered();
        var method = MethodCatalogue.Taking(Particle.Of(new ParametricShape()).Arrangement)[^1];

        var tables = new SphereProperty(method, Answer.Solve).Tables().ToList();

        Assert.All(tables, table => Assert.Equal(("flat", Verdict.Fail), (table.Method, table.Verdict)));
        Assert.InRange(tables[0].Rows[^1].Error, 1e-4, tables[0].Rows[0].Error);
    }

    [Fact]
    public void It_says_why_it_does_not_take_an_assembly()
    {
        using var registration = Registered();
        string pair = Save("pair.toml", "[[bodies]]\n[[bodies]]\nposition = [0, 0, 3]\n");

        Run("solve", pair, "--method", "flat")
            .IsRefusal("since it takes only one body; use auto or revolution or boundary");
    }

    [Fact]
    public void Without_its_registration_it_is_unknown()
    {
        Registered().Dispose();
        Run("solve", "sphere", "--method", "flat").Exits(2);
    }
}
