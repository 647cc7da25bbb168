using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SurfaceModes;

/// <summary>
/// A few doubles that are computed on together. Kernels are written once against this, like their
/// equations, and compiled for each width. This file holds all of the project's intrinsics.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T a, T b);

    static abstract T operator -(T a, T b);

    static abstract T operator *(T a, T b);

    static abstract T operator /(T a, T b);

    static abstract T Load(ref double source, nint index);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Sqrt(T a);

    /// <summary>The exponential. Below e⁻⁵⁰⁰ it may stay at that value, which keeps it clear of the slow subnormal numbers.</summary>
    static abstract T Exp(T a);

    /// <summary>The power of two whose exponent field is the lowest bits of a.</summary>
    static abstract T LowBitsAsExponent(T a);

    static abstract T Log(T a);

    void Store(ref double target, nint index);

    double Sum();
}

/// <summary>AVX-512.</summary>
internal readonly struct Lanes8(Vector512<double> value) : ILanes<Lanes8>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)] public static implicit operator Lanes8(double value) => new(Vector512.Create(value));
    [MethodImpl(AggressiveInlining)] public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.value + b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.value - b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.value * b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.value / b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes8 Load(ref double source, nint index) => new(Vector512.LoadUnsafe(ref source, (nuint)index));
    [MethodImpl(AggressiveInlining)] public static Lanes8 MultiplyAdd(Lanes8 a, Lanes8 b, Lanes8 c) => new(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));
    [MethodImpl(AggressiveInlining)] public static Lanes8 Sqrt(Lanes8 a) => new(Vector512.Sqrt(a.value));
    [MethodImpl(AggressiveInlining)] public static Lanes8 Exp(Lanes8 a) => Exponential.Of(new Lanes8(Vector512.MaxNative(a.value, Vector512.Create(-500.0))));
    [MethodImpl(AggressiveInlining)] public static Lanes8 LowBitsAsExponent(Lanes8 a) => new((a.value.AsInt64() << 52).AsDouble());
    [MethodImpl(AggressiveInlining)] public static Lanes8 Log(Lanes8 a) => new(Vector512.Log(a.value));
    [MethodImpl(AggressiveInlining)] public void Store(ref double target, nint index) => value.StoreUnsafe(ref target, (nuint)index);
    [MethodImpl(AggressiveInlining)] public double Sum() => new Lanes4(value.GetLower() + value.GetUpper()).Sum();
}

/// <summary>AVX2.</summary>
internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)] public static implicit operator Lanes4(double value) => new(Vector256.Create(value));
    [MethodImpl(AggressiveInlining)] public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.value + b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.value - b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.value * b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.value / b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes4 Load(ref double source, nint index) => new(Vector256.LoadUnsafe(ref source, (nuint)index));
    [MethodImpl(AggressiveInlining)] public static Lanes4 MultiplyAdd(Lanes4 a, Lanes4 b, Lanes4 c) => new(Vector256.MultiplyAddEstimate(a.value, b.value, c.value));
    [MethodImpl(AggressiveInlining)] public static Lanes4 Sqrt(Lanes4 a) => new(Vector256.Sqrt(a.value));
    [MethodImpl(AggressiveInlining)] public static Lanes4 Exp(Lanes4 a) => Exponential.Of(new Lanes4(Vector256.MaxNative(a.value, Vector256.Create(-500.0))));
    [MethodImpl(AggressiveInlining)] public static Lanes4 LowBitsAsExponent(Lanes4 a) => new((a.value.AsInt64() << 52).AsDouble());
    [MethodImpl(AggressiveInlining)] public static Lanes4 Log(Lanes4 a) => new(Vector256.Log(a.value));
    [MethodImpl(AggressiveInlining)] public void Store(ref double target, nint index) => value.StoreUnsafe(ref target, (nuint)index);
    [MethodImpl(AggressiveInlining)] public double Sum() => Vector128.Sum(value.GetLower() + value.GetUpper());
}

/// <summary>The portable path.</summary>
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private readonly double value = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)] public static implicit operator Lanes1(double value) => new(value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.value + b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.value - b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.value * b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.value / b.value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 Load(ref double source, nint index) => new(Unsafe.Add(ref source, index));
    [MethodImpl(AggressiveInlining)] public static Lanes1 MultiplyAdd(Lanes1 a, Lanes1 b, Lanes1 c) => new(a.value * b.value + c.value);
    [MethodImpl(AggressiveInlining)] public static Lanes1 Sqrt(Lanes1 a) => new(Math.Sqrt(a.value));
    [MethodImpl(AggressiveInlining)] public static Lanes1 Exp(Lanes1 a) => new(Math.Exp(a.value));
    [MethodImpl(AggressiveInlining)] public static Lanes1 LowBitsAsExponent(Lanes1 a) => new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a.value) << 52));
    [MethodImpl(AggressiveInlining)] public static Lanes1 Log(Lanes1 a) => new(Math.Log(a.value));
    [MethodImpl(AggressiveInlining)] public void Store(ref double target, nint index) => Unsafe.Add(ref target, index) = value;
    [MethodImpl(AggressiveInlining)] public double Sum() => value;
}
