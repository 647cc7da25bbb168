namespace SurfaceModes;

/// <summary>The small least-squares problem of GMRES (Saad and Schultz, 1986).</summary>
internal static class LeastResidual
{
    /// <summary>The residual, relative to the right-hand side, that leaves only round-off.</summary>
    public const double RoundOff = 1e-14;

    /// <summary>This many vectors take minutes, and hundreds of megabytes.</summary>
    public const int MostSteps = 4500;

    public static ArithmeticException Endless() =>
        new("The iteration does not converge at this permittivity. Add some loss.");

    /// <summary>The solution's coordinates in Arnoldi's vectors. A singular system gives huge ones.</summary>
    /// <param name="columnAt">
    /// Column j of the Hessenberg matrix: j + 2 entries, of which the last is real. Null once there are no more.
    /// </param>
    /// <param name="startLength">The length of the right-hand side.</param>
    /// <exception cref="ArithmeticException">The iteration does not end.</exception>
    public static Complex[] Coordinates(Func<int, Complex[]?> columnAt, double startLength, double residual)
    {
        // Givens rotations make the Hessenberg matrix a triangle, and leave the residual in the last right-hand side.
        List<Complex[]> triangle = [];
        List<(Complex Cos, double Sin)> rotations = [];
        List<Complex> right = [startLength];
        for (int j = 0; right[j].Magnitude > residual * startLength && columnAt(j) is { } column; j++)
        {
            if (j == MostSteps)
                throw Endless();

            for (int i = 0; i < j; i++)
            {
                var (cos, sin) = rotations[i];
                Complex upper = Complex.Conjugate(cos) * column[i] + sin * column[i + 1];
                column[i + 1] = cos * column[i + 1] - sin * column[i];
                column[i] = upper;
            }

            double below = column[j + 1].Real;
            double length = double.Hypot(column[j].Magnitude, below);
            rotations.Add((column[j] / length, below / length));
            column[j] = length;
            triangle.Add(column);
            right.Add(-rotations[j].Sin * right[j]);
            right[j] *= Complex.Conjugate(rotations[j].Cos);
        }

        return BackSubstitute(triangle, [.. right.Take(triangle.Count)]);
    }

    private static Complex[] BackSubstitute(List<Complex[]> triangle, Complex[] right)
    {
        for (int j = right.Length - 1; j >= 0; j--)
        {
            right[j] /= triangle[j][j].Real;
            for (int i = 0; i < j; i++)
                right[i] -= right[j] * triangle[j][i];
        }

        return right;
    }
}
