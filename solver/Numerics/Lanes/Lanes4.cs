using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SurfaceModes;

/// <summary>AVX2.</summary>
internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    private readonly Vector256<double> value = value;

    public static int Count => 4;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes4(double value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator +(Lanes4 a, Lanes4 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator -(Lanes4 a, Lanes4 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator *(Lanes4 a, Lanes4 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 operator /(Lanes4 a, Lanes4 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Load(ref double source, nint index) => new(Vector256.LoadUnsafe(ref source, (nuint)index));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Load(ref float source, nint index) =>
        new(Vector256.WidenLower(Vector128.LoadUnsafe(ref source, (nuint)index).ToVector256Unsafe()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 MultiplyAdd(Lanes4 a, Lanes4 b, Lanes4 c) =>
        new(Vector256.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Max(Lanes4 a, Lanes4 b) => new(Vector256.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Sqrt(Lanes4 a) => new(Vector256.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 InverseSqrt(Lanes4 a) => 1 / Sqrt(a);

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Exp(Lanes4 a) =>
        Exponential.Of(new Lanes4(Vector256.MaxNative(a.value, Vector256.Create(Exponential.Least))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 LowBitsAsExponent(Lanes4 a) => new((a.value.AsInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static (Lanes4 Sin, Lanes4 Cos) SinCos(Lanes4 a)
    {
        var (sin, cos) = Vector256.SinCos(a.value);
        return (new(sin), new(cos));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes4 Log(Lanes4 a) => new(Vector256.Log(a.value));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double target, nint index) => value.StoreUnsafe(ref target, (nuint)index);

    [MethodImpl(AggressiveInlining)]
    public double Sum() => Vector128.Sum(value.GetLower() + value.GetUpper());
}
