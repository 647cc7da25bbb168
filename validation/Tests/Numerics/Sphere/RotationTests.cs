namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class RotationTests
{
    [Theory]
    [InlineData(1, 0.4)]
    [InlineData(6, 2.9)]
    [InlineData(48, 1.3)]
    [InlineData(Harmonics.MaxDegree, 0.8)]
    public void Rotated_harmonics_are_those_of_the_rotated_point(int degree, double angle)
    {
        var point = new Vector3D(0.3, -0.5, 0.7).Normalized();
        var rotated = At(degree, point);
        HarmonicRotation.AboutY(angle, rotated);
        var expected = At(degree, Matrix3D.Rotation(Vector3D.UnitY, angle) * point);
        Assert.All(Enumerable.Range(0, rotated.Rows), j =>
            Near.Absolute(expected[j, 0], rotated[j, 0], 1e-14 * degree)
        );
    }

    [Fact]
    public void A_grid_s_directions_turn_from_x_towards_y() =>
        Near.Absolute(Math.Sqrt(2.0 / 3), new RingGrid(rings: 2, degree: 1).Directions(0).Point(1).Y, 1e-15);

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(5, 3, 9)]
    [InlineData(8, 17, 24)]
    public void A_product_of_rows_is_the_plain_one(int rows, int terms, int columns)
    {
        var left = RealMatrix.Of(rows, terms, (i, k) => Math.Sin(i + k * k));
        var right = RealMatrix.Of(terms, columns, (k, j) => Math.Cos(k * k + 2 * j));
        var result = RealMatrix.Of(rows, columns, (i, j) => i - j);
        RowProduct.Add(result, left, right);
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                Near.Absolute(
                    i - j + Enumerable.Range(0, terms).Sum(k => left[i, k] * right[k, j]),
                    result[i, j],
                    1e-13
                );
            }
        }

        Assert.Throws<ArgumentException>(() => RowProduct.Add(result, left, new(terms + 1, columns)));
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(0.37)]
    [InlineData(3e150)]
    public void An_inverse_root_is_exact_to_round_off(double value) =>
        Assert.All(
            [Lanes1.InverseSqrt(value).Sum(), Lanes4.InverseSqrt(value).Sum() / 4, Lanes8.InverseSqrt(value).Sum() / 8],
            root => Near.Relative(1 / Math.Sqrt(value), root, 5e-16)
        );

    private static RealMatrix At(int degree, Vector3D point)
    {
        var values = new RealMatrix(Harmonics.Count(degree), Simd.Widest);
        Harmonics.Tabulate(degree, Points.Of(point), values);
        return values;
    }
}
