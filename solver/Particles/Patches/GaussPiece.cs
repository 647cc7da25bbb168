using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// A product rule on a piece of a patch, for targets that are far from that piece. Its sums are taken first along u and
/// then along v, which costs N for each node where the whole table would cost N².
/// </summary>
/// <param name="points">Its nodes, in which v changes faster.</param>
/// <param name="inU">A row for each polynomial in u, at the nodes of a side, times their weights.</param>
/// <param name="inV">The same in v.</param>
internal sealed class GaussPiece(RealMatrix points, RealMatrix inU, RealMatrix inV)
{
    // The kernels of one batch of targets have about so many entries, which the nearest cache holds.
    private const int EntriesOfABatch = 2048;

    private readonly RealMatrix points = points;
    private readonly RealMatrix inU = inU;
    private readonly RealMatrix inV = inV;

    /// <summary>
    /// Adds the flux and the potential of each product of polynomials, in the columns of some targets.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    public void AddAt(ReadOnlySpan<Probe> targets, ReadOnlySpan<int> chosen, Traces sums)
    {
        int batch = Simd.Padded(EntriesOfABatch / (2 * points.Columns));
        for (int first = 0; first < chosen.Length; first += batch)
            Simd.Run(new Batch(this, targets, chosen.Slice(first, Math.Min(batch, chosen.Length - first)), sums));
    }

    // In each of its tables, a row has the fluxes at all the targets, and then any potentials.
    private readonly ref struct Batch(
        GaussPiece piece,
        ReadOnlySpan<Probe> targets,
        ReadOnlySpan<int> chosen,
        Traces sums
    ) : IKernel
    {
        private readonly ReadOnlySpan<Probe> targets = targets;
        private readonly ReadOnlySpan<int> chosen = chosen;

        private bool HasPotentials => sums.Potentials.Rows > 0;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            var (order, nodes) = (piece.inU.Rows, piece.inU.Columns);
            int lanes = (chosen.Length + T.Count - 1) / T.Count * T.Count;
            int width = HasPotentials ? 2 * lanes : lanes;
            using var tables = RealMatrix.RentUnfilled(3, Math.Max(6, nodes * nodes) * width);
            var kernels = tables[0];
            var alongU = tables[1][..(order * nodes * width)];
            var integrals = tables[2][..(order * order * width)];

            Gather(tables[1], lanes);
            FillKernels<T>(ref kernels[0], ref alongU[0], lanes, width);
            alongU.Clear();
            integrals.Clear();
            RowProduct.Add<T>(ref alongU[0], piece.inU, ref kernels[0], nodes * width);
            for (int a = 0; a < order; a++)
                RowProduct.Add<T>(ref integrals[a * order * width], piece.inV, ref alongU[a * nodes * width], width);

            Scatter(integrals, width, sums.Fluxes);
            Scatter(integrals[lanes..], width, sums.Potentials);
        }

        // Six rows: the points, and the normals.
        [MethodImpl(Simd.Inline)]
        private void Gather(Span<double> probes, int lanes)
        {
            for (int lane = 0; lane < lanes; lane++)
            {
                var (point, normal) = targets[chosen[Math.Min(lane, chosen.Length - 1)]];
                (probes[lane], probes[3 * lanes + lane]) = (point.X, normal.X);
                (probes[lanes + lane], probes[4 * lanes + lane]) = (point.Y, normal.Y);
                (probes[2 * lanes + lane], probes[5 * lanes + lane]) = (point.Z, normal.Z);
            }
        }

        [MethodImpl(Simd.Hot)]
        private void FillKernels<T>(ref double kernels, ref double probes, int lanes, int width)
            where T : struct, ILanes<T>
        {
            bool hasPotentials = HasPotentials;
            var points = piece.points;
            for (int node = 0; node < points.Columns; node++)
            {
                Triple<T> y = Triple<T>.Of(points.Point(node));
                for (int lane = 0; lane < lanes; lane += T.Count)
                {
                    var chord = Triple<T>.Load(ref probes, lane, lanes) - y;
                    T alongNormal = Triple<T>.Load(ref probes, 3 * lanes + lane, lanes).Dot(chord);
                    T inverse = T.InverseSqrt(chord.Dot(chord));
                    (alongNormal * inverse * (inverse * inverse)).Store(ref kernels, node * width + lane);
                    if (hasPotentials)
                        inverse.Store(ref kernels, node * width + lanes + lane);
                }
            }
        }

        [MethodImpl(Simd.Hot)]
        private void Scatter(Span<double> integrals, int width, RealMatrix into)
        {
            var columns = chosen;
            for (int row = 0; row < into.Rows; row++)
            {
                var sum = into[row];
                var values = integrals.Slice(row * width, columns.Length);
                for (int k = 0; k < columns.Length; k++)
                    sum[columns[k]] += values[k];
            }
        }
    }
}
