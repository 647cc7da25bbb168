namespace SurfaceModes;

/// <summary>
/// A few doubles that are computed on together. Kernels are written once against this, like their
/// equations, and compiled for each width. Its four structs hold all of the project's intrinsics.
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

    /// <summary>The doubles from an index on. There is no check of bounds.</summary>
    static abstract T Load(ref double source, nint index);

    /// <summary>The same from single precision.</summary>
    static abstract T Load(ref float source, nint index);

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The larger of two numbers that are not NaN.</summary>
    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    /// <summary>1/√a, to a few units in the last place. The lanes must be positive and finite.</summary>
    static abstract T InverseSqrt(T a);

    /// <summary>The exponential. Below <see cref="Exponential.Least"/> it may stay constant.</summary>
    static abstract T Exp(T a);

    /// <summary>The power of two whose exponent field is the lowest bits of a.</summary>
    static abstract T LowBitsAsExponent(T a);

    static abstract (T Sin, T Cos) SinCos(T a);

    static abstract T Log(T a);

    /// <summary>Writes the lanes from an index on. There is no check of bounds.</summary>
    void Store(ref double target, nint index);

    double Sum();
}
