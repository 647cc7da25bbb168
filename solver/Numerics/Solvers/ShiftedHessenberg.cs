using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// Solves (H + shift)·y = e₁ for the real Hessenberg matrix of Arnoldi's iteration, by Hyman's two recurrences. This is
/// the full orthogonalisation method (Saad, 1981). Unlike <see cref="LeastResidual"/>, it needs no complex copy of H.
/// </summary>
/// <param name="columnAt">Column j of H, padded. Null once there are no more.</param>
internal sealed class ShiftedHessenberg(Func<int, double[]?> columnAt, Complex shift)
{
    /// <summary>The solution on as many columns as the residual needs. A singular system gives no finite one.</summary>
    /// <param name="mostColumns">How many H can have.</param>
    /// <exception cref="ArithmeticException">The iteration does not end.</exception>
    public Complex[] Solve(double residual, int mostColumns) => BackFromLast(ColumnsFor(residual, mostColumns));

    private static Complex EntryOf(RealMatrix vector, int i) => new(vector[0, i], vector[1, i]);

    // The row p that starts with 1 and has p·(H + shift) = 0 tells each size's residual: it is 1/|p[size]|.
    [MethodImpl(Simd.Hot)]
    private List<double[]> ColumnsFor(double residual, int mostColumns)
    {
        using var row = RealMatrix.Rent(2, Math.Min(mostColumns, LeastResidual.MostSteps) + 1);
        row[0, 0] = 1;
        List<double[]> columns = [];
        for (int j = 0; EntryOf(row, j).Magnitude * residual < 1 && columnAt(j) is { } column; j++)
        {
            if (j == LeastResidual.MostSteps)
                throw LeastResidual.Endless();

            columns.Add(column);
            Complex sum = new Complex(Simd.Dot(column, row[0]), Simd.Dot(column, row[1])) + shift * EntryOf(row, j);
            Complex next = -sum / column[j + 1];
            row[0, j + 1] = next.Real;
            row[1, j + 1] = next.Imaginary;
        }

        return columns;
    }

    // With the last unknown set to 1, each equation from the bottom gives the one before. The top one gives the scale.
    [MethodImpl(Simd.Hot)]
    private Complex[] BackFromLast(List<double[]> columns)
    {
        var solution = new Complex[columns.Count];
        using var sums = RealMatrix.Rent(2, columns.Count + 1);
        Complex unknown = 1;
        Complex leftSide = 0;
        for (int j = columns.Count - 1; j >= 0; j--)
        {
            solution[j] = unknown;
            Simd.AddScaled(sums[0][..columns[j].Length], unknown.Real, columns[j]);
            Simd.AddScaled(sums[1][..columns[j].Length], unknown.Imaginary, columns[j]);
            leftSide = EntryOf(sums, j) + shift * unknown;
            if (j > 0)
                unknown = -leftSide / columns[j - 1][j];
        }

        Complex scale = 1 / leftSide;
        return Array.ConvertAll(solution, entry => scale * entry);
    }
}
