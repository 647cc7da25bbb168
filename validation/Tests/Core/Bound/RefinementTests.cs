namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class RefinementTests
{
    [Theory]
    [InlineData(2, 0, 1e-2, 1e-4, 1e-6)]
    [InlineData(2, 0, 1e-1, 1e-2, 3e-2)]
    [InlineData(3, 0, double.NaN, 1e-1, 1e-2)]
    [InlineData(2, 0, 1e-1, 1e-2, double.NaN)]
    [InlineData(1, 0.011, 1e-1, 1e-4)]
    [InlineData(2, 0.009, 1e-1, 1e-4)]
    [InlineData(1, 9e-4, 1.7e-3, 1e-4)]
    [InlineData(2, 9e-4, 1.9e-3, 1e-4)]
    public void It_gives_the_first_level_that_is_enough_or_at_its_floor_or_else_the_best(
        int degree,
        double floor,
        params double[] errors
    )
    {
        var ladder = new DegreeLadder([.. Enumerable.Range(1, errors.Length)], each =>
            BoundaryMethod.Solve(new ParametricShape(), each.Degree)
        );
        ErrorFigures Check(IModalResponse response) =>
            new(0, [], null) { Further = [new("it", errors[response.Degree - 1], floor)] };

        Assert.Equal(degree, Refinement.Climb(ladder, Check, tolerance: 1e-3).Response.Degree);
    }

    [Fact]
    public void No_number_is_the_worst_figure() =>
        Assert.Equal(
            "none",
            ErrorFigure.WorstOf([new("large", 5), new("none", double.NaN), new("small", 1e-9)]).Quantity
        );
}
