using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The nodes of a grid as point charges. Within a cell's width the kernel is capped. What the cap cuts off is a
/// positive kernel, so by Schur's test its energy is at most that of a kernel which acts on each node alone and gives
/// an even charge the same potential. That one is added.
/// </summary>
/// <param name="points">Three rows, in the unit of the samples.</param>
/// <param name="widths">The longer side of each node's cell.</param>
/// <param name="areas">Each node's share of the surface.</param>
/// <param name="even">
/// Any smooth positive charge on the nodes, and its true potential there. Without it, each cell is taken to be flat and
/// alone.
/// </param>
/// <param name="unit">That unit, in space.</param>
internal sealed class PointNodes(
    RealMatrix points,
    double[] widths,
    double[] areas,
    (double[] Charges, double[] Potentials)? even,
    double unit
) : INodes
{
    // Within so many widths of a node, a sum over points says nothing, and the density there is the field.
    private const double Near = 2;
    private const int TargetsOfATile = 24;

    public double[] Scales { get; } = Array.ConvertAll(widths, width => 1 / Math.Sqrt(4 * Math.PI * width));

    public RealMatrix PotentialsOf(RealMatrix charges)
    {
        int count = charges.Rows;
        var all = new RealMatrix(count + 1, widths.Length);
        all.AddAt(0, charges);
        even?.Charges.CopyTo(all[count]);
        var potentials = Capped(all);
        for (int node = 0; node < widths.Length; node++)
        {
            double cutOff = even is var (evenCharges, evenPotentials)
                ? Math.Max(0, evenPotentials[node] - potentials[count, node]) / evenCharges[node]
                : widths[node] / (4 * areas[node]);
            for (int row = 0; row < count; row++)
                potentials[row, node] += cutOff * charges[row, node];
        }

        return potentials.Slice(0, count);
    }

    [MethodImpl(Simd.Hot)]
    public double FieldAt(Vector3D point, Complex[] charges)
    {
        var place = 1 / unit * point;
        Vector3D real = default;
        Vector3D imaginary = default;
        double nearDensity = 0;
        for (int node = 0; node < charges.Length; node++)
        {
            var chord = place - points.Point(node);
            double distance = Math.Sqrt(chord.Dot(chord));
            if (distance < Near * widths[node])
                nearDensity = Math.Max(nearDensity, charges[node].Magnitude / areas[node]);

            double capped = Math.Max(distance, widths[node]);
            var field = 1 / (4 * Math.PI * capped * capped * capped) * chord;
            real += charges[node].Real * field;
            imaginary += charges[node].Imaginary * field;
        }

        return nearDensity + double.Hypot(real.Length, imaginary.Length);
    }

    private RealMatrix Capped(RealMatrix charges)
    {
        var paddedWidths = RealMatrix.Of(1, charges.Stride, (_, node) => widths[Math.Min(node, widths.Length - 1)]);
        var potentials = new RealMatrix(charges.Rows, charges.Columns);
        using var tile = RealMatrix.RentUnfilled(TargetsOfATile, charges.Columns);
        for (int first = 0; first < widths.Length; first += TargetsOfATile)
        {
            var kernel = tile.Slice(0, Math.Min(TargetsOfATile, widths.Length - first));
            Simd.Run(new CappedKernel(points, paddedWidths, first, kernel));
            potentials.AddAt(first, charges.TimesTransposed(kernel), 1 / (4 * Math.PI));
        }

        return potentials;
    }

    /// <summary>1/|x − y|, with a row for each target from the first on.</summary>
    private readonly struct CappedKernel(RealMatrix points, RealMatrix widths, int first, RealMatrix values) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            for (int row = 0; row < values.Rows; row++)
            {
                Triple<T> target = Triple<T>.Of(points.Point(first + row));
                T width = widths[0, first + row];
                for (int i = 0; i < values.Stride; i += T.Count)
                {
                    Triple<T> chord = target - Triple<T>.Load(points, i);
                    T squared = T.Max(chord.Dot(chord), width * T.Load(ref widths[0, i], 0));
                    T.InverseSqrt(squared).Store(ref values[row, i], 0);
                }
            }
        }
    }
}
