using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>Gaussian elimination with scaled partial pivoting, on the vector kernels.</summary>
internal static class LinearSystem
{
    /// <summary>Returns matrix⁻¹ · right, and changes neither.</summary>
    /// <exception cref="ArithmeticException">The matrix is singular.</exception>
    [MethodImpl(Simd.Hot)]
    public static RealMatrix Solve(RealMatrix matrix, RealMatrix right)
    {
        // Each row of work is a row of the matrix, and then one of the right side.
        int split = matrix.Stride;
        using var work = RealMatrix.RentUnfilled(matrix.Rows, split + right.Stride);
        double[] weights = new double[matrix.Rows];
        for (int i = 0; i < matrix.Rows; i++)
        {
            matrix[i].CopyTo(work[i]);
            right[i].CopyTo(work[i][split..]);
            weights[i] = 1 / Math.Sqrt(Simd.Dot(matrix[i], matrix[i]));
        }

        int[] order = Eliminate(work, weights);
        var solution = new RealMatrix(matrix.Rows, right.Columns);
        for (int k = matrix.Rows - 1; k >= 0; k--)
        {
            var solved = solution[k];
            Simd.AddScaled(solved, 1 / work[order[k], k], work[order[k]][split..]);
            for (int i = 0; i < k; i++)
                Simd.AddScaled(work[order[i]][split..], -work[order[i], k], solved);
        }

        return solution;
    }

    // Returns the order in which the rows then form a triangle.
    [MethodImpl(Simd.Hot)]
    private static int[] Eliminate(RealMatrix work, double[] weights)
    {
        int[] order = [.. Enumerable.Range(0, work.Rows)];
        for (int k = 0; k < order.Length; k++)
        {
            int best = PivotFor(k, work, order, weights);
            (order[k], order[best]) = (order[best], order[k]);
            double inversePivot = 1 / work[order[k], k];
            if (!double.IsFinite(inversePivot))
                throw new ArithmeticException("The linear system is singular at this degree. Use a lower degree.");

            int start = k / Simd.Widest * Simd.Widest;
            var pivotRow = work[order[k]][start..];
            for (int i = k + 1; i < order.Length; i++)
                Simd.AddScaled(work[order[i]][start..], -work[order[i], k] * inversePivot, pivotRow);
        }

        return order;
    }

    [MethodImpl(Simd.Inline)]
    private static int PivotFor(int column, RealMatrix work, int[] order, double[] weights)
    {
        int best = column;
        double largest = 0;
        for (int i = column; i < order.Length; i++)
        {
            double scaled = Math.Abs(work[order[i], column]) * weights[order[i]];
            if (scaled > largest)
                (best, largest) = (i, scaled);
        }

        return best;
    }
}
