using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A place where a flux and a potential are wanted.</summary>
/// <param name="Normal">The flux is the field along this, which need not be of unit length.</param>
internal readonly record struct Probe(Vector3D Point, Vector3D Normal)
{
    public Probe Reflected(Flip flip) => new(flip.Of(Point), flip.Of(Normal));

    /// <summary>Writes n·(x − y)/|x − y|³ and 1/|x − y| for sources y from one column on.</summary>
    /// <param name="fluxes">Its padded length is the number of sources.</param>
    [MethodImpl(Simd.Inline)]
    public void From(RealMatrix sources, int first, Span<double> fluxes, Span<double> potentials) =>
        Simd.Run(new Kernels(this, sources, first, fluxes, potentials[..fluxes.Length]));

    private readonly ref struct Kernels(
        Probe probe,
        RealMatrix sources,
        int first,
        Span<double> fluxes,
        Span<double> potentials
    ) : IKernel
    {
        private readonly Span<double> fluxes = fluxes;
        private readonly Span<double> potentials = potentials;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> x = Triple<T>.Of(probe.Point);
            Triple<T> n = Triple<T>.Of(probe.Normal);
            ref double row = ref sources[0, first];
            ref double flux = ref fluxes[0];
            ref double potential = ref potentials[0];
            nint stride = sources.Stride;
            for (nint i = 0; i < fluxes.Length; i += T.Count)
            {
                var chord =
                    x - new Triple<T>(T.Load(ref row, i), T.Load(ref row, stride + i), T.Load(ref row, 2 * stride + i));
                T inverse = T.InverseSqrt(chord.Dot(chord));
                inverse.Store(ref potential, i);
                (n.Dot(chord) * inverse * (inverse * inverse)).Store(ref flux, i);
            }
        }
    }
}
