namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class CrossApproximationTests
{
    private const int Rows = 120;
    private const int Columns = 88;

    [Theory]
    [InlineData(1e-3, 1e-20, 5)]
    [InlineData(1e-7, 1, 10)]
    [InlineData(1e-12, 1e20, 16)]
    public void A_smooth_kernel_of_any_size_is_met_to_the_tolerance_by_few_crosses(
        double tolerance,
        double size,
        int most
    )
    {
        var matrix = RealMatrix.Of(Rows, Columns, (i, j) => size / (20 + i + 0.7 * j));
        using var crosses = new CrossApproximation(new Stored(matrix), most);
        Assert.True(crosses.TryReach(tolerance));
        Assert.InRange(ErrorOf(crosses, matrix), 0, 2 * tolerance);
    }

    // No cross of one part touches the other, so only a probe can find the smaller: an eighth of the rows.
    [Fact]
    public void A_part_that_the_crosses_do_not_lead_to_is_found()
    {
        var matrix = RealMatrix.Of(Rows, Columns, (i, j) => i < Rows / 8 == j < Columns / 2 ? (1.0 + i) * (2 + j) : 0);
        using var crosses = new CrossApproximation(new Stored(matrix), 10);
        Assert.True(crosses.TryReach(1e-10));
        Assert.Equal(2, crosses.Right.Rows);
        Assert.InRange(ErrorOf(crosses, matrix), 0, 1e-14);
    }

    [Theory]
    [InlineData(6, false)]
    [InlineData(7, true)]
    public void It_gives_up_only_if_the_rank_is_beyond_its_crosses(int most, bool isReached)
    {
        var random = new Random(1);
        var left = RealMatrix.Of(Rows, 7, (_, _) => random.NextDouble() - 0.5);
        var right = RealMatrix.Of(Columns, 7, (_, _) => random.NextDouble() - 0.5);
        using var crosses = new CrossApproximation(new Stored(left.TimesTransposed(right)), most);
        Assert.Equal(isReached, crosses.TryReach(1e-10));
    }

    [Fact]
    public void NaN_is_never_met()
    {
        using var crosses = new CrossApproximation(new Stored(RealMatrix.Of(8, 8, (_, _) => double.NaN)), 20);
        Assert.False(crosses.TryReach(1e-3));
    }

    private static double ErrorOf(CrossApproximation crosses, RealMatrix matrix)
    {
        var sum = crosses.Left.Transpose().TimesTransposed(crosses.Right.Transpose());
        double Norm(Func<int, int, double> entry) =>
            Math.Sqrt(Enumerable.Range(0, Rows * Columns).Sum(k => Math.Pow(entry(k / Columns, k % Columns), 2)));
        return Norm((i, j) => sum[i, j] - matrix[i, j]) / Norm((i, j) => matrix[i, j]);
    }

    private sealed class Stored(RealMatrix matrix) : ILazyMatrix
    {
        public int Rows => matrix.Rows;

        public int Columns => matrix.Columns;

        public void FillRow(int row, Span<double> entries) => matrix[row].CopyTo(entries);

        public void FillColumn(int column, Span<double> entries) => matrix.Transpose()[column].CopyTo(entries);
    }
}
