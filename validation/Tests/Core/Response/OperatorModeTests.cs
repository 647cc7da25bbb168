namespace SurfaceModes.Tests;

/// <summary>
/// The search for a few modes of a large operator. It is triangular, so its depolarization factors are its diagonal,
/// and its eigenvectors are not orthogonal.
/// </summary>
[Trait("Layer", "Core")]
public class OperatorModeTests
{
    private const int Size = 160;
    private const double Volume = 0.05;

    private static readonly RealMatrix Operator = RealMatrix.Of(Size, Size, Entry);
    private static readonly RealMatrix Drive = RealMatrix.Of(3, Size, (axis, state) => Dipole(axis, state));

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-10)]
    public void The_brightest_are_true_modes_to_the_tolerance(double tolerance)
    {
        var modes = new OperatorModes(new(Operator, Drive, Drive, Volume), tolerance);
        static IEnumerable<double> Places(Mode[] all) => all.Take(3).Select(mode => 1 / (1 - mode.Permittivity));
        double OffDiagonal(double place) => Enumerable.Range(0, Size).Min(state => Math.Abs(Place(state) - place));
        Assert.All(Places(modes.Bright()), place => Assert.InRange(OffDiagonal(place), 0, tolerance));
        Near.Each(Places(modes.All()), Places(modes.Bright()), tolerance);
        Assert.InRange(modes.Bright().Length, 3, Size / 2);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.003)]
    public void The_modes_that_matter_come_with_their_vectors(double leastStrength)
    {
        var modes = new OperatorModes(new(Operator, Drive, Drive, Volume), 1e-9);
        ModeShape[] shapes = [.. modes.ShapesThat((place, strength) => place < 0.4 && strength > leastStrength)];
        var expected = modes.All().Where(mode => 1 / (1 - mode.Permittivity) < 0.4 && mode.Strength > leastStrength);
        Assert.NotEmpty(shapes);
        Near.Each(
            expected.Select(mode => 1 / (1 - mode.Permittivity)).Order(),
            shapes.Select(shape => shape.Depolarization.Real).Order(),
            1e-9
        );
        Assert.All(shapes, shape => Assert.InRange(Residual(shape), 0, 1e-9));
    }

    [Fact]
    public void A_leak_is_the_residual_of_the_poles_vector()
    {
        var space = Subspace(size: 9);
        Assert.All(space.Expansion.Poles, pole =>
            Near.Relative(Residual(space.ShapeOf(pole)), space.RitzResidualOf(pole), 1e-8)
        );
    }

    [Fact]
    public void The_rivals_have_half_the_strength_of_the_third_or_more()
    {
        var space = Subspace(Size);
        double[] strengths = [.. space.Expansion.Poles.Select(pole => pole.Trace).OrderDescending()];
        Assert.InRange(strengths[3] / strengths[2], 0.5, 1);
        Assert.Equal(
            strengths.TakeWhile(strength => strength >= strengths[2] / 2),
            space.Rivals().Select(pole => pole.Trace).OrderDescending()
        );
    }

    // As on a particle, the modes crowd towards ½ and grow fainter.
    private static double Place(int state) => 0.5 - 1 / (state + 2.5);

    private static double Entry(int row, int column) =>
        row == column ? Place(row) : (column == row + 1 ? 0.3 * (Place(column) - Place(row)) : 0);

    private static double Dipole(int axis, int state) => Math.Sin(1 + axis * axis + 2 * axis * state) / (state + 3);

    private static BlockKrylovModel Subspace(int size)
    {
        var system = new ModalSystem(Operator, Drive, Drive, Volume, HasMonopole: false);
        return new(system, new(() => new(system)), 1e-9, size);
    }

    private static double Residual(ModeShape shape)
    {
        static double Length(IEnumerable<Complex> vector) => Math.Sqrt(vector.Sum(x => x.Magnitude * x.Magnitude));
        Complex Image(int row) => shape.Vector.Select((x, column) => Operator[row, column] * x).Aggregate(Complex.Add);
        return Length(shape.Vector.Select((x, row) => Image(row) - shape.Depolarization * x)) / Length(shape.Vector);
    }
}
