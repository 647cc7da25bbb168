using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SurfaceModes;

/// <summary>The 128-bit vectors of ARM, and of x64 without AVX2.</summary>
internal readonly struct Lanes2(Vector128<double> value) : ILanes<Lanes2>
{
    private readonly Vector128<double> value = value;

    public static int Count => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes2(double value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator +(Lanes2 a, Lanes2 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator -(Lanes2 a, Lanes2 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator *(Lanes2 a, Lanes2 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 operator /(Lanes2 a, Lanes2 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Load(ref double source, nint index) => new(Vector128.LoadUnsafe(ref source, (nuint)index));

    // Two singles are read as one double's bits, since a whole vector of four could reach past the row.
    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Load(ref float source, nint index)
    {
        double pair = Unsafe.ReadUnaligned<double>(ref Unsafe.As<float, byte>(ref Unsafe.Add(ref source, index)));
        return new(Vector128.WidenLower(Vector128.CreateScalarUnsafe(pair).AsSingle()));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 MultiplyAdd(Lanes2 a, Lanes2 b, Lanes2 c) =>
        new(Vector128.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Max(Lanes2 a, Lanes2 b) => new(Vector128.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Sqrt(Lanes2 a) => new(Vector128.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 InverseSqrt(Lanes2 a) => 1 / Sqrt(a);

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Exp(Lanes2 a) =>
        Exponential.Of(new Lanes2(Vector128.MaxNative(a.value, Vector128.Create(Exponential.Least))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 LowBitsAsExponent(Lanes2 a) => new((a.value.AsInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static (Lanes2 Sin, Lanes2 Cos) SinCos(Lanes2 a)
    {
        var (sin, cos) = Vector128.SinCos(a.value);
        return (new(sin), new(cos));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes2 Log(Lanes2 a) => new(Vector128.Log(a.value));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double target, nint index) => value.StoreUnsafe(ref target, (nuint)index);

    [MethodImpl(AggressiveInlining)]
    public double Sum() => Vector128.Sum(value);
}
