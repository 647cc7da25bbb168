using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The cell around each node of the near rule, as a wire along its longer side. A wire is shorter and thinner than its
/// cell, and charge that is drawn together has more energy. So sums over wires err upwards, however long a cell is.
/// </summary>
internal sealed class PatchCells
{
    // As shares of the cell. A wire of the cell's length and of radius 1/2π would give a plane wave's own energy.
    private const double LengthOfWire = 0.8;
    private const double RadiusOfWire = 0.125;

    // Beyond this many half lengths, a wire acts as a point.
    private const double AsPoint = 4;

    // Rows: its direction, half its length, and its radius squared.
    private readonly RealMatrix wires;

    /// <param name="ofEvenCharge">The potential of a unit density on all surfaces, at each node.</param>
    [MethodImpl(Simd.Hot)]
    public PatchCells(PatchGrid grid, double[] ofEvenCharge)
    {
        Grid = grid;
        var nodes = grid.Near;
        wires = new(5, nodes.Count);
        Scales = new double[nodes.Count];
        for (int node = 0; node < nodes.Count; node++)
        {
            var (along, width) = CellOf(node);
            double half = LengthOfWire / 2 * along.Length;
            double radius = RadiusOfWire * width;
            wires.SetPoint(node, 1 / along.Length * along);
            (wires[3, node], wires[4, node]) = (half, radius * radius);
            Scales[node] = Math.Sqrt(Math.Asinh(half / radius) / (4 * Math.PI * half));
        }

        GreatestEven = [.. ofEvenCharge.Chunk(nodes.Rule.Stride).Select(onPatch => onPatch.Max())];
    }

    public PatchGrid Grid { get; }

    /// <inheritdoc cref="INodes.Scales"/>
    public double[] Scales { get; }

    /// <summary>On each patch, the greatest potential of a unit density on all surfaces.</summary>
    public double[] GreatestEven { get; }

    public double LengthOf(int node) => 2 / LengthOfWire * wires[3, node];

    /// <summary>Writes 4π times the potential of each wire of a patch at a point.</summary>
    public void PotentialsAt(Vector3D point, int patch, Span<double> values) =>
        Simd.Run(new Wires(this, point, Grid.Near.FirstOf(patch), values));

    // The tangents are differences between the nodes on either side.
    [MethodImpl(Simd.Hot)]
    private (Vector3D Along, double Width) CellOf(int node)
    {
        var nodes = Grid.Near;
        var line = nodes.Rule.Line;
        int first = node - node % nodes.Rule.Stride;
        int own = first + Math.Min(node - first, nodes.Rule.Count - 1);
        Vector3D SideOf(int index, int step)
        {
            var (before, after) = (Math.Max(0, index - 1), Math.Min(line.Length - 1, index + 1));
            var chord =
                nodes.Points.Point(own + step * (after - index)) - nodes.Points.Point(own + step * (before - index));
            return line[index].Weight / (line[after].Node - line[before].Node) * chord;
        }

        var (i, j) = Math.DivRem(own - first, line.Length);
        var (inU, inV) = (SideOf(i, line.Length), SideOf(j, 1));
        var along = inU.Length >= inV.Length ? inU : inV;
        return (along, nodes.Weights[own] * nodes.AreaNormals.Point(own).Length / along.Length);
    }

    private readonly ref struct Wires(PatchCells cells, Vector3D point, int first, Span<double> values) : IKernel
    {
        private readonly Span<double> values = values;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (centres, wires) = (cells.Grid.Near.Points, cells.wires);
            Triple<T> x = Triple<T>.Of(point);
            for (int i = 0; i < values.Length; i += T.Count)
            {
                var chord = x - Triple<T>.Load(centres, first + i);
                T squared = chord.Dot(chord);
                T half = T.Load(ref wires[3, first + i], 0);
                if (T.Max(0, AsPoint * AsPoint * half * half - squared).Sum() == 0)
                {
                    T.InverseSqrt(squared).Store(ref values[i], 0);
                    continue;
                }

                // asinh((z + h)/r) − asinh((z − h)/r), for z ≥ 0 and with no cancellation.
                var direction = Triple<T>.Load(wires, first + i);
                T signed = chord.Dot(direction);
                var across = chord - signed * direction;
                T radial = across.Dot(across) + T.Load(ref wires[4, first + i], 0);
                T along = T.Max(signed, 0 - signed);
                T beyond = T.Max(along - half, 0);
                T within = T.Max(half - along, 0);
                T ratio = Rise(along + half, radial) * Rise(within, radial) / (Rise(beyond, radial) * T.Sqrt(radial));
                (T.Log(ratio) / (2 * half)).Store(ref values[i], 0);
            }
        }

        [MethodImpl(Simd.Inline)]
        private static T Rise<T>(T along, T radial)
            where T : struct, ILanes<T> => along + T.Sqrt(along * along + radial);
    }
}
