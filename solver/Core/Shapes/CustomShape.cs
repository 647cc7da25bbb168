using static System.FormattableString;

namespace SurfaceModes;

/// <summary>A shape from a radius function of your own.</summary>
public sealed class CustomShape : Shape
{
    // Empirical: it balances the differences' own error against round-off.
    private const double StepPerWidth = 0.01;

    private readonly Feature[] features;
    private readonly Func<Vector3D, double> radius;
    private readonly Func<Vector3D, Vector3D> gradient;
    private readonly Matrix3D unitStretch;

    /// <summary>Makes a shape. The functions must be smooth, and safe to call from several threads.</summary>
    /// <param name="radius">The distance from the origin to the surface along a unit vector.</param>
    /// <param name="featureWidth">
    /// The angular width of the narrowest feature, in radians. The quadrature follows it, and error
    /// estimates cannot see a feature narrower than this.
    /// </param>
    /// <param name="gradient">
    /// The radius's gradient; any radial part is ignored. Without it, differences give normals to about 1e-12.
    /// </param>
    /// <param name="stretch">
    /// Any matrix that takes the unit sphere to a multiple of an ellipsoid near the shape. Give it for rods and discs.
    /// </param>
    /// <exception cref="ArgumentException">
    /// The radius is not positive and finite everywhere, or the stretch is singular.
    /// </exception>
    public CustomShape(
        Func<Vector3D, double> radius,
        double featureWidth,
        Func<Vector3D, Vector3D>? gradient = null,
        Matrix3D? stretch = null
    )
        : base(Fitted(radius, stretch ?? Matrix3D.Identity))
    {
        Require.Positive(featureWidth, nameof(featureWidth));
        this.radius = radius;
        double step = StepPerWidth * Math.Min(1, Math.Min(featureWidth, StretchWidth));
        this.gradient = gradient ?? (u => Differences(u, step));
        unitStretch = 1 / Size * Stretch;

        string name = Invariant($"the radius function's features (width {featureWidth:G3})");
        features = [new(name, Math.Min(1, featureWidth) / Math.Sqrt(AspectRatio))];
        int rings = SphereRule.RingsFor(32 + 8 / featureWidth);
        RadiusSearch.RequirePositive(u => Checked(radius, u) / Size, rings, [], nameof(radius));
    }

    /// <summary>
    /// The polar angles of the parameter, rising from 0 to π, between which it is smooth. Null if it is so throughout.
    /// </summary>
    internal IReadOnlyList<double>? Seams { get; init; }

    /// <summary>
    /// Bumps that its radius is known to have. They size the residual's grids, and leave the solution's as they are.
    /// </summary>
    internal IEnumerable<Feature> Bumps
    {
        init => features = [features[0], .. value.Select(bump => bump with { Width = features[0].Width })];
    }

    internal override IReadOnlyList<Feature> Features => features;

    internal override RingGrid Grid(int rings, int degree) =>
        Seams is null ? base.Grid(rings, degree) : RingGrid.ByBands(Seams, rings, degree);

    internal override void MapToSurface(RealMatrix points, RealMatrix? areaNormals)
    {
        for (int i = 0; i < points.Stride; i++)
        {
            var stretched = unitStretch * points.Point(i);
            var u = stretched.Normalized();
            double r = Checked(radius, u) / Size;
            points.SetPoint(i, r * u);
            if (areaNormals is null)
                continue;
            var slope = 1 / Size * gradient(u);
            Require.That(slope.IsFinite(), nameof(gradient), $"must be finite in every direction");
            areaNormals.SetPoint(i, r / Math.Pow(stretched.Length, 3) * ((r + slope.Dot(u)) * u - slope));
        }
    }

    private static double Checked(Func<Vector3D, double> radius, Vector3D u)
    {
        double value = radius(u);
        if (value is > 0 and < double.PositiveInfinity)
            return value;

        string found = Invariant($"is {value} along ({u.X:0.###}, {u.Y:0.###}, {u.Z:0.###})");
        throw new RuleException(nameof(radius), $"{found}; it must be positive and finite in every direction");
    }

    // The stretch, scaled to the shape's mean size.
    private static Matrix3D Fitted(Func<Vector3D, double> radius, Matrix3D stretch)
    {
        ArgumentNullException.ThrowIfNull(radius);
        Require.That(double.IsNormal(stretch.Determinant()), nameof(stretch), $"must be finite and invertible");
        var points = SphereRule.Nodes(6).Select(node => stretch * node.Direction);
        return points.Average(point => Checked(radius, point.Normalized()) / point.Length) * stretch;
    }

    // Central differences of sixth order along two great circles.
    private Vector3D Differences(Vector3D u, double step)
    {
        double Slope(Vector3D along)
        {
            double At(double angle) => radius(Math.Cos(angle) * u + Math.Sin(angle) * along);
            double Rise(double angle) => At(angle) - At(-angle);
            return (45 * Rise(step) - 9 * Rise(2 * step) + Rise(3 * step)) / (60 * step);
        }

        var (first, second) = u.Tangents();
        return Slope(first) * first + Slope(second) * second;
    }
}
