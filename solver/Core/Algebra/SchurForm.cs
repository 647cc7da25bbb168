using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The real Schur form A = Q T Qᵀ, by Householder's reduction and Francis's double-shift QR steps (Golub
/// and Van Loan, Matrix Computations, sections 7.4 and 7.5). T is triangular but for a 2 × 2 block at each
/// complex pair. Q is kept transposed, so that its updates run along rows; the benchmarks show what that gains on MathNet.
/// </summary>
internal readonly struct SchurForm : IKernel
{
    public const double Precision = 2.2e-16;

    private const int MaxSweeps = 300;

    /// <param name="matrix">It becomes T.</param>
    /// <exception cref="ArithmeticException">The iteration does not converge.</exception>
    public SchurForm(RealMatrix matrix)
    {
        (Triangle, Basis) = (matrix, new(matrix.Rows, matrix.Rows));
        for (int i = 0; i < matrix.Rows; i++)
            (Basis[i, i], Norm) = (1, Math.Max(Norm, Math.Sqrt(Simd.Dot(matrix[i], matrix[i]))));
        ReduceToHessenberg();
        Simd.Run(this);
    }

    public RealMatrix Triangle { get; }

    /// <summary>Qᵀ.</summary>
    public RealMatrix Basis { get; }

    /// <summary>The length of the longest row of A.</summary>
    public double Norm { get; }

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        var h = Triangle;
        for (int last = h.Rows - 1, sweeps = 0; last > 0;)
        {
            int first = last;
            while (first > 0 && Math.Abs(h[first, first - 1]) > Precision * Norm)
                first--;
            if (first > 0)
                h[first, first - 1] = 0;
            if (first < last - 1)
            {
                Sweep<T>(first, last, ++sweeps <= MaxSweeps ? sweeps % 10 == 0 : throw new ArithmeticException("The eigenvalues did not converge. Use another degree."));
                continue;
            }

            if (first < last)
                SplitIfReal(first);
            (last, sweeps) = (first - 1, 0);
        }
    }

    // Rows first to first + 2 become (I − v·factorsᵀ) times themselves, with v = (1, v1, v2). The third may repeat the second if v2 is 0.
    [MethodImpl(Simd.Inline)]
    private static void Reflect<T>(ref double first, nint second, nint third, nint from, nint to, nint step, double v1, double v2, double factor)
        where T : struct, ILanes<T>
    {
        T t1 = v1, t2 = v2, f0 = -factor, f1 = -factor * v1, f2 = -factor * v2;
        for (nint j = from; j < to; j += step)
        {
            T a = T.Load(ref first, j), b = T.Load(ref first, second + j), c = T.Load(ref first, third + j), sum = T.MultiplyAdd(t2, c, T.MultiplyAdd(t1, b, a));
            T.MultiplyAdd(f2, sum, c).Store(ref first, third + j);
            T.MultiplyAdd(f1, sum, b).Store(ref first, second + j);
            T.MultiplyAdd(f0, sum, a).Store(ref first, j);
        }
    }

    [MethodImpl(Simd.Hot)]
    private static void ReflectRows(RealMatrix matrix, int firstRow, ReadOnlySpan<double> unit, Span<double> work)
    {
        work.Clear();
        for (int i = firstRow; i < matrix.Rows; i++)
            Simd.AddScaled(work, unit[i], matrix[i]);
        for (int i = firstRow; i < matrix.Rows; i++)
            Simd.AddScaled(matrix[i], -2 * unit[i], work);
    }

    [MethodImpl(Simd.Hot)]
    private void ReduceToHessenberg()
    {
        var (h, scratch) = (Triangle, new RealMatrix(2, Triangle.Rows));
        for (int k = 0; k < h.Rows - 2; k++)
        {
            var unit = scratch[0];
            for (int i = 0; i < h.Rows; i++)
                unit[i] = i > k ? h[i, k] : 0;
            double length = Math.CopySign(Math.Sqrt(Simd.Dot(unit, unit)), unit[k + 1]);
            if (Math.Abs(length) > 1e-100)
            {
                unit[k + 1] += length;
                Simd.Scale(unit, 1 / Math.Sqrt(Simd.Dot(unit, unit)));
                ReflectRows(h, k + 1, unit, scratch[1]);
                ReflectRows(Basis, k + 1, unit, scratch[1]);
                int start = (k + 1) / Simd.Widest * Simd.Widest;
                for (int i = 0; i < h.Rows; i++)
                    Simd.AddScaled(h[i][start..], -2 * Simd.Dot(h[i][start..], unit[start..]), unit[start..]);
            }

            for (int i = k + 2; i < h.Rows; i++)
                h[i, k] = 0;
        }
    }

    [MethodImpl(Simd.Hot)]
    private void Sweep<T>(int first, int last, bool exceptional)
        where T : struct, ILanes<T>
    {
        // The first column of (H − s₁)(H − s₂), in differences so that close eigenvalues do not cancel. An odd shift breaks a cycle.
        var h = Triangle;
        double odd = Math.Abs(h[last, last - 1]) + Math.Abs(h[last - 1, last - 2]), corner = h[first, first];
        double a = h[last, last] - corner + (exceptional ? 0.75 * odd : 0), b = exceptional ? a : h[last - 1, last - 1] - corner;
        double product = exceptional ? -0.4375 * odd * odd : h[last, last - 1] * h[last - 1, last];
        double x = (a * b - product) / h[first + 1, first] + h[first, first + 1], y = h[first + 1, first + 1] - corner - a - b, z = h[first + 2, first + 1];
        nint stride = h.Stride;
        for (int k = first; k < last; k++)
        {
            int reach = Math.Min(2, last - k);
            if (k > first)
                (x, y, z) = (h[k, k - 1], h[k + 1, k - 1], reach == 2 ? h[k + 2, k - 1] : 0);
            double length = Math.CopySign(Math.Sqrt(x * x + y * y + z * z), x);
            if (length == 0)
                continue;
            double inverse = 1 / (x + length), v1 = y * inverse, v2 = z * inverse, factor = (x + length) / length;
            Reflect<T>(ref h[k, 0], stride, reach * stride, k / T.Count * T.Count, stride, T.Count, v1, v2, factor);
            Reflect<T>(ref Basis[k, 0], stride, reach * stride, 0, stride, T.Count, v1, v2, factor);
            Reflect<Lanes1>(ref h[0, k], 1, reach, 0, (Math.Min(k + 3, last) + 1) * stride, stride, v1, v2, factor);
            if (k > first)
                (h[k, k - 1], h[k + 1, k - 1], h[k + reach, k - 1]) = (-length, 0, 0);
        }
    }

    // A block with real eigenvalues is made triangular by the reflection that takes an eigenvector to the first axis.
    private void SplitIfReal(int k)
    {
        var h = Triangle;
        double half = (h[k, k] - h[k + 1, k + 1]) / 2, discriminant = half * half + h[k + 1, k] * h[k, k + 1];
        if (discriminant < 0)
            return;
        double x = half + Math.CopySign(Math.Sqrt(discriminant), half), length = Math.CopySign(double.Hypot(x, h[k + 1, k]), x);
        double v1 = h[k + 1, k] / (x + length), factor = (x + length) / length;
        Reflect<Lanes1>(ref h[k, 0], h.Stride, h.Stride, k, h.Rows, 1, v1, 0, factor);
        Reflect<Lanes1>(ref Basis[k, 0], h.Stride, h.Stride, 0, h.Rows, 1, v1, 0, factor);
        Reflect<Lanes1>(ref h[0, k], 1, 1, 0, (k + 2) * h.Stride, h.Stride, v1, 0, factor);
        h[k + 1, k] = 0;
    }
}
