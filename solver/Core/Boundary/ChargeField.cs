namespace SurfaceModes;

/// <summary>
/// The potential and field of a surface charge at any distance. It integrates in polar coordinates
/// about the nearest surface point, on panels that shrink towards it down to the distance itself.
/// </summary>
/// <param name="charge">Harmonics of the charge per solid angle, from degree 1.</param>
internal sealed class ChargeField(Shape shape, Complex[] charge, BoundaryQuadrature quadrature)
{
    // A point this near the surface, relative to the shape's size, is on it.
    private const double Touching = 1e-12;

    // Empirical.
    private const int NewtonSteps = 8;
    private const double DifferenceStep = 1e-6;
    private const double ShortStep = 0.3;
    private const double LeastProgress = 0.999;
    private const int ExtraAzimuths = 16;
    private const int NodesPerPanel = 12;

    // The share of the nodes that the rule to compare with has.
    private const double Rougher = 0.8;

    private readonly int degree = Harmonics.DegreeOf(charge.Length);

    /// <summary>
    /// The parameter of a surface point that is locally nearest, by Gauss–Newton steps from the point on the same ray.
    /// </summary>
    public static (Vector3D Foot, double Distance) NearestTo(Shape shape, Vector3D point)
    {
        Vector3D GapFrom(Vector3D parameter) => point - shape.At(parameter).Position;
        var foot = shape.ParameterOf(point.Length > 0 ? point : Vector3D.UnitZ);
        var gap = GapFrom(foot);
        for (int iteration = 0; iteration < NewtonSteps; iteration++)
        {
            var move = NewtonStep(shape, foot, point - gap, gap);
            Vector3D[] tries = [(foot + move).Normalized(), (foot + ShortStep * move).Normalized()];
            var next = tries.MinBy(parameter => GapFrom(parameter).Length);
            var nextGap = GapFrom(next);
            if (nextGap.Length > LeastProgress * gap.Length)
                break;
            (foot, gap) = (next, nextGap);
        }

        return (foot, gap.Length);
    }

    /// <summary>
    /// ∮ σ/(4π|x − y|) and minus its gradient. The foot and the distance are from <see cref="NearestTo"/>.
    /// </summary>
    public (Complex Potential, ComplexVector Field) At(Vector3D point, Vector3D foot, double distance) =>
        Integrate(point, foot, distance, fineness: 1);

    /// <summary>How far a rougher rule's field is from that one.</summary>
    public double ErrorOf(ComplexVector field, Vector3D point, Vector3D foot, double distance) =>
        (field - Integrate(point, foot, distance, Rougher).Field).Length;

    public static int AzimuthsFor(BoundaryQuadrature quadrature) => quadrature.Azimuths + ExtraAzimuths;

    /// <summary>The polar angle within which a point at this distance sees no singularity.</summary>
    public static double NearestAngle(Shape shape, double distance) =>
        Math.Max(distance, Touching) / Math.Pow(shape.AspectRatio, 2.0 / 3);

    /// <summary>
    /// Panels that triple in length keep the near-singularity as far from each as it is long, so 12 nodes gain 1e-12.
    /// </summary>
    public static IEnumerable<(double Node, double Weight)> PolarAngles(
        double nearest,
        BoundaryQuadrature quadrature,
        double fineness = 1
    )
    {
        double from = 0;
        double to = Math.Min(nearest, Math.PI);
        while (from < Math.PI)
        {
            double nodes = NodesPerPanel + quadrature.PolarRings * (to - from) / Math.PI;
            foreach (var node in GaussLegendre.On(from, to, (int)(fineness * nodes)))
                yield return node;
            (from, to) = (to, Math.Min(3 * to, Math.PI));
        }
    }

    private (Complex Potential, ComplexVector Field) Integrate(
        Vector3D point,
        Vector3D foot,
        double distance,
        double fineness
    )
    {
        var (first, second) = foot.Tangents();
        var frame = new Matrix3D(first, second, foot).Transpose();
        int azimuths = (int)(fineness * AzimuthsFor(quadrature));
        var batches = PolarRule.Batches(PolarAngles(NearestAngle(shape, distance), quadrature, fineness), azimuths);
        using var harmonics = RealMatrix.Rent(charge.Length + 1, batches[0].Weights.Length);
        using var density = RealMatrix.Rent(2, harmonics.Columns);
        Complex potential = 0;
        Vector3D realField = default;
        Vector3D imaginaryField = default;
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
                double inverse = 1 / Math.Max(gap.Length, 1e-30);
                double unitPotential = weights[i] * inverse;
                var unitField = unitPotential * inverse * inverse * gap;
                potential += new Complex(density[0, i] * unitPotential, density[1, i] * unitPotential);
                realField += density[0, i] * unitField;
                imaginaryField += density[1, i] * unitField;
            }
        }

        return (potential, ComplexVector.Of(realField) + Complex.ImaginaryOne * ComplexVector.Of(imaginaryField));
    }

    // The change of parameter that would remove the gap's part along the tangent plane.
    private static Vector3D NewtonStep(Shape shape, Vector3D foot, Vector3D position, Vector3D gap)
    {
        Vector3D Tangent(Vector3D along) =>
            1 / DifferenceStep * (shape.At((foot + DifferenceStep * along).Normalized()).Position - position);

        var (first, second) = foot.Tangents();
        var alongFirst = Tangent(first);
        var alongSecond = Tangent(second);
        var normal = alongFirst.Cross(alongSecond);
        var step = gap.Cross(alongSecond).Dot(normal) * first + alongFirst.Cross(gap).Dot(normal) * second;
        return 1 / normal.Dot(normal) * step;
    }
}
