namespace SurfaceModes;

/// <summary>A point or a direction in space.</summary>
public readonly record struct Vector3D(double X, double Y, double Z)
{
    /// <summary>The unit vector along x.</summary>
    public static Vector3D UnitX => new(1, 0, 0);

    /// <summary>The unit vector along y.</summary>
    public static Vector3D UnitY => new(0, 1, 0);

    /// <summary>The unit vector along z.</summary>
    public static Vector3D UnitZ => new(0, 0, 1);

    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Whether no component is infinite or NaN.</summary>
    internal bool IsFinite() => double.IsFinite(X) && double.IsFinite(Y) && double.IsFinite(Z);

    /// <summary>The component along axis 0, 1 or 2.</summary>
    public double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            2 => Z,
            _ => throw new ArgumentOutOfRangeException(nameof(axis)),
        };

    /// <summary>The sum.</summary>
    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The vector scaled.</summary>
    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>
    /// The unit vector at <paramref name="theta"/> from +z and azimuth <paramref name="phi"/> from +x, in radians.
    /// </summary>
    public static Vector3D FromAngles(double theta, double phi) =>
        new(Math.Sin(theta) * Math.Cos(phi), Math.Sin(theta) * Math.Sin(phi), Math.Cos(theta));

    /// <summary>The scalar product.</summary>
    public double Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The vector product.</summary>
    public Vector3D Cross(Vector3D other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The unit vector in this direction.</summary>
    /// <exception cref="ArgumentException">The vector is zero or not finite.</exception>
    public Vector3D Normalized()
    {
        double length = Length;
        if (length is not (> 0 and < double.PositiveInfinity))
            throw new ArgumentException("A direction must be finite and not zero.");
        return new(X / length, Y / length, Z / length);
    }

    /// <summary>The vector with these components, from index 0 for x.</summary>
    internal static Vector3D Of(Func<int, double> component) => new(component(0), component(1), component(2));

    internal double[] ToArray() => [X, Y, Z];

    /// <summary>Two unit vectors that make a right-handed frame with this unit vector.</summary>
    internal (Vector3D First, Vector3D Second) Tangents()
    {
        var first = (Math.Abs(Z) < 0.9 ? UnitZ : UnitX).Cross(this).Normalized();
        return (first, Cross(first));
    }
}
