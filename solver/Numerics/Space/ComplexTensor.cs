namespace SurfaceModes;

/// <summary>A complex 3×3 tensor, given by its rows.</summary>
public readonly record struct ComplexTensor(ComplexVector X, ComplexVector Y, ComplexVector Z)
{
    /// <summary>The Frobenius norm.</summary>
    public double Norm => Math.Sqrt(X.RealDot(X) + Y.RealDot(Y) + Z.RealDot(Z));

    /// <summary>One entry.</summary>
    public Complex this[int row, int column] =>
        row switch
        {
            0 => X[column],
            1 => Y[column],
            2 => Z[column],
            _ => throw new ArgumentOutOfRangeException(nameof(row)),
        };

    /// <summary>The sum.</summary>
    public static ComplexTensor operator +(ComplexTensor a, ComplexTensor b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    public static ComplexTensor operator -(ComplexTensor a, ComplexTensor b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The tensor scaled.</summary>
    public static ComplexTensor operator *(Complex factor, ComplexTensor a) =>
        new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The tensor applied to a real vector.</summary>
    public static ComplexVector operator *(ComplexTensor a, Vector3D v) => new(a.X.Dot(v), a.Y.Dot(v), a.Z.Dot(v));

    /// <summary>The tensor with the given entry at each row and column.</summary>
    public static ComplexTensor Of(Func<int, int, Complex> entry) =>
        new(ComplexVector.Of(j => entry(0, j)), ComplexVector.Of(j => entry(1, j)), ComplexVector.Of(j => entry(2, j)));

    /// <summary>The tensor with entries left_i·right_j. Nothing is conjugated.</summary>
    internal static ComplexTensor Outer(ComplexVector left, ComplexVector right) =>
        new(left.X * right, left.Y * right, left.Z * right);
}
