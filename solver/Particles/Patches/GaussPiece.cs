using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A product rule on a piece of a patch, for targets that are far from that piece. Its sums are taken first along v and
/// then along u, which costs N for each node where the whole table would cost N².
/// </summary>
/// <param name="points">Its nodes, in which v changes faster.</param>
/// <param name="inU">A row for each polynomial in u, at the nodes of a side, times their weights.</param>
/// <param name="inV">The same in v.</param>
internal sealed class GaussPiece(RealMatrix points, RealMatrix inU, RealMatrix inV)
{
    private readonly RealMatrix points = points;
    private readonly RealMatrix inU = inU;
    private readonly RealMatrix inV = inV;

    /// <summary>
    /// Adds the flux and the potential of each product of polynomials, in the columns of some targets.
    /// </summary>
    public void AddAt(Probe[] targets, List<int> chosen, Traces sums) =>
        Simd.Run(new Sums(this, targets, chosen, sums));

    // Each lane is a target. A pair holds a flux and a potential.
    private readonly struct Sums(GaussPiece piece, Probe[] targets, List<int> chosen, Traces sums) : IKernel
    {
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (order, nodes) = (piece.inU.Rows, piece.inU.Columns);
            using var lanes = RealMatrix.RentUnfilled(6, Simd.Widest);
            var onLine = new Pair<T>[nodes];
            var alongV = new Pair<T>[order * nodes];
            for (int first = 0; first < chosen.Count; first += T.Count)
            {
                var (x, n) = Gathered<T>(first, lanes);
                for (int i = 0; i < nodes; i++)
                {
                    for (int j = 0; j < nodes; j++)
                    {
                        var chord = x - Triple<T>.Of(piece.points.Point(i * nodes + j));
                        T inverse = T.InverseSqrt(chord.Dot(chord));
                        onLine[j] = new(n.Dot(chord) * inverse * (inverse * inverse), inverse);
                    }

                    for (int b = 0; b < order; b++)
                        alongV[b * nodes + i] = Sum<T>(onLine, piece.inV[b]);
                }

                for (int a = 0; a < order; a++)
                {
                    for (int b = 0; b < order; b++)
                        Scatter(Sum<T>(alongV.AsSpan(b * nodes, nodes), piece.inU[a]), a * order + b, first, lanes);
                }
            }
        }

        [MethodImpl(Simd.Inline)]
        private static Pair<T> Sum<T>(Span<Pair<T>> values, Span<double> weights)
            where T : struct, ILanes<T>
        {
            Pair<T> sum = default;
            for (int k = 0; k < values.Length; k++)
                sum = sum.Plus(values[k], weights[k]);
            return sum;
        }

        [MethodImpl(Simd.Inline)]
        private (Triple<T> Points, Triple<T> Normals) Gathered<T>(int first, RealMatrix lanes)
            where T : struct, ILanes<T>
        {
            for (int lane = 0; lane < T.Count; lane++)
            {
                var (point, normal) = targets[chosen[Math.Min(first + lane, chosen.Count - 1)]];
                lanes.SetPoint(lane, point);
                (lanes[3, lane], lanes[4, lane], lanes[5, lane]) = (normal.X, normal.Y, normal.Z);
            }

            var normals = new Triple<T>(
                T.Load(ref lanes[3, 0], 0),
                T.Load(ref lanes[4, 0], 0),
                T.Load(ref lanes[5, 0], 0)
            );
            return (Triple<T>.Load(lanes, 0), normals);
        }

        [MethodImpl(Simd.Inline)]
        private void Scatter<T>(Pair<T> values, int row, int first, RealMatrix lanes)
            where T : struct, ILanes<T>
        {
            int count = Math.Min(T.Count, chosen.Count - first);
            int column = chosen[first];
            bool hasPotentials = sums.Potentials.Rows > 0;
            if (count == T.Count && chosen[first + count - 1] == column + count - 1)
            {
                (T.Load(ref sums.Fluxes[row, column], 0) + values.Re).Store(ref sums.Fluxes[row, column], 0);
                if (hasPotentials)
                {
                    (T.Load(ref sums.Potentials[row, column], 0) + values.Im).Store(
                        ref sums.Potentials[row, column],
                        0
                    );
                }
                return;
            }

            values.Re.Store(ref lanes[0, 0], 0);
            values.Im.Store(ref lanes[1, 0], 0);
            for (int lane = 0; lane < count; lane++)
            {
                sums.Fluxes[row, chosen[first + lane]] += lanes[0, lane];
                if (hasPotentials)
                    sums.Potentials[row, chosen[first + lane]] += lanes[1, lane];
            }
        }
    }
}
