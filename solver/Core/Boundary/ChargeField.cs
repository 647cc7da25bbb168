namespace SurfaceModes;

/// <summary>
/// The potential and field of a surface charge at any distance. It integrates in polar coordinates
/// about the nearest surface point, on panels that shrink towards it down to the distance itself.
/// </summary>
/// <param name="charge">Harmonics of the charge per solid angle, from degree 1.</param>
/// <param name="fineness">A factor on the number of nodes.</param>
internal sealed class ChargeField(Shape shape, Complex[] charge, BoundaryQuadrature quadrature, double fineness)
{
    /// <summary>A point this near the surface, relative to the shape's size, is on it.</summary>
    public const double Touching = 1e-12;

    private readonly int degree = Harmonics.DegreeOf(charge.Length);

    /// <summary>The parameter of a surface point that is locally nearest, by Gauss–Newton steps from the point on the same ray.</summary>
    public static (Vector3D Foot, double Distance) NearestTo(Shape shape, Vector3D point)
    {
        const double step = 1e-6;
        var foot = shape.ParameterOf(point.Length > 0 ? point : Vector3D.UnitZ);
        var gap = point - shape.At(foot).Position;
        for (int iteration = 0; iteration < 8; iteration++)
        {
            var (first, second) = foot.Tangents();
            Vector3D Tangent(Vector3D along) => 1 / step * (shape.At((foot + step * along).Normalized()).Position - (point - gap));
            Vector3D a = Tangent(first), b = Tangent(second), normal = a.Cross(b);
            var move = 1 / normal.Dot(normal) * (gap.Cross(b).Dot(normal) * first + a.Cross(gap).Dot(normal) * second);
            var next = new[] { foot + move, foot + 0.3 * move }.Select(v => v.Normalized()).MinBy(v => (point - shape.At(v).Position).Length);
            var nextGap = point - shape.At(next).Position;
            if (nextGap.Length > 0.999 * gap.Length)
                break;
            (foot, gap) = (next, nextGap);
        }

        return (foot, gap.Length);
    }

    public (Complex Potential, ComplexVector Field) At(Vector3D point, Vector3D foot, double distance)
    {
        var (first, second) = foot.Tangents();
        var frame = new Matrix3D(first, second, foot).Transpose;
        int azimuths = (int)(fineness * (quadrature.Azimuths + 16));
        var batches = PolarRule.Batches(PolarAngles(Math.Max(distance, Touching) / Math.Pow(shape.AspectRatio, 2.0 / 3)), azimuths, azimuths);
        using RealMatrix.Rented harmonics = RealMatrix.Rent(charge.Length + 1, batches[0].Weights.Length), density = RealMatrix.Rent(2, harmonics.Columns);
        (double Potential, Vector3D Field) real = default, imaginary = default;
        foreach (var (sources, weights) in batches)
        {
            Points.Map(frame, sources, sources);
            Harmonics.Tabulate(degree, sources, harmonics);
            shape.MapToSurface(sources, null);
            density.Clear();
            Simd.Run(new Combination(harmonics, 1, charge, density, 0));
            for (int i = 0; i < weights.Length; i++)
            {
                var gap = point - sources.Point(i);
                double inverse = 1 / Math.Max(gap.Length, 1e-30), potential = weights[i] * inverse;
                var field = potential * inverse * inverse * gap;
                real = (real.Potential + density[0, i] * potential, real.Field + density[0, i] * field);
                imaginary = (imaginary.Potential + density[1, i] * potential, imaginary.Field + density[1, i] * field);
            }
        }

        return (new(real.Potential, imaginary.Potential), ComplexVector.Of(real.Field) + Complex.ImaginaryOne * ComplexVector.Of(imaginary.Field));
    }

    // Panels that triple in length keep the near-singularity as far from each as it is long, so 12 nodes gain 1e-12.
    private IEnumerable<(double, double)> PolarAngles(double nearest)
    {
        for (double from = 0, to = Math.Min(nearest, Math.PI); from < Math.PI; (from, to) = (to, Math.Min(3 * to, Math.PI)))
        {
            foreach (var node in GaussLegendre.On(from, to, (int)(fineness * (12 + quadrature.PolarRings * (to - from) / Math.PI))))
                yield return node;
        }
    }
}
