using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Takes from a vector its parts along four orthonormal ones, and adds their sizes to four overlaps. Four at once
/// keep the processor busy, which one does not. Each of the vectors is one row.
/// </summary>
internal readonly ref struct GramSchmidt(RealMatrix vector, ReadOnlySpan<RealMatrix> along, Span<double> overlaps)
    : IKernel
{
    public const int Count = 4;

    private readonly ReadOnlySpan<RealMatrix> along = along;
    private readonly Span<double> overlaps = overlaps;

    /// <summary>The same for any number of orthonormal vectors.</summary>
    /// <returns>The length of what is left.</returns>
    public static double Apply(RealMatrix vector, ReadOnlySpan<RealMatrix> along, Span<double> overlaps)
    {
        int k = 0;
        for (; k + Count <= along.Length; k += Count)
            Simd.Run(new GramSchmidt(vector, along[k..], overlaps[k..]));
        for (; k < along.Length; k++)
        {
            double overlap = Simd.Dot(vector[0], along[k][0]);
            Simd.AddScaled(vector[0], -overlap, along[k][0]);
            overlaps[k] += overlap;
        }

        return Math.Sqrt(Simd.Dot(vector[0], vector[0]));
    }

    [MethodImpl(Simd.Hot)]
    public void Run<T>()
        where T : struct, ILanes<T>
    {
        ref double target = ref vector[0, 0];
        ref double along0 = ref along[0][0, 0];
        ref double along1 = ref along[1][0, 0];
        ref double along2 = ref along[2][0, 0];
        ref double along3 = ref along[3][0, 0];
        nint length = vector.Stride;
        T sum0 = 0;
        T sum1 = 0;
        T sum2 = 0;
        T sum3 = 0;
        for (nint i = 0; i < length; i += T.Count)
        {
            T entry = T.Load(ref target, i);
            sum0 = T.MultiplyAdd(entry, T.Load(ref along0, i), sum0);
            sum1 = T.MultiplyAdd(entry, T.Load(ref along1, i), sum1);
            sum2 = T.MultiplyAdd(entry, T.Load(ref along2, i), sum2);
            sum3 = T.MultiplyAdd(entry, T.Load(ref along3, i), sum3);
        }

        T less0 = -Noted(0, sum0.Sum());
        T less1 = -Noted(1, sum1.Sum());
        T less2 = -Noted(2, sum2.Sum());
        T less3 = -Noted(3, sum3.Sum());
        for (nint i = 0; i < length; i += T.Count)
        {
            T entry = T.Load(ref target, i);
            entry = T.MultiplyAdd(less0, T.Load(ref along0, i), entry);
            entry = T.MultiplyAdd(less1, T.Load(ref along1, i), entry);
            entry = T.MultiplyAdd(less2, T.Load(ref along2, i), entry);
            entry = T.MultiplyAdd(less3, T.Load(ref along3, i), entry);
            entry.Store(ref target, i);
        }
    }

    [MethodImpl(Simd.Inline)]
    private double Noted(int k, double overlap)
    {
        overlaps[k] += overlap;
        return overlap;
    }
}
