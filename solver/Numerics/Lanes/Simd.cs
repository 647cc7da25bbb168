using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SurfaceModes;

/// <summary>A loop that runs at any vector width.</summary>
internal interface IKernel
{
    /// <summary>Does the work on lanes of one width.</summary>
    void Run<T>()
        where T : struct, ILanes<T>;
}

/// <summary>Picks the vector width, and holds the loops over padded rows that everything shares.</summary>
internal static class Simd
{
    /// <summary>The most lanes of any path. Rows are padded to a multiple of it.</summary>
    public const int Widest = 8;

    /// <summary>For a kernel: it is compiled for this processor at once, and not interpreted first.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    /// <summary>For the small steps inside a kernel.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>The count, rounded up to whole vectors of the widest kind.</summary>
    public static int Padded(int count) => (count + Widest - 1) / Widest * Widest;

    /// <summary>Runs a kernel on the widest lanes that the processor has.</summary>
    [MethodImpl(Inline)]
    public static void Run<TKernel>(TKernel kernel)
        where TKernel : IKernel, allows ref struct
    {
        if (Vector512.IsHardwareAccelerated)
            kernel.Run<Lanes8>();
        else if (Vector256.IsHardwareAccelerated)
            kernel.Run<Lanes4>();
        else if (Vector128.IsHardwareAccelerated)
            kernel.Run<Lanes2>();
        else
            kernel.Run<Lanes1>();
    }

    /// <summary>target += factor · source.</summary>
    [MethodImpl(Inline)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source) =>
        Run(new ScaledSum(target, factor, source[..target.Length]));

    /// <summary>target *= factor, on a padded row.</summary>
    [MethodImpl(Hot)]
    public static void Scale(Span<double> row, double factor)
    {
        foreach (ref double entry in row)
            entry *= factor;
    }

    /// <summary>target = left · right, entry by entry.</summary>
    [MethodImpl(Inline)]
    public static void Multiply(Span<double> target, ReadOnlySpan<double> left, ReadOnlySpan<double> right) =>
        Run(new EntryProduct(target, left[..target.Length], right[..target.Length]));

    /// <summary>The scalar product of two padded rows.</summary>
    [MethodImpl(Inline)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double result = 0;
        Run(new ScalarProduct(left, right[..left.Length], ref result));
        return result;
    }

    public readonly ref struct ScaledSum(Span<double> target, double factor, ReadOnlySpan<double> source) : IKernel
    {
        private readonly ref double target = ref MemoryMarshal.GetReference(target);
        private readonly ref double source = ref MemoryMarshal.GetReference(source);
        private readonly int length = target.Length;

        [MethodImpl(Inline | Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            T scale = factor;
            nint i = 0;
            for (; i <= length - T.Count; i += T.Count)
                T.MultiplyAdd(scale, T.Load(ref source, i), T.Load(ref target, i)).Store(ref target, i);
            for (; i < length; i++)
                Unsafe.Add(ref target, i) += factor * Unsafe.Add(ref source, i);
        }
    }

    public readonly ref struct EntryProduct(Span<double> target, ReadOnlySpan<double> left, ReadOnlySpan<double> right)
        : IKernel
    {
        private readonly ref double target = ref MemoryMarshal.GetReference(target);
        private readonly ref double left = ref MemoryMarshal.GetReference(left);
        private readonly ref double right = ref MemoryMarshal.GetReference(right);
        private readonly int length = target.Length;

        [MethodImpl(Inline | Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            nint i = 0;
            for (; i <= length - T.Count; i += T.Count)
                (T.Load(ref left, i) * T.Load(ref right, i)).Store(ref target, i);
            for (; i < length; i++)
                Unsafe.Add(ref target, i) = Unsafe.Add(ref left, i) * Unsafe.Add(ref right, i);
        }
    }

    public readonly ref struct ScalarProduct(ReadOnlySpan<double> left, ReadOnlySpan<double> right, ref double result)
        : IKernel
    {
        private readonly ref double left = ref MemoryMarshal.GetReference(left);
        private readonly ref double right = ref MemoryMarshal.GetReference(right);
        private readonly ref double result = ref result;
        private readonly int length = left.Length;

        [MethodImpl(Inline | Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            T sum = 0;
            for (nint i = 0; i <= length - T.Count; i += T.Count)
                sum = T.MultiplyAdd(T.Load(ref left, i), T.Load(ref right, i), sum);
            result = sum.Sum();
        }
    }
}
