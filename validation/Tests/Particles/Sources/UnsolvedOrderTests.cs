namespace SurfaceModes.Tests;

/// <summary>The azimuthal orders of a near electron that are not solved, against the sphere's series.</summary>
[Trait("Layer", "Particles")]
public class UnsolvedOrderTests : Scratch
{
    private const string Ball = "[[bodies]]\nsemi_axes = [10, 10, 10]\n";
    private const double Wavelength = 5000;

    // With ε near 1, the unsolved orders are the whole error, and the theorem has no slack to hide a poor quadrature.
    [Theory]
    [InlineData(10.3, true)]
    [InlineData(10.02, false)]
    public void A_faint_bodys_error_is_covered_at_the_lowest_degree(double x, bool isBound)
    {
        var row = RowOf(x, "eps=1+1e-4i", "--method", "revolution", "--degree", "3");

        Near.Relative(row.Of("loss_per_ev"), LossAt(x, new(1, 1e-4)), row.Of("error_estimate"));
        Assert.InRange(row.Of("error_estimate"), 0, 0.1);
        Assert.Equal(isBound, row["error_bound"] is not null);
    }

    // It is just beyond the least gap at which auto takes the method for bodies of revolution.
    [Fact]
    public void The_nearest_path_that_the_orders_suit_has_a_bound()
    {
        var row = RowOf(10.151, "eps=-3+1i");

        Near.Relative(row.Of("loss_per_ev"), LossAt(10.151, new(-3, 1)), row.Of("error_bound"));
        Assert.InRange(row.Of("error_bound"), 0, 1e-4);
    }

    private static double LossAt(double x, Complex permittivity)
    {
        var beam = new ElectronBeam(200);
        var series = new SphereSeries(Bodies.Of(Bodies.Ball(10)));
        Complex reaction = series.OfElectron(x, 0, beam.WavenumberAt(Wavelength), permittivity);
        return reaction.Imaginary / 137.035999084 / (Math.Pow(Math.PI * beam.Speed, 2) * 197.3269804);
    }

    private Dictionary<string, double?> RowOf(double x, string material, params string[] options)
    {
        string[] light =
        [
            "--material",
            material,
            "--from",
            Invariant($"{Wavelength}"),
            "--to",
            Invariant($"{Wavelength}"),
        ];
        var run = Run(["spectrum", Save("ball.toml", Ball), .. light, "--electron", Invariant($"{x},0"), .. options]);
        return Assert.Single(Csv.Rows(run.Exits(0).Output));
    }
}
