using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The kernels between the nodes of two far clusters, with a row for the flux at each target and then one for its
/// potential. Both are harmonic in the source, so they share their crosses, and a flux that vanishes hides nothing.
/// </summary>
internal sealed class FarKernel : ILazyMatrix
{
    private const int MostCrosses = 240;

    private readonly RealMatrix sources;
    private readonly int firstSource;
    private readonly int count;

    // The targets in the sources' reflection. Their normals are as long as the clusters are apart.
    private readonly RealMatrix points;
    private readonly RealMatrix normals;
    private readonly double[] areas;
    private readonly double[] unused;

    [MethodImpl(Simd.Hot)]
    private FarKernel(NodeSet nodes, ClusterPair pair)
    {
        sources = nodes.Points;
        (firstSource, Columns) = nodes.RangeOf(pair.Sources).GetOffsetAndLength(nodes.Count);
        (int first, count) = nodes.RangeOf(pair.Targets).GetOffsetAndLength(nodes.Count);
        double distance = (pair.Targets.Box.Centre - pair.Flip.Of(pair.Sources.Box.Centre)).Length;
        (points, normals, areas, unused) = (new(3, count), new(3, count), new double[count], new double[Columns]);
        for (int k = 0; k < count; k++)
        {
            var (point, areaNormal) = nodes.ProbeAt(first + k).Reflected(pair.Flip);
            areas[k] = areaNormal.Length / distance;
            points.SetPoint(k, point);
            normals.SetPoint(k, 1 / areas[k] * areaNormal);
        }
    }

    public int Rows => 2 * count;

    public int Columns { get; }

    /// <summary>The flux's kernel over 4π, as a sum of products.</summary>
    /// <returns>A row for each term: its values at the targets, and its weights of the sources' charges.</returns>
    public static (RealMatrix AtTargets, RealMatrix OfSources) Crosses(
        NodeSet nodes,
        ClusterPair pair,
        double tolerance
    )
    {
        var kernel = new FarKernel(nodes, pair);
        using var crosses = kernel.CrossesTo(tolerance);
        return (crosses.Left.ColumnsIn(..kernel.count).ScaledBy(kernel.areas), crosses.Right.Times(1 / (4 * Math.PI)));
    }

    /// <summary>The flux and the potential at the targets of each row of charges on the sources.</summary>
    public static Traces Apply(NodeSet nodes, ClusterPair pair, double tolerance, RealMatrix charges)
    {
        var kernel = new FarKernel(nodes, pair);
        using var crosses = kernel.CrossesTo(tolerance);
        using var both = RealMatrix.Rent(charges.Rows, kernel.Rows);
        RowProduct.Add(both, charges.TimesTransposed(crosses.Right).Times(1 / (4 * Math.PI)), crosses.Left);
        return new(both.ColumnsIn(..kernel.count).ScaledBy(kernel.areas), both.ColumnsIn(kernel.count..));
    }

    [MethodImpl(Simd.Hot)]
    public void FillRow(int row, Span<double> entries)
    {
        var probe = new Probe(points.Point(row % count), normals.Point(row % count));
        if (row < count)
            probe.From(sources, firstSource, entries, unused);
        else
            probe.From(sources, firstSource, unused, entries);
    }

    public void FillColumn(int column, Span<double> entries) =>
        Simd.Run(new Column(this, sources.Point(firstSource + column), entries));

    private CrossApproximation CrossesTo(double tolerance)
    {
        var crosses = new CrossApproximation(this, Math.Min(MostCrosses, Columns));
        if (crosses.TryReach(tolerance))
            return crosses;

        crosses.Dispose();
        throw new ArithmeticException("A far block could not be compressed.");
    }

    private readonly ref struct Column(FarKernel kernel, Vector3D source, Span<double> entries) : IKernel
    {
        private readonly Span<double> entries = entries;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            Triple<T> y = Triple<T>.Of(source);
            for (int i = 0; i < kernel.count; i += T.Count)
            {
                var chord = Triple<T>.Load(kernel.points, i) - y;
                T inverse = T.InverseSqrt(chord.Dot(chord));
                (Triple<T>.Load(kernel.normals, i).Dot(chord) * inverse * (inverse * inverse)).Store(ref entries[i], 0);
                inverse.Store(ref entries[kernel.count + i], 0);
            }
        }
    }
}
