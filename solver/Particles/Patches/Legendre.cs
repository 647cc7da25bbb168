using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>The polynomials that are orthonormal on [0, 1].</summary>
internal static class Legendre
{
    /// <summary>Fills each row of a table with one degree, from 0, at a padded row of places.</summary>
    public static void Tabulate(Span<double> places, RealMatrix table) => Simd.Run(new Recurrence(places, table));

    /// <summary>Their products on the square. Row a·count + b has degree a in u and b in v.</summary>
    /// <param name="places">u and v, in its first two rows.</param>
    /// <param name="factors">One for each place, padded.</param>
    [MethodImpl(Simd.Hot)]
    public static RealMatrix Products(int count, RealMatrix places, double[] factors)
    {
        using var inU = RealMatrix.RentUnfilled(count, places.Columns);
        using var inV = RealMatrix.RentUnfilled(count, places.Columns);
        Tabulate(places[0], inU);
        Tabulate(places[1], inV);
        var products = new RealMatrix(count * count, places.Columns);
        for (int b = 0; b < count; b++)
        {
            Simd.Multiply(inV[b], inV[b], factors);
            for (int a = 0; a < count; a++)
                Simd.Multiply(products[a * count + b], inU[a], inV[b]);
        }

        return products;
    }

    /// <summary>Rows of coefficients of those products, patch after patch, cut off or filled up with zeros.</summary>
    public static RealMatrix AtOrder(RealMatrix coefficients, int from, int to)
    {
        int patches = coefficients.Columns / (from * from);
        double EntryAt(int row, int column)
        {
            var (patch, a, b) = (column / (to * to), column / to % to, column % to);
            return Math.Max(a, b) < from ? coefficients[row, (patch * from + a) * from + b] : 0;
        }

        return RealMatrix.Of(coefficients.Rows, patches * to * to, EntryAt);
    }

    private readonly ref struct Recurrence(Span<double> places, RealMatrix table) : IKernel
    {
        private readonly Span<double> places = places;

        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            // x·Pₙ = cₙ₊₁·Pₙ₊₁ + cₙ·Pₙ₋₁, with cₙ = n/√(4n² − 1).
            table[0].Fill(1);
            double below = 0;
            for (int n = 1; n < table.Rows; n++)
            {
                double above = n / Math.Sqrt(4 * n * n - 1);
                T gain = 1 / above;
                ref double last = ref table[n - 1, 0];
                ref double beforeLast = ref table[Math.Max(0, n - 2), 0];
                ref double next = ref table[n, 0];
                for (int i = 0; i < table.Stride; i += T.Count)
                {
                    T x = 2 * T.Load(ref places[0], i) - 1;
                    (gain * (x * T.Load(ref last, i) - below * T.Load(ref beforeLast, i))).Store(ref next, i);
                }

                below = above;
            }
        }
    }
}
