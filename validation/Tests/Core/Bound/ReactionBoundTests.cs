using static SurfaceModes.Tests.Bodies;

namespace SurfaceModes.Tests;

/// <summary>
/// The theorem's terms on a sphere, where a charge of degree l has the potential 1/(2l + 1) times its density, and
/// L = l/(2l + 1).
/// </summary>
[Trait("Layer", "Core")]
public class ReactionBoundTests
{
    private const double Volume = 4 * Math.PI / 3;

    // With no charge, ρ = (ε − 1)cos θ. So the correction gives V(ε − 1), and W = |ε − 1|²V/3.
    [Theory]
    [InlineData(Method.Boundary, 4, 0, 1)]
    [InlineData(Method.Boundary, -2, 4, 0.8)]
    [InlineData(Method.Revolution, 4, 0, 1)]
    [InlineData(Method.Revolution, -2, 4, 0.8)]
    public void No_charge_gives_borns_value_and_its_energy_over_gamma(
        Method method,
        double real,
        double loss,
        double gamma
    )
    {
        Complex eps = new(real, loss);
        var response = Of("").SolveAt(new(method, 10));

        var tensor = SpoiledSector.TensorOf(response, Media.OfOneBody(eps), charge => new Complex[charge.Length]);

        double remainder = Math.Pow((eps - 1).Magnitude, 2) * Volume / 3 / gamma;
        Assert.All([0, 1, 2], axis => Near.Relative(Volume * (eps - 1), tensor.Values[axis, axis], 1e-9));
        Assert.All([0, 1, 2], axis => Assert.InRange(tensor.Errors[axis, axis] / remainder, 0.9999, 1.05));
    }

    [Theory]
    [InlineData(Method.Boundary)]
    [InlineData(Method.Revolution)]
    public void The_corrected_error_and_the_bound_are_quadratic_in_the_charges_error(Method method)
    {
        Complex eps = new(-3, 0.5);
        var response = Of("semi_axes = [2, 2, 3]").SolveAt(new(method, 12));
        var exact = new Ellipsoid(new(2, 2, 3)).Polarizability(eps);
        (double Error, double Bound) With(double excess)
        {
            var tensor = SpoiledSector.TensorOf(response, Media.OfOneBody(eps), charge =>
                [.. charge.Select(each => (1 + excess) * each)]
            );
            return ((tensor.ToTensor() - exact).Norm / exact.Norm, tensor.RelativeError);
        }

        var (coarse, fine) = (With(1e-2), With(1e-3));

        Near.Relative(100, coarse.Error / fine.Error, 1e-3);
        Near.Relative(100, coarse.Bound / fine.Bound, 1e-2);
    }

    // The residual of a charge of degree l is (1 + (ε − 1)L) times it, and its energy 1/(2l + 1) of its square.
    [Theory]
    [InlineData(2, 1)]
    [InlineData(6, 0)]
    [InlineData(9, 9)]
    [InlineData(9, -4)]
    public void The_energy_of_a_residual_errs_only_upwards(int l, int m)
    {
        const double amplitude = 0.01;
        Complex[] Spoil(Complex[] charge) =>
            [.. charge.Select((each, k) => k == Harmonics.Index(l, m) - 1 ? amplitude : each)];

        var tensor = SpoiledSector.TensorOf(BoundaryMethod.Solve(new ParametricShape(), 9), Media.OfOneBody(4), Spoil);

        double energy = Math.Pow(amplitude * (1 + 3.0 * l / (2 * l + 1)), 2) / (2 * l + 1);
        Assert.InRange(tensor.Errors[2, 2] / energy, 1, 2);
    }

    [Theory]
    [InlineData(-3, 0, false)]
    [InlineData(0, 0, false)]
    [InlineData(1e-3, 0, true)]
    [InlineData(-3, 1e-9, true)]
    [InlineData(-3, -0.2, true)]
    [InlineData(2e4, 0, true)]
    [InlineData(1e12, 0, false)]
    [InlineData(double.PositiveInfinity, 0, false)]
    public void It_is_called_a_bound_only_where_the_theorem_holds(double real, double loss, bool isBound)
    {
        Complex eps = new(real, loss);

        var solved = Of("semi_axes = [1, 1.2, 1.4]").Solve([eps], new() { Degree = 2 });

        Assert.Equal(isBound, solved.ErrorBound(eps) is not null);
        Assert.Null(solved.ErrorBound(17));
    }

    [Theory]
    [InlineData(0.05, true)]
    [InlineData(0.02, false)]
    public void A_feature_too_narrow_to_sample_leaves_only_an_estimate(double width, bool isBound)
    {
        var particle = Particle.Of(new ParametricShape(bumps: [new(1, 2, 0.004, width)]));
        var upright = Particle.Of(new ParametricShape(bumps: [new(0, 0, 0.004, width)]));

        var solved = particle.Solve([4], new() { Degree = 1 });

        var (own, exact) = (
            solved.Response.Polarizability(4),
            upright.SolveAt(new(Method.Revolution, 12)).Polarizability(4)
        );
        Complex TraceOf(ComplexTensor alpha) => alpha[0, 0] + alpha[1, 1] + alpha[2, 2];
        Assert.Equal(isBound, solved.ErrorBound(4) is not null);
        Near.Relative(TraceOf(exact), TraceOf(own), solved.Figures.Tensors[0].RelativeError);
    }

    [Fact]
    public void The_medium_itself_has_no_error() =>
        Assert.Equal(0, Of(Vase).Solve([1], new() { Degree = 4 }).ErrorBound(1));
}
