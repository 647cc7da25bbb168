namespace SurfaceModes;

/// <summary>The complex amplitude of a field or a dipole moment.</summary>
public readonly record struct ComplexVector(Complex X, Complex Y, Complex Z)
{
    /// <summary>The Euclidean length, √(|X|² + |Y|² + |Z|²).</summary>
    public double Length => Math.Sqrt(RealDot(this));

    /// <summary>The component along axis 0, 1 or 2.</summary>
    public Complex this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            2 => Z,
            _ => throw new ArgumentOutOfRangeException(nameof(axis)),
        };

    /// <summary>The sum.</summary>
    public static ComplexVector operator +(ComplexVector a, ComplexVector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static ComplexVector operator -(ComplexVector a, ComplexVector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The vector scaled.</summary>
    public static ComplexVector operator *(Complex factor, ComplexVector a) =>
        new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The component along a real vector.</summary>
    public Complex Dot(Vector3D other) => X * other.X + Y * other.Y + Z * other.Z;

    internal static ComplexVector Of(Vector3D real) => new(real.X, real.Y, real.Z);

    internal static ComplexVector Of(Func<int, Complex> component) => new(component(0), component(1), component(2));

    /// <summary>The real part of the Hermitian product.</summary>
    internal double RealDot(ComplexVector other) =>
        X.Real * other.X.Real
        + X.Imaginary * other.X.Imaginary
        + Y.Real * other.Y.Real
        + Y.Imaginary * other.Y.Imaginary
        + Z.Real * other.Z.Real
        + Z.Imaginary * other.Z.Imaginary;
}
