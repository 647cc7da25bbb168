using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes.Tests;

/// <summary>Each kernel against MathNet, on sizes that fill no vector and no tile, at every width.</summary>
[Trait("Layer", "Core")]
public class KernelTests
{
    public static TheoryData<int> Sizes => [1, 2, 3, 7, 8, 9, 17, 64, 101];

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3, 2, 7)]
    [InlineData(4, 3, 8)]
    [InlineData(5, 4, 9)]
    [InlineData(13, 31, 250)]
    public void The_product_adds_to_its_result(int rows, int columns, int length)
    {
        var left = Random(rows, length);
        var right = Random(columns, length);
        var start = Random(rows, columns);
        Assert.All(Widths<MatrixProduct>(), run =>
        {
            var result = start.Copy();
            run(new(result, left, right, lowerOnly: false));
            Same(Plain(start) + Plain(left) * Plain(right).Transpose(), result);
            Assert.All(Enumerable.Range(0, rows), i => Assert.False(result[i][columns..].ContainsAnyExcept(0)));
        });
        Assert.Throws<ArgumentException>(() => MatrixProduct.Add(new(rows + 1, columns), left, right));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(3, 2, 7)]
    [InlineData(4, 3, 8)]
    [InlineData(5, 4, 9)]
    [InlineData(14, 5, 250)]
    public void A_rounded_matrix_rounds_its_entries_and_not_its_sums(int rows, int columns, int length)
    {
        var left = Random(rows, length);
        var right = Random(columns, length);
        var start = Random(rows, columns);
        var rounded = new SinglePrecisionMatrix(left);
        var entries = new RealMatrix(rows, length);
        rounded.AddProduct(entries, RealMatrix.Of(length, length, (i, j) => i == j ? 1 : 0));

        var shares = (Plain(entries).PointwiseDivide(Plain(left)) - 1).Enumerate();
        Assert.All(shares, share => Near.Absolute(0, share, SinglePrecisionMatrix.Rounding));
        Assert.All(Widths<SinglePrecisionMatrix.Product>(), run =>
        {
            var result = start.Copy();
            run(new(result, rounded, right));
            Same(Plain(start) + Plain(entries) * Plain(right).Transpose(), result);
            Assert.All(Enumerable.Range(0, rows), i => Assert.False(result[i][columns..].ContainsAnyExcept(0)));
        });
    }

    [Theory]
    [InlineData(2, 2, 5)]
    [InlineData(3, 1, 5)]
    [InlineData(3, 2, 4)]
    public void A_rounded_matrix_refuses_sizes_that_do_not_fit(int rows, int columns, int length) =>
        Assert.Throws<ArgumentException>(() =>
            new SinglePrecisionMatrix(Random(3, 5)).AddProduct(new(rows, columns), Random(2, length))
        );

    [Theory]
    [InlineData(0)]
    [InlineData(1e-60)]
    [InlineData(1e60)]
    public void A_rounded_matrix_keeps_entries_beyond_the_range_of_single_precision(double size)
    {
        var result = new RealMatrix(1, 1);
        var matrix = new SinglePrecisionMatrix(RealMatrix.Of(1, 2, (_, j) => (j + 1) * size));
        matrix.AddProduct(result, RealMatrix.Of(1, 2, (_, _) => 1));
        Near.Absolute(3 * size, result[0, 0], 3 * size * SinglePrecisionMatrix.Rounding);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_symmetric_product_needs_only_its_lower_half(int size)
    {
        var factor = Random(size, 11);
        var result = new RealMatrix(size, size);
        MatrixProduct.Add(result, factor, factor, lowerOnly: true);
        MatrixProduct.MirrorLower(result);
        Same(Plain(factor) * Plain(factor).Transpose(), result);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Rows_add_and_multiply(int size)
    {
        var rows = Random(2, size);
        var plain = Plain(rows);
        Near.Absolute(plain.Row(0) * plain.Row(1), Simd.Dot(rows[0], rows[1]), 1e-13);
        Simd.AddScaled(rows[0], -3, rows[1]);
        Same((plain.Row(0) - 3 * plain.Row(1)).ToRowMatrix(), rows.Slice(0, 1));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Rows_combine_with_complex_weights(int size)
    {
        var rows = Random(4, size);
        var weights = Random(2, 3);
        var result = Random(3, size);
        var expected = Plain(result.Slice(1, 2)) + Plain(weights) * Plain(rows.Slice(1, 3));
        Simd.Run(
            new Combination(
                rows,
                1,
                [.. Enumerable.Range(0, 3).Select(j => new Complex(weights[0, j], weights[1, j]))],
                result,
                1
            )
        );
        Same(expected, result.Slice(1, 2));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_linear_system_is_solved(int size)
    {
        var matrix = Random(size, size);
        var right = Random(size, 5);
        Same(Plain(matrix).Solve(Plain(right)), LinearSystem.Solve(matrix, right), 1e-10);
        Assert.Throws<ArithmeticException>(() => LinearSystem.Solve(new(size, size), right));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Eigenvalues_are_MathNets_however_the_matrix_is_scaled(int size)
    {
        var matrix = Random(size, size);
        Complex[] expected = [.. Plain(matrix).Evd(Symmetricity.Asymmetric).EigenValues];
        Assert.All(
            [matrix, RealMatrix.Of(size, size, (i, j) => Math.ScaleB(matrix[i, j], 8 * (i % 4 - j % 4)))],
            each =>
            {
                var found = new Eigensystem(each).Values;
                Assert.All(expected, value =>
                    Near.Absolute(value, found.MinBy(other => (other - value).Magnitude), 1e-11)
                );
            }
        );
        Decomposes(matrix);
    }

    // A cycle defeats the ordinary shifts. The rest are what symmetry gives: repeated eigenvalues and pairs, bare or
    // under round-off.
    [Fact]
    public void Awkward_matrices_have_a_full_set_of_eigenvectors()
    {
        var noise = Random(24, 24);
        Decomposes(RealMatrix.Of(6, 6, (i, j) => i == (j + 1) % 6 ? 1 : 0));
        Decomposes(new(5, 5));
        var mix = Plain(noise);
        var pairs = Matrix<double>.Build.DenseIdentity(2).KroneckerProduct(Plain(Random(12, 12)));
        var repeatedPairs = mix * pairs * mix.Inverse();
        Decomposes(RealMatrix.Of(24, 24, (i, j) => 0.01 * repeatedPairs[i, j]));
        Assert.All([0, 1e-17, 1e-15, 1e-12], size =>
            Decomposes(RealMatrix.Of(24, 24, (i, j) => (i == j ? 1.0 / (2 + i % 3) : 0) + size * noise[i, j]))
        );
        Assert.Throws<ArithmeticException>(() => new Eigensystem(RealMatrix.Of(3, 3, (_, _) => double.NaN)));
    }

    [Fact]
    public void The_exponential_is_right_to_round_off_at_every_width() =>
        Assert.All(Enumerable.Range(0, 2001).Select(i => i % 2 == 0 ? -499 + 0.599 * i : 0.001 * (i - 1000)), x =>
            Assert.All(
                [
                    Lanes8.Exp(x).Sum() / 8,
                    Lanes4.Exp(x).Sum() / 4,
                    Lanes2.Exp(x).Sum() / 2,
                    Exponential.Of<Lanes1>(x).Sum(),
                ],
                value => Near.Relative(Math.Exp(x), value, 7e-16)
            )
        );

    [Fact]
    public void Far_below_zero_the_exponential_stays_tiny() =>
        Assert.InRange(Lanes8.Exp(-1e24).Sum() + Lanes4.Exp(-800).Sum() + Lanes2.Exp(-1e24).Sum(), 0, 1e-200);

    [Fact]
    public void Every_width_does_the_same_arithmetic()
    {
        DoesArithmetic<Lanes8>();
        DoesArithmetic<Lanes4>();
        DoesArithmetic<Lanes2>();
        DoesArithmetic<Lanes1>();
    }

    private static void DoesArithmetic<T>()
        where T : struct, ILanes<T>
    {
        double[] values = [.. Enumerable.Range(0, 1 + T.Count).Select(i => 1.5 + i)];
        var lanes = T.Load(ref values[0], 1);
        void Agrees(T found, Func<double, double> plain)
        {
            double[] stored = new double[values.Length];
            found.Store(ref stored[0], 1);
            Near.Each(values[1..].Select(plain), stored[1..], 1e-14);
        }

        float[] singles = Array.ConvertAll(values, value => (float)value);
        Agrees(T.Load(ref singles[0], 1), value => value);
        Agrees(T.Max(lanes, 3), value => Math.Max(value, 3));
        Agrees(T.InverseSqrt(lanes), value => 1 / Math.Sqrt(value));
        Agrees(T.SinCos(lanes).Sin, Math.Sin);
        Agrees(T.SinCos(lanes).Cos, Math.Cos);
        Agrees(lanes + 3, value => value + 3);
        Agrees(lanes - 3, value => value - 3);
        Agrees(lanes * 3, value => value * 3);
        Agrees(lanes / 3, value => value / 3);
        Agrees(T.MultiplyAdd(lanes, 3, 5), value => 3 * value + 5);
        Agrees(T.Sqrt(lanes), Math.Sqrt);
        Agrees(T.Log(lanes), Math.Log);
        Agrees(T.Exp(-1 * lanes), value => Math.Exp(-value));
        Assert.Equal(values[1..].Sum(), lanes.Sum());
    }

    private static Action<TKernel>[] Widths<TKernel>()
        where TKernel : IKernel =>
        [
            kernel => kernel.Run<Lanes8>(),
            kernel => kernel.Run<Lanes4>(),
            kernel => kernel.Run<Lanes2>(),
            kernel => kernel.Run<Lanes1>(),
        ];

    private static void Decomposes(RealMatrix matrix)
    {
        var eigen = new Eigensystem(matrix);
        var vectors = Matrix<Complex>
            .Build.Dense(matrix.Rows, matrix.Rows, (i, k) => eigen.OnVector(eigen.Vectors[i], k))
            .NormalizeColumns(2);
        Assert.InRange(
            (
                vectors * Matrix<Complex>.Build.DenseOfDiagonalArray(eigen.Values) * vectors.Inverse()
                - Plain(matrix).ToComplex()
            ).FrobeniusNorm(),
            0,
            1e-11
        );
    }

    private static RealMatrix Random(int rows, int columns)
    {
        var random = SplitMix64.For(rows, columns, 0);
        return RealMatrix.Of(rows, columns, (_, _) => random.Normal());
    }

    private static Matrix<double> Plain(RealMatrix matrix) =>
        Matrix<double>.Build.Dense(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j]);

    private static void Same(Matrix<double> expected, RealMatrix actual, double tolerance = 1e-14) =>
        Assert.InRange((expected - Plain(actual)).FrobeniusNorm(), 0, tolerance * expected.FrobeniusNorm());
}
