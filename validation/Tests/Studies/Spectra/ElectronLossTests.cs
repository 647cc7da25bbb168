namespace SurfaceModes.Tests;

/// <summary>What the interpolation over wavenumbers adds to the bound of an electron's loss.</summary>
[Trait("Layer", "Studies")]
public class ElectronLossTests
{
    private static readonly ElectronBeam Beam = new(200);

    // A sphere of unit volume in a unit field has J = 3(ε − 1)/(ε + 2), and in a field 1 + s that times (1 + s)².
    [Theory]
    [InlineData(-2, 0.1, 1e-3)]
    [InlineData(-2, 0.1, 5)]
    [InlineData(-0.5, 3, 1e-3)]
    [InlineData(4, 1e-3, 1e-3)]
    public void The_bound_covers_a_source_that_is_too_weak(double real, double loss, double shortfall)
    {
        var permittivity = new Complex(real, loss);
        var media = Media.OfOneBody(permittivity);
        var reaction = 3 * (permittivity - 1) / (permittivity + 2);
        double meant = Beam.LossOf(Exactly(reaction * Math.Pow(1 + shortfall, 2)), 1, media).Value ?? double.NaN;

        var solved = Beam.LossOf(Exactly(reaction) with { SourceError = shortfall }, 1, media);

        Assert.InRange(meant - solved.Value ?? double.NaN, double.Epsilon, solved.Error);
    }

    // At ε = −2 + 4i, |ε − 1| is 5 and γ is 0.8. Both roots can rise to 3 + 0.1·√(5 + 25/0.8).
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_bound_gains_what_the_theorem_allows_and_an_estimate_nothing(bool isBound)
    {
        var reactions = Exactly(new(7, 8)) with { SourceError = 0.1, IsBound = isBound };
        (reactions.Errors[0, 0], reactions.Errors[1, 1]) = (1, 1);
        double largest = isBound ? Math.Pow(3 + 0.1 * Math.Sqrt(36.25), 2) : 9;

        var reading = Beam.LossOf(reactions, 1, Media.OfOneBody(new(-2, 4)));

        Near.Relative(largest / 8 - 1, reading.RelativeError, 1e-13);
    }

    // A second body with ε = 1 is not there at all.
    [Fact]
    public void The_strongest_contrast_decides_what_the_bound_gains()
    {
        var reactions = Exactly(new(7, 8)) with { SourceError = 0.1 };
        var alone = Media.OfOneBody(new(-2, 4));
        var beside = alone with { Inside = [1, new(-2, 4)], Outside = [1, 1] };

        Assert.Equal(Beam.LossOf(reactions, 1, alone).Error, Beam.LossOf(reactions, 1, beside).Error);
    }

    // Three rows are their own nodes.
    [Theory]
    [InlineData(100, 0)]
    [InlineData(5, WavenumberBasis.Accuracy)]
    public void A_spectrum_counts_the_interpolation_where_there_is_one(double step, double accuracy)
    {
        var ball = Bodies.Of(Bodies.Ball(10));
        var light = Light.Of(Material.Find("gold"), Material.OfIndex(1), 500, 700, step);
        var source = new ElectronLoss(ball.Arrangement, Beam, 9, 12);
        var strongest = new ElectronWave(default, Beam.WavenumberAt(500), IsSine: false).Field(5 * Vector3D.UnitX);
        double expected = accuracy * strongest.Length * Math.Sqrt(4000 * Math.PI / 3);

        var spectrum = new SourceSpectrum(ball, light, source, new(), defaultTolerance: 1e-4);

        Assert.InRange(spectrum.Solved.Figures.Reactions[0][0].SourceError, 0.9999 * expected, 1.0001 * expected);
    }

    [Fact]
    public void Each_rows_field_is_interpolated_within_its_own_allowance()
    {
        var bodies = Bodies.Of(Bodies.Ball(10)).Arrangement;
        double[] wavenumbers = [.. Enumerable.Range(1, 60).Select(k => 0.005 * k)];
        Vector3D[] points = [new(10, 0, 0), new(8, 0, 6), new(-6, 0, -8), 10 * Particles.Oblique];

        var set = Electron.AlongSpectrum(13, 0, wavenumbers, bodies);

        foreach (var (row, wavenumber) in wavenumbers.Index())
        {
            var media = bodies.MediaAt(4) with { Row = row };
            var exact = Electron.WavesOf(13, 0, wavenumber, bodies)[0];
            var weighted = set.Sources.Zip(set.SharedWeights()(media)[0]);
            Vector3D Interpolated(Vector3D point) =>
                weighted.Select(each => each.Second.Real * each.First.Field(point)).Aggregate((a, b) => a + b);
            double worst = points.Max(point => (Interpolated(point) - exact.Field(point)).Length);
            Near.Relative(WavenumberBasis.Accuracy * exact.Field(points[0]).Length, set.FieldErrorIn(media), 1e-6);
            Assert.InRange(worst, double.Epsilon, set.FieldErrorIn(media));
        }
    }

    // A body stays well inside these distances and heights, so only their corners show a basis that is too small.
    [Theory]
    [InlineData(3, 20)]
    [InlineData(33, 20)]
    public void The_basis_holds_to_the_corners_of_its_region(double distance, double height)
    {
        double[] wavenumbers = [.. Enumerable.Range(1, 60).Select(k => 0.005 * k)];
        var basis = new WavenumberBasis(wavenumbers, nearest: 3, furthest: 33, height: 20);
        Vector3D FieldAt(double wavenumber) =>
            new ElectronWave(default, wavenumber, IsSine: false).Field(new(distance, 0, height));

        foreach (double wavenumber in wavenumbers)
        {
            var rest = FieldAt(wavenumber);
            foreach (var (node, weight) in basis.Nodes.Zip(basis.WeightsAt(wavenumber)))
                rest -= weight / basis.SizeAt(node) * FieldAt(node);
            Assert.InRange(rest.Length, double.Epsilon, basis.FieldErrorAt(wavenumber));
        }
    }

    private static BoundedReactions Exactly(Complex reaction)
    {
        var reactions = BoundedReactions.Zero(2);
        (reactions.Values[0, 0], reactions.Values[1, 1]) = (reaction, reaction);
        return reactions;
    }
}
