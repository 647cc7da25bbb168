using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SurfaceModes;

/// <summary>The portable path.</summary>
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    private readonly double value = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes1(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 a, Lanes1 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 a, Lanes1 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 a, Lanes1 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 a, Lanes1 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Load(ref double source, nint index) => new(Unsafe.Add(ref source, index));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Load(ref float source, nint index) => new(Unsafe.Add(ref source, index));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 MultiplyAdd(Lanes1 a, Lanes1 b, Lanes1 c) => new(a.value * b.value + c.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Max(Lanes1 a, Lanes1 b) => new(double.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Sqrt(Lanes1 a) => new(Math.Sqrt(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 InverseSqrt(Lanes1 a) => 1 / Sqrt(a);

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Exp(Lanes1 a) => new(Math.Exp(a.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 LowBitsAsExponent(Lanes1 a) =>
        new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(a.value) << 52));

    [MethodImpl(AggressiveInlining)]
    public static (Lanes1 Sin, Lanes1 Cos) SinCos(Lanes1 a)
    {
        var (sin, cos) = Math.SinCos(a.value);
        return (new(sin), new(cos));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes1 Log(Lanes1 a) => new(Math.Log(a.value));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double target, nint index) => Unsafe.Add(ref target, index) = value;

    [MethodImpl(AggressiveInlining)]
    public double Sum() => value;
}
