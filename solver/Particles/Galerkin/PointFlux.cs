using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SurfaceModes;

/// <summary>The flux of a unit charge at each source, a column, through the area at each target, a row.</summary>
internal sealed class PointFlux(RealMatrix targets, RealMatrix areas, RealMatrix sources) : ILazyMatrix
{
    public int Rows => targets.Columns;

    public int Columns => sources.Columns;

    public void FillRow(int row, Span<double> entries) =>
        Simd.Run(new AtTarget(targets.Point(row), areas.Point(row), new(sources, null, Interaction.Flux), entries));

    public void FillColumn(int column, Span<double> entries) =>
        Simd.Run(new FromSource(sources.Point(column), targets, areas, entries));

    private readonly ref struct AtTarget(Vector3D target, Vector3D area, SourcePoints sources, Span<double> entries)
        : IKernel
    {
        private readonly Span<double> entries = entries;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> place = Triple<T>.Of(target);
            Triple<T> normal = Triple<T>.Of(area);
            for (int i = 0; i < entries.Length; i += T.Count)
                sources.Towards(place, normal, i).Store(ref MemoryMarshal.GetReference(entries), i);
        }
    }

    private readonly ref struct FromSource(Vector3D source, RealMatrix targets, RealMatrix areas, Span<double> entries)
        : IKernel
    {
        private readonly Span<double> entries = entries;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> place = Triple<T>.Of(source);
            for (int i = 0; i < entries.Length; i += T.Count)
            {
                Triple<T> chord = Triple<T>.Load(targets, i) - place;
                T inverse = T.InverseSqrt(chord.Dot(chord));
                T flux = Triple<T>.Load(areas, i).Dot(chord) * inverse * (inverse * inverse);
                flux.Store(ref MemoryMarshal.GetReference(entries), i);
            }
        }
    }
}
