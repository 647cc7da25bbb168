using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace SurfaceModes;

/// <summary>AVX-512.</summary>
internal readonly struct Lanes8(Vector512<double> value) : ILanes<Lanes8>
{
    private readonly Vector512<double> value = value;

    public static int Count => 8;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes8(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator +(Lanes8 a, Lanes8 b) => new(a.value + b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator -(Lanes8 a, Lanes8 b) => new(a.value - b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator *(Lanes8 a, Lanes8 b) => new(a.value * b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 operator /(Lanes8 a, Lanes8 b) => new(a.value / b.value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Load(ref double source, nint index) => new(Vector512.LoadUnsafe(ref source, (nuint)index));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Load(ref float source, nint index) =>
        new(Vector512.WidenLower(Vector256.LoadUnsafe(ref source, (nuint)index).ToVector512Unsafe()));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 MultiplyAdd(Lanes8 a, Lanes8 b, Lanes8 c) =>
        new(Vector512.MultiplyAddEstimate(a.value, b.value, c.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Max(Lanes8 a, Lanes8 b) => new(Vector512.MaxNative(a.value, b.value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Sqrt(Lanes8 a) => new(Vector512.Sqrt(a.value));

    // Two steps of Newton's method take the processor's 14 bits to 56, in a third of the time of a root and a quotient.
    [MethodImpl(AggressiveInlining)]
    public static Lanes8 InverseSqrt(Lanes8 a)
    {
        if (!Avx512F.IsSupported)
        {
            return 1 / Sqrt(a);
        }

        Lanes8 minusHalf = -0.5 * a;
        Lanes8 guess = new(Avx512F.ReciprocalSqrt14(a.value));
        guess = MultiplyAdd(guess, MultiplyAdd(minusHalf * guess, guess, 0.5), guess);
        return MultiplyAdd(guess, MultiplyAdd(minusHalf * guess, guess, 0.5), guess);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Exp(Lanes8 a) =>
        Exponential.Of(new Lanes8(Vector512.MaxNative(a.value, Vector512.Create(Exponential.Least))));

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 LowBitsAsExponent(Lanes8 a) => new((a.value.AsInt64() << 52).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static (Lanes8 Sin, Lanes8 Cos) SinCos(Lanes8 a)
    {
        var (sin, cos) = Vector512.SinCos(a.value);
        return (new(sin), new(cos));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes8 Log(Lanes8 a) => new(Vector512.Log(a.value));

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double target, nint index) => value.StoreUnsafe(ref target, (nuint)index);

    [MethodImpl(AggressiveInlining)]
    public double Sum() => new Lanes4(value.GetLower() + value.GetUpper()).Sum();
}
