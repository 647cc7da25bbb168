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
        int size = matrix.Rows;
        var (upper, work) = (matrix.Copy(), right.Copy());
        int[] order = [.. Enumerable.Range(0, size)];
        double[] weight = [.. order.Select(i => 1 / Math.Sqrt(Simd.Dot(upper[i], upper[i])))];
        for (int k = 0; k < size; k++)
        {
            int best = k;
            for (int i = k + 1; i < size; i++)
            {
                if (Math.Abs(upper[order[i], k]) * weight[order[i]] > Math.Abs(upper[order[best], k]) * weight[order[best]])
                    best = i;
            }

            (order[k], order[best]) = (order[best], order[k]);
            double inversePivot = 1 / upper[order[k], k];
            if (!double.IsFinite(inversePivot))
                throw new ArithmeticException("The linear system is singular at this degree. Use a lower degree.");
            int start = k / Simd.Widest * Simd.Widest;
            for (int i = k + 1; i < size; i++)
            {
                double factor = -upper[order[i], k] * inversePivot;
                Simd.AddScaled(upper[order[i]][start..], factor, upper[order[k]][start..]);
                Simd.AddScaled(work[order[i]], factor, work[order[k]]);
            }
        }

        var solution = new RealMatrix(size, right.Columns);
        for (int k = size - 1; k >= 0; k--)
        {
            for (int j = k + 1; j < size; j++)
                Simd.AddScaled(work[order[k]], -upper[order[k], j], solution[j]);
            Simd.AddScaled(solution[k], 1 / upper[order[k], k], work[order[k]]);
        }

        return solution;
    }
}
