namespace SurfaceModes;

/// <summary>The residuals e₁ and e₂ of several solutions, in one pass over the surface.</summary>
internal static class ProjectionResiduals
{
    public static Residuals[] Of(ProjectionResponse response, IReadOnlyList<Solution> solutions)
    {
        using var tables = new SurfaceTables(response.Degree);
        using var work = RealMatrix.Rent(6, SphereRule.BatchSize);
        var potentials = new Vector3D[solutions.Count];
        var fluxes = new Vector3D[solutions.Count];
        foreach (var (directions, weights) in SphereRule.Batches(response.Rings))
        {
            tables.Fill(response.Shape, directions, weights);
            for (int s = 0; s < solutions.Count; s++)
            {
                potentials[s] += SquaredNorms(solutions[s], tables.Inner, tables.Outer, 1, work);
                fluxes[s] += SquaredNorms(solutions[s], tables.InnerSlope, tables.OuterSlope, solutions[s].Permittivity, work);
            }
        }

        return [.. potentials.Zip(fluxes, (potential, flux) => new Residuals(Defect(potential), Defect(flux)))];
    }

    /// <summary>The relative defect, from the squared norms of the outer side, the inner side and the jump.</summary>
    public static double Defect(Vector3D squares) => squares.Z <= 0 ? 0 : 2 * Math.Sqrt(squares.Z) / (Math.Sqrt(squares.X) + Math.Sqrt(squares.Y));

    private static Vector3D SquaredNorms(Solution solution, RealMatrix inner, RealMatrix outer, Complex innerFactor, RealMatrix work)
    {
        // Rows of work: the real and imaginary parts of the outer side, the inner side and the jump.
        work.Clear();
        void Add(int part, Complex coefficient, ReadOnlySpan<double> function)
        {
            if (coefficient == 0)
                return;
            Simd.AddScaled(work[2 * part], coefficient.Real, function);
            Simd.AddScaled(work[2 * part + 1], coefficient.Imaginary, function);
        }

        for (int j = 0; j < inner.Rows; j++)
        {
            Add(0, solution.Gamma[j], inner[j]);
            Add(0, solution.Exterior[j], outer[j]);
            Add(1, solution.Interior[j], inner[j]);
        }

        Add(2, 1, work[0]);
        Add(2, Complex.ImaginaryOne, work[1]);
        Add(2, -innerFactor, work[2]);
        Add(2, -innerFactor * Complex.ImaginaryOne, work[3]);
        return Vector3D.Of(part => Simd.Dot(work[2 * part], work[2 * part]) + Simd.Dot(work[2 * part + 1], work[2 * part + 1]));
    }
}
