using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// The Neumann–Poincaré operator
/// K*q(x) = ∮ n(x)·(x − y)/(4π|x − y|³) q(y), for each harmonic q of charge per solid angle, times the
/// area per solid angle at x. Each target is integrated in polar coordinates about itself, where the
/// singularity cancels, and against the harmonics of that frame. A rotation then gives those of the fixed one.
/// It is for one thread.
/// </summary>
/// <param name="interactions">The first takes the place of the flux. The others are integrated with it.</param>
internal sealed class NeumannPoincareOperator(
    Shape shape,
    int degree,
    BoundaryQuadrature quadrature,
    params Interaction[] interactions
)
{
    private readonly int count = Harmonics.Count(degree) - 1;
    private readonly PolarQuadrature polar = new(
        shape,
        degree,
        [.. PolarAngles(shape, quadrature.PolarRings)],
        quadrature.Azimuths,
        interactions
    );

    public RingGrid Targets { get; } = shape.Grid(quadrature.TargetRings, degree);

    /// <summary>
    /// The relative round-off in K*σ. A point's last digit moves n·(x − y), and the polar node that is nearest to the
    /// target divides that by its distance.
    /// </summary>
    public static double RoundOffOn(Shape shape, BoundaryQuadrature quadrature)
    {
        const double lastDigit = 1.2e-16;
        const double ofSums = 3e-14;
        double nearestAngle = PolarAngles(shape, quadrature.PolarRings).Min(each => each.Node);
        return shape.AspectRatio * Math.Max(ofSums, lastDigit / nearestAngle);
    }

    /// <summary>The operator, tested with each harmonic from degree 1.</summary>
    /// <param name="untested">If given, it gets the operator on each ring, from degree 1.</param>
    public RealMatrix Assemble(List<RealMatrix>? untested = null)
    {
        var matrix = new RealMatrix(count, count);
        using var onRing = RealMatrix.Rent(count + 1, Targets.Azimuths);
        for (int ring = 0; ring < Targets.Rings; ring++)
        {
            Integrate(ring, [onRing]);
            Targets.Analyse(ring, onRing.Slice(1, count), matrix);
            untested?.Add(onRing.Slice(1, count).Copy());
        }

        return matrix;
    }

    /// <summary>
    /// Each interaction on one ring: a row for each harmonic from degree 0, a column for each target.
    /// </summary>
    public RealMatrix[] OnRing(int ring)
    {
        RealMatrix[] onRing = [.. interactions.Select(_ => new RealMatrix(count + 1, Targets.Azimuths))];
        Integrate(ring, onRing);
        return onRing;
    }

    // A Gauss rule crowds its nodes towards the target, where n·(x − y) has lost its digits. A thin shape has so
    // many nodes that this would cost it seven. Summed over opposite azimuths the integrand is even in the polar
    // angle, so half of a rule on [−π, π] does as well, and keeps its distance.
    private static IEnumerable<(double Node, double Weight)> PolarAngles(Shape shape, int count) =>
        shape.IsThin ? GaussLegendre.On(-Math.PI, Math.PI, 2 * count).Skip(count) : GaussLegendre.On(0, Math.PI, count);

    [MethodImpl(Simd.Hot)]
    private void Integrate(int ring, RealMatrix[] results)
    {
        RealMatrix targets = Targets.Directions(ring);
        RealMatrix normals = new(3, targets.Columns);
        shape.MapToSurface(targets, normals);

        var (sin, _, cos) = Targets.OnMeridian(ring);
        for (int k = 0; k < Targets.Azimuths; k++)
        {
            var outward = new Vector3D(Targets.Waves[degree + 1, k], Targets.Waves[degree - 1, k], 0);
            polar.Integrate(PolarQuadrature.Frame(sin, cos, outward), targets.Point(k), normals.Point(k), results, k);
        }

        foreach (var result in results)
        {
            HarmonicRotation.AboutY(Math.Atan2(sin, cos), result);
            HarmonicRotation.AboutZ(Targets.Waves, result);
        }
    }
}
