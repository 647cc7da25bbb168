using static SurfaceModes.Tests.Particles;

namespace SurfaceModes.Tests;

[Trait("Layer", "Core")]
public class ShapeTests
{
    private static readonly ParametricShape Everything = new(
        new(1, 1.3, 0.8),
        6,
        0.7,
        FourBumps.Bumps,
        [new(3, -2, 0.1), new(2, 1, 0.1)],
        [new(4, 3, 0.1), new(1, 0, 0.2)]
    );

    [Fact]
    public void The_radius_is_the_stated_formula()
    {
        var shape = new ParametricShape(
            new(1, 2, 3),
            4,
            0.5,
            [new(0.6, 0.3, 0.2, 0.7)],
            [new(2, -2, 0.1)],
            [new(1, 0, 0.3)]
        );
        var (x, y, z) = Oblique;
        double bump = 0.2 * Math.Exp(-0.5 * Math.Pow((Oblique - Vector3D.FromAngles(0.6, 0.3)).Length / 0.7, 2));
        double ripple = 0.1 * Math.Sqrt(15 / (4 * Math.PI)) * x * y;
        double baseRadius = Math.Pow(Math.Pow(x, 4) + Math.Pow(y / 2, 4) + Math.Pow(z / 3, 4), -0.25);
        Near.Relative(
            (baseRadius + 0.5 * (bump + ripple)) * Math.Exp(0.5 * 0.3 * Math.Sqrt(3 / (4 * Math.PI)) * z),
            shape.Radius(7 * Oblique),
            1e-14
        );
    }

    [Theory]
    [InlineData(0.7, 2.1)]
    [InlineData(2.9, -1)]
    [InlineData(1.3, 4)]
    public void The_normal_is_that_of_the_radius(double theta, double phi)
    {
        var sheared = Everything.Transformed(new(new(1, 0.3, 0), new(0, -1.2, 0.4), new(0.2, 0, 2)));
        var u = Vector3D.FromAngles(theta, phi);
        Assert.All([Everything, sheared], shape =>
            Near.Relative(new CustomShape(shape.Radius, 0.5).Normal(u), shape.Normal(u), 1e-9)
        );
    }

    [Fact]
    public void The_poles_are_ordinary_points() =>
        Near.Relative(Everything.Normal(new(1e-9, 1e-9, 1)), Everything.Normal(Vector3D.UnitZ), 1e-7);

    [Fact]
    public void A_radius_function_gives_what_the_built_in_shape_gives() =>
        Near.Relative(
            ProjectionMethod.Solve(FourBumps, 5).Polarizability(Lossy),
            ProjectionMethod.Solve(new CustomShape(FourBumps.Radius, 0.5), 5).Polarizability(Lossy),
            1e-10
        );

    [Fact]
    public void A_given_gradient_is_used()
    {
        var egg = new CustomShape(u => 2 + 0.5 * u.Z, 1, u => 0.5 * Vector3D.UnitZ);
        Near.Relative(new Vector3D(4, 0, -1).Normalized(), egg.Normal(Vector3D.UnitX), 1e-15);
    }

    [Fact]
    public void A_radius_that_reaches_zero_is_refused_however_narrowly()
    {
        Func<Shape>[] makers =
        [
            () => new ParametricShape(bumps: [new(1, 2, -1, 0.5)]),
            () => new ParametricShape(bumps: [new(1, 2, -1.01, 1e-4)]),
            () => new ParametricShape(bumps: [new(1, 2, -0.52, 0.4), new(1.2, 2, -0.52, 0.4)]),
            () => new ParametricShape(harmonics: [new(20, 0, -1.001 / Math.Sqrt(41 / (4 * Math.PI)))]),
            () => new CustomShape(u => 1 + u.Dot(Oblique), 1),
        ];
        Assert.All(makers, make => Assert.Contains("radius", Assert.ThrowsAny<ArgumentException>(make).Message));
    }

    [Fact]
    public void Deep_dents_that_leave_a_radius_are_allowed() =>
        Near.Absolute(
            0.1,
            new ParametricShape(bumps: [new(0, 0, -0.9, 0.2), new(3, 0, -0.9, 0.2)]).Radius(Vector3D.UnitZ),
            1e-12
        );

    [Fact]
    public void Bad_numbers_are_refused()
    {
        Func<object>[] makers =
        [
            () => new Bump(0, 0, 0.1, 0),
            () => new Bump(double.NaN, 0, 0.1, 1),
            () => new Ripple(2, -3, 0.1),
            () => new Ripple(65, 0, 0.1),
            () => new ParametricShape(new(1, -1, 1)),
            () => new ParametricShape(new(1, 1, 101)),
            () => new ParametricShape(exponent: 1),
            () => new ParametricShape(scale: double.PositiveInfinity),
            () => new CustomShape(_ => double.NaN, 1),
            () => new CustomShape(_ => 1, 0),
            () => FourBumps.Transformed(Matrix3D.Diagonal(new(1, 1, 0))),
            () => FourBumps.Transformed(Matrix3D.Diagonal(new(1, 1, 500))),
        ];
        Assert.All(makers, make => Assert.ThrowsAny<ArgumentException>(make));
    }

    [Fact]
    public void A_written_shape_reads_back_exactly()
    {
        var shape = Everything.Transformed(Matrix3D.Rotation(Oblique, 1));
        Assert.Equal(
            shape.Radius(Vector3D.UnitX),
            ParticleFile.From(TomlDocument.Parse(ShapeFile.Write(shape), "shape.toml")).Shape!.Radius(Vector3D.UnitX)
        );
    }
}
