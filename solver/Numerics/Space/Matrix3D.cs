using MathNet.Numerics.LinearAlgebra;

namespace SurfaceModes;

/// <summary>A real 3×3 matrix, given by its rows.</summary>
public readonly record struct Matrix3D(Vector3D X, Vector3D Y, Vector3D Z)
{
    /// <summary>The identity.</summary>
    public static Matrix3D Identity => new(Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ);

    internal double Determinant() => X.Dot(Y.Cross(Z));

    internal Matrix3D Transpose() => new(new(X.X, Y.X, Z.X), new(X.Y, Y.Y, Z.Y), new(X.Z, Y.Z, Z.Z));

    /// <summary>The inverse. It is not finite if the matrix is singular.</summary>
    internal Matrix3D Inverse() => 1 / Determinant() * new Matrix3D(Y.Cross(Z), Z.Cross(X), X.Cross(Y)).Transpose();

    /// <summary>One entry.</summary>
    public double this[int row, int column] =>
        row switch
        {
            0 => X[column],
            1 => Y[column],
            2 => Z[column],
            _ => throw new ArgumentOutOfRangeException(nameof(row)),
        };

    /// <summary>The matrix applied to a vector.</summary>
    public static Vector3D operator *(Matrix3D a, Vector3D v) => new(a.X.Dot(v), a.Y.Dot(v), a.Z.Dot(v));

    /// <summary>The matrix product.</summary>
    public static Matrix3D operator *(Matrix3D a, Matrix3D b) =>
        new(b.Transpose() * a.X, b.Transpose() * a.Y, b.Transpose() * a.Z);

    /// <summary>The matrix scaled.</summary>
    public static Matrix3D operator *(double factor, Matrix3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    /// <summary>The diagonal matrix with these entries.</summary>
    public static Matrix3D Diagonal(Vector3D entries) =>
        new(new(entries.X, 0, 0), new(0, entries.Y, 0), new(0, 0, entries.Z));

    /// <summary>The right-handed turn about an axis, by an angle in radians.</summary>
    public static Matrix3D Rotation(Vector3D axis, double angle)
    {
        var unit = axis.Normalized();
        var (sin, cos) = Math.SinCos(angle);
        Vector3D Turn(Vector3D v) => cos * v + sin * unit.Cross(v) + (1 - cos) * unit.Dot(v) * unit;
        return new Matrix3D(Turn(Vector3D.UnitX), Turn(Vector3D.UnitY), Turn(Vector3D.UnitZ)).Transpose();
    }

    internal static Matrix3D Of(Func<int, int, double> entry) =>
        new(Vector3D.Of(j => entry(0, j)), Vector3D.Of(j => entry(1, j)), Vector3D.Of(j => entry(2, j)));

    /// <summary>Eigenvalues, rising, and unit eigenvectors of the symmetric part.</summary>
    internal (double Value, Vector3D Axis)[] PrincipalAxes()
    {
        var self = this;
        var symmetric = Matrix<double>.Build.Dense(3, 3, (i, j) => (self[i, j] + self[j, i]) / 2);
        var eigen = symmetric.Evd(Symmetricity.Symmetric);
        Vector3D AxisOf(int k) => Vector3D.Of(i => eigen.EigenVectors[i, k]);
        return [.. eigen.EigenValues.Select((value, k) => (value.Real, AxisOf(k)))];
    }

    /// <summary>The least and the greatest factor by which the matrix lengthens a vector.</summary>
    internal (double Least, double Greatest) SingularRange()
    {
        var axes = (Transpose() * this).PrincipalAxes();
        return (Math.Sqrt(Math.Max(0, axes[0].Value)), Math.Sqrt(axes[2].Value));
    }
}
