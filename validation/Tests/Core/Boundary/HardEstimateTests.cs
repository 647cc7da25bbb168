using MathNet.Numerics;

namespace SurfaceModes.Tests;

/// <summary>
/// The estimate at weak resonances, on creases and on thin shapes. The values at weak resonances come from a
/// separate program for bodies of revolution.
/// </summary>
[Trait("Layer", "Core")]
public class HardEstimateTests
{
    private static readonly ParametricShape Pear = new(new(1, 1, 1.1), bumps: [new(0, 0, 0.25, 0.7)]);
    private static readonly ParametricShape TwoRipples = new(harmonics: [new(12, 0, 1e-4), new(3, 0, 1e-3)]);

    [Theory]
    [InlineData(false, -1.091, 1e-4, -28.839098116, -29.070707312)]
    [InlineData(true, -1.2, 1e-3, -56.02147479, -33.37210461)]
    [InlineData(true, -1.099, 1e-8, -45.866577467, -29.588318259)]
    [Trait("Size", "Large")]
    public void A_weak_resonance_that_a_low_degree_cannot_see_is_covered(
        bool pear,
        double eps,
        double tolerance,
        double across,
        double along
    )
    {
        var result = AutoMethod.Solve(pear ? Pear : TwoRipples, tolerance, [eps]);
        var outside = ComplexTensor.Of((i, j) => Matrix3D.Diagonal(new(across, across, along))[i, j]);
        Assert.Null(result.Unresolved);

        // The reference has eight or nine decimals.
        const double ofReference = 2e-10;
        Near.Relative(outside, result.Response.Polarizability(eps), result.ErrorEstimate + ofReference);
    }

    // An ellipsoid's charge has no truncation error, so all of the error is the operator's.
    [Theory]
    [InlineData(2, 4, 1e-2)]
    [InlineData(2, 4, 1e-8)]
    [InlineData(1.3, 0.15, 1e-4)]
    public void A_fields_estimate_covers_the_error_of_the_operator(double y, double z, double tolerance)
    {
        Vector3D axes = new(1, y, z);
        var solution = AutoMethod
            .Solve(new ParametricShape(axes), tolerance, [Particles.Lossy])
            .Response.Excite(Particles.Lossy, Excitation.Uniform(Particles.Oblique));
        foreach (var point in new[] { 0.2 * axes, 0.55 * axes, 0.8 * axes })
        {
            var exact = new Ellipsoid(axes).Field(Particles.Lossy, Particles.Oblique, point);
            var sample = solution.At(point);
            double error = (sample.Field - exact).Length / Math.Max(1, exact.Length);
            Assert.InRange(sample.ErrorEstimate ?? 0, error, tolerance);
        }
    }

    // The truth is the same method, at a degree that holds the ripple and the weak modes.
    [Theory]
    [InlineData(-1.085, 0.001, 0.95)]
    [InlineData(-1.085, 0.001, 1.05)]
    [InlineData(4, 0, 0.8)]
    [InlineData(4, 0, 1.02)]
    public void A_fields_estimate_covers_a_ripple_beyond_the_degree(double real, double loss, double radius)
    {
        FieldSample At(int degree) =>
            BoundaryMethod
                .Solve(TwoRipples, degree)
                .Excite(new(real, loss), Excitation.Uniform(Vector3D.UnitZ))
                .At(new(0.02, 0, radius));

        var rough = At(8);
        var truth = At(17);
        double error = (rough.Field - truth.Field).Length / Math.Max(1, truth.Field.Length);
        Assert.InRange(rough.ErrorEstimate ?? 0, error, 1000 * error);
    }

    [Fact]
    public void A_fields_estimate_grows_with_the_field_near_a_resonance()
    {
        var sphere = AutoMethod.Solve(new ParametricShape(), 1e-4).Response;
        double Estimate(double loss) =>
            sphere.Excite(new(-2, loss), Excitation.Uniform(Vector3D.UnitZ)).At(new(0, 0, 3)).ErrorEstimate ?? 0;
        Assert.InRange(Estimate(0.001) / Estimate(0.01), 3, 30);
    }

    [Fact]
    public void A_cap_under_the_weak_resonance_is_admitted_and_named()
    {
        var result = AutoMethod.Solve(TwoRipples, 1e-4, [-1.091], maxDegree: 7);
        Assert.InRange(result.ErrorEstimate, 3.3e-3, double.MaxValue);
        Assert.EndsWith("at a permittivity with little loss", result.Unresolved);
    }

    // The volume of |x|ᵖ + |y|ᵖ + |z|ᵖ ≤ 1 is 8 Γ(1 + 1/p)³/Γ(1 + 3/p).
    [Fact]
    [Trait("Size", "Large")]
    public void A_creased_cube_has_three_equal_resonances_and_its_exact_volume()
    {
        var result = AutoMethod.Solve(new ParametricShape(exponent: 1.7), 2e-3);
        double[] resonances = BrightestQuantity.Resonances.From(result.Response.BrightModes);
        Assert.All(resonances, resonance => Near.Relative(-2.071, resonance, Math.Min(5e-4, result.ErrorEstimate)));
        Near.Relative(resonances[0], resonances[2], 1e-4);
        Near.Relative(
            8 * Math.Pow(SpecialFunctions.Gamma(1 + 1 / 1.7), 3) / SpecialFunctions.Gamma(1 + 3 / 1.7),
            result.Response.Volume,
            1e-6
        );
    }

    // An exponent this near 2 is an ellipsoid on the grid by octants.
    [Fact]
    public void The_grid_by_octants_gives_an_ellipsoids_exact_response()
    {
        Vector3D axes = new(1, 1.3, 0.8);
        var response = BoundaryMethod.Solve(new ParametricShape(axes, 2 + 1e-12), 4);
        Near.Relative(
            new Ellipsoid(axes).Polarizability(Particles.Lossy),
            response.Polarizability(Particles.Lossy),
            1e-9
        );
        Near.Absolute(0, response.Excite(4, Excitation.Uniform(Particles.Oblique)).Residuals().E2, 1e-8);
    }

    [Theory]
    [InlineData(12.1, 3)]
    [InlineData(11.9, 5)]
    public void A_thin_ellipsoid_needs_no_high_degree(double aspect, int degree) =>
        Assert.Equal(degree, Covered(new(aspect, 1, 0.6 * aspect), 1e-6).Response.Degree);

    [Fact]
    [Trait("Size", "Large")]
    public void The_thinnest_disc_gets_its_digits_at_degree_3() =>
        Assert.Equal(3, Covered(new(10, 10, 0.1), 1e-8).Response.Degree);

    private static EstimatedResponse Covered(Vector3D axes, double tolerance)
    {
        var eps = new Complex(-20, 0.3);
        var exact = new Ellipsoid(axes);
        var resonances = BrightestQuantity.Resonances;
        var result = AutoMethod.Solve(new ParametricShape(axes), tolerance, [eps]);
        Assert.InRange(
            result.ErrorEstimate,
            resonances.Error(resonances.From(result.Response.BrightModes), resonances.From(exact.Modes)),
            tolerance
        );
        Near.Relative(exact.Polarizability(eps), result.Response.Polarizability(eps), result.ErrorEstimate);
        return result;
    }
}
