using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

/// <summary>What a shape tells the quadrature about itself, against the equations that define it.</summary>
[Trait("Layer", "Core")]
public class FeatureTests
{
    // At y widths off the real axis, the slope (h/w)·y·exp(y²/2) equals the radius. The radius under this bump is 4.
    [Theory]
    [InlineData(0.4, 1)]
    [InlineData(-0.4, 0.8)]
    public void A_bump_is_as_wide_as_its_singularity_is_far(double height, double floor)
    {
        var shape = new ParametricShape(new(2, 3, 4), scale: 2, bumps: [new(1, 1, 0, 0.1), new(0, 0, height, 0.3)]);
        var feature = Assert.Single(shape.Features);
        double y = feature.Width / 0.3 / (2 / 4.0);
        Near.Relative(floor, 0.2 / 0.3 * y * Math.Exp(y * y / 2), 1e-3);
        Near.Relative(0.2 * 0.5 * 0.5, feature.Weight, 1e-12);
        Assert.Equal(
            (Invariant($"bump 2 (height {height}, width 0.3)"), Vector3D.UnitZ),
            (feature.Name, feature.Centre)
        );
    }

    // One degree l with the root mean square a has its singularity where 2·l·a·sinh(l·width) is the radius.
    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 1)]
    public void A_ripple_likewise(bool logarithmic, double radius)
    {
        Ripple[] ripple = [new(5, -2, 0.1 * Math.Sqrt(4 * Math.PI))];
        var shape = new ParametricShape(
            new(2, 3, 4),
            2,
            0.5,
            null,
            logarithmic ? [] : ripple,
            logarithmic ? ripple : []
        );
        var feature = Assert.Single(shape.Features);
        Near.Relative(Math.Asinh(radius / 0.5) / 5 / 2, feature.Width, 1e-3);
        Assert.Equal(("the harmonics (up to l = 5)", 5), (feature.Name, shape.Period));
    }

    [Fact]
    public void The_slopes_of_several_degrees_add_in_squares()
    {
        double amplitude = 0.05 * Math.Sqrt(4 * Math.PI);
        double width = new ParametricShape(harmonics: [new(3, 1, amplitude), new(4, 0, amplitude)]).Features[0].Width;
        Near.Relative(1, double.Hypot(0.3 * Math.Sinh(3 * width), 0.4 * Math.Sinh(4 * width)), 1e-3);
    }

    [Theory]
    [InlineData(4, 0.7 / 3, null, "the edges of exponent 4")]
    [InlineData(3, 0.15, 3.0, "exponent 3, which is not smooth")]
    [InlineData(9, 0.7 / 8, 9.0, "exponent 9, which is not smooth")]
    public void An_exponent_has_edges_or_creases(double exponent, double width, double? crease, string name)
    {
        var shape = new ParametricShape(exponent: exponent).Transformed(Matrix3D.Rotation(Oblique, 1));
        Assert.Equal((width, crease), (Assert.Single(shape.Features).Width, shape.Crease));
        Assert.StartsWith(name, shape.Features[0].Name);
    }

    [Theory]
    [InlineData(0.5, 0.25)]
    [InlineData(3, 0.5)]
    public void A_radius_function_is_fitted_by_its_stretch(double stated, double width)
    {
        var exact = new ParametricShape(new(2, 2, 8));
        var shape = new CustomShape(exact.Radius, stated, stretch: Matrix3D.Diagonal(new(1, 1, 4)));
        Near.Each([8, width], [shape.Stretch[2, 2], shape.Features[0].Width], 1e-12);
        Assert.Contains(Invariant($"features (width {stated})"), shape.Features[0].Name);
        Near.Relative(exact.At(Oblique).AreaNormal, shape.At(Oblique).AreaNormal, 1e-10);
    }

    [Fact]
    public void Only_what_moves_the_surface_makes_a_shape_no_ellipsoid()
    {
        Ripple[] ripple = [new(2, 1, 0.1)];
        Assert.True(new ParametricShape(null, 2, 0, FourBumps.Bumps, ripple, ripple).IsEllipsoid);
        Assert.False(new ParametricShape(harmonics: ripple).IsEllipsoid);
        Assert.False(new ParametricShape(logHarmonics: ripple).IsEllipsoid);
        Assert.False(new ParametricShape(exponent: 4).IsEllipsoid);
        Assert.False(new ParametricShape(bumps: [new(0, 0, 0, 1), new(0, 0, 0.1, 1)]).IsEllipsoid);
    }

    [Fact]
    public void A_copy_changes_only_what_is_given()
    {
        var shape = new ParametricShape(new(1, 2, 3), 4, 0.5, FourBumps.Bumps);
        var same = shape.With();
        var other = shape.With(new(3, 2, 1), 0.25, []);
        Assert.Equal((shape.SemiAxes, 0.5, 4), (same.SemiAxes, same.Scale, same.Bumps.Count));
        Assert.Equal((new Vector3D(3, 2, 1), 0.25, 0), (other.SemiAxes, other.Scale, other.Bumps.Count));
    }

    // At the pole, a zonal harmonic of degree l is √((2l + 1)/4π). Each of these takes a share of the radius there.
    [Theory]
    [InlineData(0.49, false)]
    [InlineData(0.51, true)]
    public void Two_ripples_can_reach_through_the_base_together(double share, bool isRefused)
    {
        Ripple Zonal(int l) => new(l, 0, -share * Math.Sqrt(4 * Math.PI / (2 * l + 1)));
        var refusal = Record.Exception(() => new ParametricShape(harmonics: [Zonal(2), Zonal(5)]));
        Assert.Equal(isRefused, refusal is ArgumentException);
    }

    // Between the axes, |x|ᵖ + |y|ᵖ + |z|ᵖ = 1 comes in to 3^(1/2 − 1/p), which is 0.693 for p = 1.2.
    [Fact]
    public void A_dent_is_held_to_the_nearest_part_of_the_base()
    {
        var diagonal = new Bump(Math.Acos(1 / Math.Sqrt(3)), Math.PI / 4, -0.7, 0.3);
        Assert.ThrowsAny<ArgumentException>(() => new ParametricShape(exponent: 1.2, bumps: [diagonal]));
    }
}
