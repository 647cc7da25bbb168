using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>A matrix whose rows and columns can be computed one at a time.</summary>
internal interface ILazyMatrix
{
    /// <summary>How many rows it has: a whole number of vectors.</summary>
    int Rows { get; }

    /// <summary>How many columns it has: a whole number of vectors.</summary>
    int Columns { get; }

    void FillRow(int row, Span<double> entries);

    void FillColumn(int column, Span<double> entries);
}

/// <summary>
/// Writes a smooth kernel's matrix as a short sum of columns times rows, from a few of its own: adaptive cross
/// approximation (Bebendorf, 2000). Each cross makes one more row and column exact.
/// </summary>
internal sealed class CrossApproximation : IDisposable
{
    // A small cross does not prove that the rest is small. So this many rows from all over must be as well.
    private const int Probes = 4;
    private const double GoldenSection = 0.6180339887498949;

    private readonly ILazyMatrix matrix;
    private readonly RealMatrix.Rented columns;
    private readonly RealMatrix.Rented rows;
    private readonly HashSet<int> exactRows = [];
    private double squaredNorm;
    private int probed;

    /// <param name="matrix">What to approximate.</param>
    /// <param name="mostCrosses">Where to give up.</param>
    public CrossApproximation(ILazyMatrix matrix, int mostCrosses)
    {
        this.matrix = matrix;
        columns = RealMatrix.RentUnfilled(mostCrosses, matrix.Rows);
        rows = RealMatrix.RentUnfilled(mostCrosses + 1, matrix.Columns);
    }

    /// <summary>The column of each cross, as a row.</summary>
    public RealMatrix Left => columns.Slice(0, Rank);

    /// <summary>The row of each cross.</summary>
    public RealMatrix Right => rows.Slice(0, Rank);

    private int Rank => exactRows.Count;

    /// <summary>Adds crosses until what is left is about this share of the matrix, in the Frobenius norm.</summary>
    /// <returns>False if that takes too many.</returns>
    public bool TryReach(double tolerance)
    {
        int smallProbes = 0;
        int? pivotRow = null;
        while (smallProbes < Probes)
        {
            int row = pivotRow ?? NextProbe();
            double squaredRest = RestOfRow(row);
            if (squaredRest * matrix.Rows <= tolerance * tolerance * squaredNorm)
            {
                smallProbes += pivotRow is null ? 1 : 0;
                pivotRow = null;
            }
            else if (Rank == columns.Rows || !exactRows.Add(row))
            {
                return false;
            }
            else
            {
                smallProbes = 0;
                pivotRow = CompleteCross(Rank - 1);
            }
        }

        return true;
    }

    public void Dispose()
    {
        columns.Dispose();
        rows.Dispose();
    }

    /// <summary>The place of the entry of the largest size.</summary>
    [MethodImpl(Simd.Hot)]
    private static int LargestOf(ReadOnlySpan<double> entries)
    {
        int place = 0;
        double largest = 0;
        for (int i = 0; i < entries.Length; i++)
        {
            if (Math.Abs(entries[i]) > largest)
                (place, largest) = (i, Math.Abs(entries[i]));
        }

        return place;
    }

    /// <summary>Subtracts each of some rows, times its entry in one column of the factors.</summary>
    private static void Subtract(Span<double> rest, RealMatrix terms, RealMatrix factors, int column) =>
        Simd.Run(new Subtraction(rest, terms, factors, column));

    private int NextProbe() => (int)(++probed * GoldenSection % 1 * matrix.Rows);

    /// <summary>
    /// Puts what the crosses leave of a row in the place of the next, and returns its squared length.
    /// </summary>
    private double RestOfRow(int row)
    {
        var rest = rows[Rank];
        matrix.FillRow(row, rest);
        Subtract(rest, rows.Slice(0, Rank), columns, row);
        return Simd.Dot(rest, rest);
    }

    /// <summary>Finds the column through the largest entry of a cross's row.</summary>
    /// <returns>The row for the next cross: the one where that column is largest.</returns>
    private int CompleteCross(int cross)
    {
        var row = rows[cross];
        int pivot = LargestOf(row);
        Simd.Scale(row, 1 / row[pivot]);

        var column = columns[cross];
        matrix.FillColumn(pivot, column);
        Subtract(column, columns.Slice(0, cross), rows, pivot);
        squaredNorm = Math.Max(squaredNorm, Simd.Dot(row, row) * Simd.Dot(column, column));

        using var candidates = RealMatrix.RentUnfilled(1, matrix.Rows);
        column.CopyTo(candidates[0]);
        foreach (int exact in exactRows)
            candidates[0, exact] = 0;
        return LargestOf(candidates[0]);
    }

    private readonly ref struct Subtraction(Span<double> rest, RealMatrix terms, RealMatrix factors, int column)
        : IKernel
    {
        private readonly Span<double> rest = rest;

        // Four terms at a time read and write the rest only once. Those that overhang the last have no weight.
        [MethodImpl(Simd.Hot)]
        public void Run<T>()
            where T : struct, ILanes<T>
        {
            int last = terms.Rows - 1;
            ref double target = ref rest[0];
            for (int k = 0; k <= last; k += 4)
            {
                ref double term0 = ref terms[k, 0];
                ref double term1 = ref terms[Math.Min(k + 1, last), 0];
                ref double term2 = ref terms[Math.Min(k + 2, last), 0];
                ref double term3 = ref terms[Math.Min(k + 3, last), 0];
                (T by0, T by1, T by2, T by3) = (FactorOf(k), FactorOf(k + 1), FactorOf(k + 2), FactorOf(k + 3));
                for (nint i = 0; i < rest.Length; i += T.Count)
                {
                    T sum = T.MultiplyAdd(by0, T.Load(ref term0, i), T.Load(ref target, i));
                    sum = T.MultiplyAdd(by1, T.Load(ref term1, i), sum);
                    sum = T.MultiplyAdd(by2, T.Load(ref term2, i), sum);
                    T.MultiplyAdd(by3, T.Load(ref term3, i), sum).Store(ref target, i);
                }
            }
        }

        private double FactorOf(int term) => term < terms.Rows ? -factors[term, column] : 0;
    }
}
