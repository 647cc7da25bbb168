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
        int size = matrix.Rows, split = matrix.Stride;
        using var work = RealMatrix.RentUnfilled(size, split + right.Stride);
        int[] order = new int[size];
        double[] weight = new double[size];
        for (int i = 0; i < size; i++)
        {
            matrix[i].CopyTo(work[i]);
            right[i].CopyTo(work[i][split..]);
            (order[i], weight[i]) = (i, 1 / Math.Sqrt(Simd.Dot(matrix[i], matrix[i])));
        }

        for (int k = 0; k < size; k++)
        {
            var (best, largest) = (k, 0.0);
            for (int i = k; i < size; i++)
            {
                if (Math.Abs(work[order[i], k]) * weight[order[i]] is var scaled && scaled > largest)
                    (best, largest) = (i, scaled);
            }

            (order[k], order[best]) = (order[best], order[k]);
            double inversePivot = 1 / work[order[k], k];
            if (!double.IsFinite(inversePivot))
                throw new ArithmeticException("The linear system is singular at this degree. Use a lower degree.");
            int start = k / Simd.Widest * Simd.Widest;
            var pivotRow = work[order[k]][start..];
            for (int i = k + 1; i < size; i++)
                Simd.AddScaled(work[order[i]][start..], -work[order[i], k] * inversePivot, pivotRow);
        }

        var solution = new RealMatrix(size, right.Columns);
        for (int k = size - 1; k >= 0; k--)
        {
            Simd.AddScaled(solution[k], 1 / work[order[k], k], work[order[k]][split..]);
            var solved = solution[k];
            for (int i = 0; i < k; i++)
                Simd.AddScaled(work[order[i]][split..], -work[order[i], k], solved);
        }

        return solution;
    }
}
