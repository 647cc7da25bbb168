using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>
/// A spectrum of unequal materials on the span of a few solutions, against each wavelength by itself.
/// </summary>
public class ReducedBasisTests
{
    [Theory]
    [InlineData("position = [0, 0, 1]\npermittivity = 2.1", 1e-3)]
    [InlineData("position = [0, 0, 1]\npermittivity = 2.1", 0)]
    [InlineData("position = [3, 4, 22]\npermittivity = -7\n[substrate]\nheight = -14\nmaterial = 'gold'", 1e-3)]
    public void Each_tensor_is_that_of_the_whole_system(string second, double tolerance)
    {
        var arrangement = ArrangementOf(TextOf(Ball(10), Ball(7) + second));
        var method = MethodCatalogue.BestFor(arrangement);
        int degree = method == MethodCatalogue.Revolution ? 6 : 4;
        ArrangementResponse Solve() => new(arrangement, method.Discretise(arrangement, new(degree)));

        Complex[] Line(Complex start, double step) => [.. Enumerable.Range(0, 60).Select(i => start + step * i)];
        var problem = new Problem(arrangement, Line(new(-1.5, 0.2), -0.2))
        {
            Curves = new Dictionary<string, Complex[]> { ["gold"] = Line(new(3, 2), -0.3) },
        };
        var together = Solve();
        together.Check(problem, new(problem.Media, tolerance), corrects: false);
        var alone = Solve();
        double floor = 1e-3 * tolerance + 1e-10;
        Assert.All(problem.Media, media =>
            Near.Relative(alone.PolarizabilityIn(media), together.PolarizabilityIn(media), floor)
        );
    }

    [Fact]
    public void It_answers_only_within_its_span()
    {
        var matrix = RealMatrix.Of(3, 3, (i, j) => i == j ? 0.1 * (i + 1) : 0);
        var reduced = new ReducedBasis(matrix, new RealMatrix(3, 3), [0..3], [1, 2, 3], 1e-10);
        Complex[] Exact(Complex shift) => [.. Enumerable.Range(1, 3).Select(k => k / (0.1 * k + shift))];
        Complex[]? At(Complex shift) => reduced.Solve([(shift, 1)], 0);

        Assert.Null(At(1));
        reduced.Learn(Exact(new(0, 1)), surfaces: 1);
        Assert.NotNull(At(new(0, 1)));
        Assert.Null(At(0.2));

        reduced.Learn(Exact(0.2), surfaces: 1);
        Complex other = new(-0.25, 0.01);
        Near.Each([0, 0, 0], At(other)?.Zip(Exact(other), (a, b) => (a - b).Magnitude) ?? [], 1e-9);
    }

    // A wrong reduced system would only be slow, since its residual would send every answer to the whole one.
    [Fact]
    public void It_answers_with_images_and_complex_weights()
    {
        static BlockMatrix Diagonal(Func<int, double> entry) =>
            new([3], [new(0, 0, RealMatrix.Of(3, 3, (i, j) => i == j ? entry(i + 1) : 0))]);
        var reduced = new ReducedBasis(Diagonal(k => 0.1 * k), Diagonal(k => 0.05 / k), [0..3], [1, 2, 3], 1e-10);
        Complex ofCharge = new(0.4, -0.1);
        Complex ofFlux = new(1.5, 0.7);
        Complex reflection = new(0.8, 0.2);
        Complex Exact(int k) => ofFlux * k / (ofCharge + ofFlux * (0.1 * k + reflection * 0.05 / k));
        Complex[] exact = [Exact(1), Exact(2), Exact(3)];

        reduced.Learn(exact, surfaces: 1);
        var found = reduced.Solve([(ofCharge, ofFlux)], reflection);
        Near.Each([0, 0, 0], found?.Zip(exact, (a, b) => (a - b).Magnitude) ?? [], 1e-9);
    }

    private static Arrangement ArrangementOf(string text) =>
        ParticleFile.From(TomlDocument.Parse(text, "file")).Arrangement ?? throw new ArgumentException(text);
}
