using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>One vector in space for each lane.</summary>
[method: MethodImpl(Simd.Inline)]
internal readonly struct Triple<T>(T x, T y, T z)
    where T : struct, ILanes<T>
{
    public readonly T X = x;

    public readonly T Y = y;

    public readonly T Z = z;

    [MethodImpl(Simd.Inline)]
    public static Triple<T> operator +(Triple<T> a, Triple<T> b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(Simd.Inline)]
    public static Triple<T> operator -(Triple<T> a, Triple<T> b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>Each vector times its own factor.</summary>
    [MethodImpl(Simd.Inline)]
    public static Triple<T> operator *(T factor, Triple<T> a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    [MethodImpl(Simd.Inline)]
    public static Triple<T> Of(Vector3D v) => new(v.X, v.Y, v.Z);

    /// <summary>Reads columns from <paramref name="index"/> on, of a matrix with three rows.</summary>
    [MethodImpl(Simd.Inline)]
    public static Triple<T> Load(RealMatrix rows, int index) => Load(ref rows[0, index], 0, rows.Stride);

    /// <param name="gap">How far each component lies after the one before.</param>
    [MethodImpl(Simd.Inline)]
    public static Triple<T> Load(ref double source, nint index, nint gap) =>
        new(T.Load(ref source, index), T.Load(ref source, index + gap), T.Load(ref source, index + 2 * gap));

    /// <summary>Writes the vectors into three rows, from a column on.</summary>
    [MethodImpl(Simd.Inline)]
    public void Store(RealMatrix rows, int index)
    {
        ref double first = ref rows[0, index];
        X.Store(ref first, 0);
        Y.Store(ref first, rows.Stride);
        Z.Store(ref first, 2 * rows.Stride);
    }

    [MethodImpl(Simd.Inline)]
    public T Dot(Triple<T> other) => T.MultiplyAdd(X, other.X, T.MultiplyAdd(Y, other.Y, Z * other.Z));

    [MethodImpl(Simd.Inline)]
    public T Dot(in Vector3D other) => T.MultiplyAdd(X, other.X, T.MultiplyAdd(Y, other.Y, Z * other.Z));

    [MethodImpl(Simd.Inline)]
    public Triple<T> Cross(Triple<T> other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>The product of each component with the other's.</summary>
    [MethodImpl(Simd.Inline)]
    public Triple<T> Times(Triple<T> other) => new(X * other.X, Y * other.Y, Z * other.Z);

    [MethodImpl(Simd.Inline)]
    public Triple<T> Mapped(in Matrix3D matrix) => new(Dot(matrix.X), Dot(matrix.Y), Dot(matrix.Z));
}
