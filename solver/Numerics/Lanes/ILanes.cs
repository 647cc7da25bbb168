namespace SurfaceModes;

/// <summary>
/// A few doubles that are computed on together. Kernels are written once against this, like their
/// equations, and compiled for each width. Its three structs hold all of the project's intrinsics.
/// </summary>
[Experimental("SurfaceModesPlumbing")]
public interface ILanes<T>
    where T : struct, ILanes<T>
{
    /// <summary>How many doubles it holds.</summary>
    static abstract int Count { get; }

    /// <summary>The value in every lane.</summary>
    static abstract implicit operator T(double value);

    /// <summary>The sum, lane by lane.</summary>
    static abstract T operator +(T a, T b);

    /// <summary>The difference, lane by lane.</summary>
    static abstract T operator -(T a, T b);

    /// <summary>The product, lane by lane.</summary>
    static abstract T operator *(T a, T b);

    /// <summary>The quotient, lane by lane.</summary>
    static abstract T operator /(T a, T b);

    /// <summary>The doubles from an index on. There is no check of bounds.</summary>
    static abstract T Load(ref double source, nint index);

    /// <summary>The same from single precision.</summary>
    static abstract T Load(ref float source, nint index);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The square root, lane by lane.</summary>
    static abstract T Sqrt(T a);

    /// <summary>1/√a, to a few units in the last place. The lanes must be positive and finite.</summary>
    static abstract T InverseSqrt(T a);

    /// <summary>The exponential. Below <see cref="Exponential.Least"/> it may stay constant.</summary>
    static abstract T Exp(T a);

    /// <summary>The power of two whose exponent field is the lowest bits of a.</summary>
    static abstract T LowBitsAsExponent(T a);

    /// <summary>The sine and the cosine, lane by lane.</summary>
    static abstract (T Sin, T Cos) SinCos(T a);

    /// <summary>The natural logarithm, lane by lane.</summary>
    static abstract T Log(T a);

    /// <summary>Writes the lanes from an index on. There is no check of bounds.</summary>
    void Store(ref double target, nint index);

    /// <summary>The sum of all lanes.</summary>
    double Sum();
}
