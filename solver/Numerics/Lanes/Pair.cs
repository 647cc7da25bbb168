using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>One complex number for each lane.</summary>
[method: MethodImpl(Simd.Inline)]
internal readonly struct Pair<T>(T re, T im)
    where T : struct, ILanes<T>
{
    public readonly T Re = re;
    public readonly T Im = im;

    [MethodImpl(Simd.Inline)]
    public static Pair<T> operator +(Pair<T> a, Pair<T> b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(Simd.Inline)]
    public static Pair<T> operator *(Pair<T> a, Pair<T> b) =>
        new(a.Re * b.Re - a.Im * b.Im, T.MultiplyAdd(a.Re, b.Im, a.Im * b.Re));

    /// <summary>1/(re + i·im).</summary>
    [MethodImpl(Simd.Inline)]
    public static Pair<T> Reciprocal(T re, T im)
    {
        T inverse = 1 / T.MultiplyAdd(re, re, im * im);
        return new(re * inverse, 0 - im * inverse);
    }

    /// <param name="gap">How far the imaginary parts lie after the real ones.</param>
    [MethodImpl(Simd.Inline)]
    public static Pair<T> Load(ref double source, nint index, nint gap) =>
        new(T.Load(ref source, index), T.Load(ref source, index + gap));

    /// <summary>Writes the real parts at an index, and the imaginary parts a gap further on.</summary>
    [MethodImpl(Simd.Inline)]
    public void Store(ref double target, nint index, nint gap)
    {
        Re.Store(ref target, index);
        Im.Store(ref target, index + gap);
    }

    /// <summary>This plus factor·real.</summary>
    [MethodImpl(Simd.Inline)]
    public Pair<T> Plus(Pair<T> factor, T real) =>
        new(T.MultiplyAdd(factor.Re, real, Re), T.MultiplyAdd(factor.Im, real, Im));

    [MethodImpl(Simd.Inline)]
    public Complex Sum() => new(Re.Sum(), Im.Sum());
}
