namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class KrylovTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(13)]
    [InlineData(70)]
    public void It_solves_a_shifted_system_whatever_it_solved_before(int size)
    {
        var random = new Random(size);
        var matrix = RealMatrix.Of(size, size, (_, _) => random.NextDouble() - 0.5);
        double[] right = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())];
        var space = new KrylovSpace(matrix, right);
        Complex[] quick = space.Solve(50);

        var shift = new Complex(0.3, -0.2);
        var solution = space.VectorOf(space.Solve(shift));
        var image = matrix.Transpose().Combine(solution);
        Assert.All(Enumerable.Range(0, size), i => Near.Absolute(right[i], image[i] + shift * solution[i], 1e-11));
        Assert.Equal(quick, space.Solve(50));
    }

    // The second start is an eigenvector, so its space closes at once while the others grow.
    [Fact]
    public void Spaces_that_grow_together_give_what_each_gives_alone()
    {
        var matrix = RealMatrix.Of(30, 30, (i, j) => j == 0 && i > 0 ? 0 : Math.Sin(1 + 3 * i * j + i));
        double[] Start(Func<int, double> entry) => [.. Enumerable.Range(0, 30).Select(entry)];
        double[][] starts = [Start(i => Math.Cos(i)), Start(i => i == 0 ? 2 : 0), Start(i => i * i)];
        var shift = new Complex(9, 2);
        foreach (var (start, together) in starts.Zip(KrylovSpace.Together(matrix, starts)))
        {
            var alone = new KrylovSpace(matrix, start);
            var pairs = alone.VectorOf(alone.Solve(shift)).Zip(together.VectorOf(together.Solve(shift)));
            Assert.All(pairs, pair => Near.Absolute(pair.First, pair.Second, 1e-12));
            Assert.Equal(alone.Projected(5).Matrix.Rows, together.Projected(5).Matrix.Rows);
        }
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-8)]
    public void It_stops_as_soon_as_the_residual_is_met(double residual)
    {
        var random = new Random(2);
        var matrix = RealMatrix.Of(90, 90, (i, j) => (i == j ? i / 90.0 : 0) + 0.01 * (random.NextDouble() - 0.5));
        double[] right = [.. Enumerable.Range(0, 90).Select(_ => 100 * random.NextDouble())];
        var space = new KrylovSpace(matrix, right);
        var shift = new Complex(-0.4, 0.2);

        var solution = space.VectorOf(space.Solve(shift, residual));
        var image = matrix.Transpose().Combine(solution);
        double left = Math.Sqrt(
            right.Select((b, i) => Math.Pow((b - image[i] - shift * solution[i]).Magnitude, 2)).Sum()
        );
        Assert.InRange(left / space.StartLength, residual / 3, residual);
    }

    // In an orthonormal basis a symmetric matrix stays symmetric. Eigenvalues that crowd make that hard to keep.
    [Fact]
    public void Its_basis_stays_orthogonal()
    {
        var matrix = RealMatrix.Of(60, 60, (i, j) => i == j ? 0.5 + Math.Pow(0.7, i) : 0);
        var (projected, _) = new KrylovSpace(matrix, [.. Enumerable.Repeat(1.0, 60)]).Projected(40);
        Assert.All(Enumerable.Range(2, 38), j => Near.Absolute(0, projected[0, j], 1e-13));
    }

    // Every image is almost all the first vector, so one pass leaves mostly its own round-off.
    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void Its_basis_stays_orthogonal_far_from_symmetry(double unit)
    {
        var random = new Random(3);
        double[] start = [.. Enumerable.Range(0, 40).Select(_ => random.NextDouble())];
        var matrix = RealMatrix.Of(40, 40, (i, j) => unit * (start[i] * Math.Cos(j * j) + 1e-9 * random.NextDouble()));
        var space = new KrylovSpace(matrix, start);
        Assert.Equal(20, space.Projected(20).Matrix.Rows);
        Near.Each([1, .. new double[19]], space.ValuesOf(space.Vector(0).ToArray(), 20), 1e-14);
    }

    [Fact]
    public void The_projection_is_the_matrix_between_the_vectors_of_the_space()
    {
        var matrix = RealMatrix.Of(20, 20, (i, j) => Math.Sin(1 + 3 * i * j + i));
        var space = new KrylovSpace(matrix, [.. Enumerable.Range(0, 20).Select(i => Math.Cos(i * i))]);
        var (projected, ritzResidual) = space.Projected(6);
        var vectors = RealMatrix.Of(7, 20, (k, i) => space.Vector(k)[i]);
        var expected = vectors.TimesTransposed(matrix.Apply(vectors));

        for (int row = 0; row < 6; row++)
            Near.Each(expected[row][..6].ToArray(), projected[row][..6].ToArray(), 1e-13);
        Near.Absolute(expected[6, 5], ritzResidual, 1e-13);
    }

    // Legendre's relation holds for any modulus.
    [Theory]
    [InlineData(0.6)]
    [InlineData(1e-9)]
    public void The_elliptic_integrals_obey_Legendres_relation(double complement)
    {
        var (k, e) = Elliptic.Complete(complement);
        var (kPrime, ePrime) = Elliptic.Complete(Math.Sqrt(1 - complement * complement));
        Near.Absolute(Math.PI / 2, e * kPrime + ePrime * k - k * kPrime, 1e-13);
    }
}
