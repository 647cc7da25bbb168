namespace SurfaceModes;

/// <summary>The squared norm of a shape's normal beyond each degree, over that within it.</summary>
internal static class SurfaceTails
{
    // A tail is a difference of sums, and is round-off up to here.
    private const double RoundOff = 2e-15;

    public static double[] Of(Shape shape, int degree, int rings)
    {
        // On a rippled sphere the area normal is a polynomial, and ends. The unit normal, with the stretch undone, has
        // the ripples' overtones, as the charge does. On Gaussian bumps the area normal follows the error more closely.
        bool hasOnlyBumps = shape.Features.All(feature => feature.Centre is not null);
        var unstretch = (1 / shape.Size * shape.Stretch).Transpose();
        var nodes = new SampledBody(shape, degree, rings);
        double[] weights = nodes.SolidAngles();
        var normals = new RealMatrix(3, nodes.Count);
        double squares = 0;
        Vector3D sum = default;
        for (int node = 0; node < nodes.Count; node++)
        {
            var area = nodes.Rings[node / nodes.Grid.Azimuths].Normals.Point(node % nodes.Grid.Azimuths);
            var normal = hasOnlyBumps ? area : (unstretch * area).Normalized();
            normals.SetPoint(node, normal);
            squares += weights[node] * normal.Dot(normal);
            sum += weights[node] * normal;
        }

        return Beyond(nodes.Analyse(normals).Transpose(), squares - sum.Dot(sum) / (4 * Math.PI));
    }

    /// <param name="harmonics">A row for each component, and a column for each harmonic from degree 1.</param>
    /// <param name="whole">The field's squared norm, without that of its mean.</param>
    private static double[] Beyond(RealMatrix harmonics, double whole)
    {
        double[] squares = new double[Harmonics.DegreeOf(harmonics.Columns) + 1];
        for (int j = 0; j < harmonics.Columns; j++)
            squares[Harmonics.DegreeOf(j + 1)] += harmonics.Point(j).Dot(harmonics.Point(j));

        double[] tails = new double[squares.Length];
        double within = squares.Sum();
        double beyond = whole / within - 1 > RoundOff ? whole - within : 0;
        for (int degree = squares.Length - 1; degree >= 1; degree--)
        {
            tails[degree] = beyond / within;
            beyond += squares[degree];
            within -= squares[degree];
        }

        return tails;
    }
}
