using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>Parts of the boundary method and its estimate whose faults a whole result can hide.</summary>
[Trait("Layer", "Core")]
public class BoundaryPartTests
{
    [Theory]
    [InlineData(0.05)]
    [InlineData(-0.02)]
    [InlineData(1e-5)]
    public void The_nearest_surface_point_is_found_where_the_ray_is_oblique(double height)
    {
        var shape = new ParametricShape(new(0.5, 1, 2));
        var foot = Vector3D.FromAngles(0.6, 0.8);
        var (position, normal) = shape.At(foot);
        var (found, distance) = ChargeField.NearestTo(shape, position + height * normal.Normalized());
        Near.Relative(Math.Abs(height), distance, 1e-3);
        Near.Relative(foot, found, 0.1 * Math.Abs(height));
    }

    [Fact]
    public void The_nearest_surface_point_is_on_the_points_own_side()
    {
        var (foot, distance) = ChargeField.NearestTo(new ParametricShape(new(2, 1, 0.5)), new(0, 0, -0.9));
        Near.Relative(new Vector3D(0, 0, -1), foot, 1e-12);
        Near.Relative(0.4, distance, 1e-12);
    }

    [Fact]
    public void The_residual_is_the_jump_of_the_flux_over_the_surface()
    {
        var shape = new ParametricShape(new(1, 1.2, 2), bumps: [new(1, 2, 0.2, 0.7)]);
        var response = BoundaryResponse.Of(shape, 3, BoundaryQuadrature.For(shape, 3, 20), 1e-13);
        var solution = response.Excite(Lossy, Excitation.Uniform(Oblique));
        var grid = shape.Grid(response.Quadrature.TargetRings, 3);
        Vector3D squares = default;
        for (int ring = 0; ring < grid.Rings; ring++)
        {
            for (int k = 0; k < grid.Azimuths; k++)
            {
                var (position, areaNormal) = shape.At(grid.Directions(ring).Point(k));
                var normal = areaNormal.Normalized();
                Complex Flux(double height) => solution.At(shape.Size * position + height * normal).Field.Dot(normal);
                var (outside, inside) = (Flux(1e-6), Flux(-1e-6));
                Vector3D sizes = new(outside.Magnitude, inside.Magnitude, (outside - Lossy * inside).Magnitude);
                squares += grid.Weight(ring) * areaNormal.Length * Vector3D.Of(i => sizes[i] * sizes[i]);
            }
        }

        Near.Relative(ProjectionResiduals.Defect(squares), solution.Residuals().E2, 1e-3);
    }

    // Inside an ellipsoid the field is uniform, so its potential has l = 1 alone.
    [Fact]
    public void The_inner_coefficients_of_a_spheroid_are_the_exact_ones()
    {
        var solution = BoundaryMethod.Solve(Spheroid(1.3), 3).Excite(Lossy, Excitation.Uniform(Vector3D.UnitZ));
        Near.Relative(
            -Math.Sqrt(4 * Math.PI / 3) * new Ellipsoid(new(1, 1, 1.3)).Field(Lossy, Vector3D.UnitZ, default).Z,
            solution.Alpha(1, 0),
            1e-9
        );
        Near.Absolute(0, solution.Alpha(3, 0), 1e-9);
    }

    [Fact]
    public void A_fields_estimate_counts_the_surface_and_what_is_unseen()
    {
        static double Estimate(Shape shape, int degree, Excitation excitation, double z) =>
            BoundaryMethod.Solve(shape, degree).Excite(4, excitation).At(new(0, 0, z)).ErrorEstimate ?? 0;
        var uniform = Excitation.Uniform(Vector3D.UnitZ);
        Assert.Equal(double.PositiveInfinity, Estimate(Spheroid(1), 3, uniform, 1 + 1e-13));
        Assert.InRange(Estimate(Spheroid(1), 3, uniform, 1 + 1e-10), 0.9e-4, 1e-3);
        Assert.InRange(Estimate(Spheroid(1), 3, uniform, 2), 1e-12, 1e-9);
        Assert.InRange(Estimate(Spheroid(1), 4, new((1, 0, 1), (4, 0, 1)), 1.2), 1e-12, 1e-9);
        Assert.InRange(Estimate(new ParametricShape(bumps: [new(2, 2, 0.02, 0.01)]), 3, uniform, 50), 1e-10, 1e-7);
    }

    // Both degrees put the third brightest near −1.271. Converged, it is the mode at −1.284.
    [Fact]
    public void A_near_tie_for_third_brightest_counts_as_an_error()
    {
        var shape = Named("bumpy-rod");
        ModalResponse Rod(int degree) =>
            BoundaryResponse.Of(shape, degree, BoundaryQuadrature.For(shape, degree, 12), 1e-8);
        Assert.All([13, 17], degree => Assert.InRange(AutoMethod.EstimateError(Rod(degree)), 0.009, 0.5));
    }
}
