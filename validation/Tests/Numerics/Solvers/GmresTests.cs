namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class GmresTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(40)]
    public void It_solves_a_complex_system_with_no_symmetry(int size)
    {
        Complex Entry(int i, int j) => new(Math.Sin(i * i + 2 * j) + (i == j ? 4 : 0), Math.Cos(3 * i + j * j));
        Complex[] Times(Complex[] x) =>
            [.. x.Select((_, i) => x.Select((entry, j) => Entry(i, j) * entry).Aggregate(Complex.Add))];
        RealMatrix Rows(Complex[] x) => RealMatrix.Of(2, size, (part, j) => part == 0 ? x[j].Real : x[j].Imaginary);

        Complex[] wanted = [.. Enumerable.Range(0, size).Select(i => new Complex(1 + i, 2 - i))];
        var found = Gmres.Solve(
            rows => Rows(Times([.. wanted.Select((_, j) => new Complex(rows[0, j], rows[1, j]))])),
            Rows(Times(wanted))
        );
        Assert.All(wanted.Zip(found), pair => Near.Relative(pair.First, pair.Second, 1e-11));
    }

    [Fact]
    public void No_drive_gives_no_answer() => Assert.Equal([0, 0], Gmres.Solve(vector => vector.Copy(), new(2, 2)));
}
