namespace SurfaceModes;

/// <summary>The source whose reaction is the polarizability.</summary>
internal sealed record UniformField(Vector3D Strength) : ISource
{
    /// <summary>The unit fields along x, y and z.</summary>
    public static SourceSet AlongAxes { get; } =
        new(
            "polarizability",
            [new UniformField(Vector3D.UnitX), new UniformField(Vector3D.UnitY), new UniformField(Vector3D.UnitZ)]
        );

    /// <summary>Where its potential is 0.</summary>
    public Vector3D Origin { get; init; }

    public double Potential(Vector3D point) => -Strength.Dot(point - Origin);

    public Vector3D Field(Vector3D point) => Strength;

    public double DistanceFrom(Vector3D point) => double.PositiveInfinity;
}
