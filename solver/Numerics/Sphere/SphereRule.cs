using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// A quadrature rule on the unit sphere, in batches that fit the processor's cache: Gauss–Legendre
/// rings, each with the trapezoid rule. Rings near the poles are short and get fewer points.
/// </summary>
internal static class SphereRule
{
    /// <summary>
    /// The finest rule used. It bounds time and memory, and so the narrowest feature that can be resolved.
    /// </summary>
    public const int MaxRings = 320;

    private const int MaxSharedRings = 96;

    private static readonly ConcurrentDictionary<int, (RealMatrix, double[])[]> Shared = new();

    /// <summary>The number of rings that integrates harmonics up to this degree.</summary>
    public static int RingsFor(double bandwidth) => (int)Math.Min(MaxRings, 2 * Math.Ceiling((bandwidth + 1) / 4));

    /// <summary>Unit vectors and their weights. Callers share them and must not change them.</summary>
    public static IEnumerable<(RealMatrix Directions, double[] Weights)> Batches(int rings) =>
        rings <= MaxSharedRings ? Shared.GetOrAdd(rings, n => [.. Build(n)]) : Build(rings);

    /// <summary>
    /// Rings about a centre, by Gauss–Legendre in the polar angle itself, so that they crowd towards it.
    /// </summary>
    /// <param name="azimuths">The least number of points on a ring, from the sine of its polar angle.</param>
    public static (RealMatrix Directions, double[] Weights)[] About(
        Vector3D centre,
        int rings,
        Func<double, double> azimuths
    )
    {
        Ring RingAt((double Node, double Weight) angle)
        {
            double sin = Math.Sin(angle.Node);
            return Ring.Even(sin, Math.Cos(angle.Node), angle.Weight * sin, azimuths(sin));
        }

        var (first, second) = centre.Tangents();
        var fromPole = new Matrix3D(first, second, centre).Transpose();
        var batches = Ring.Batches([.. GaussLegendre.On(0, Math.PI, rings).Select(RingAt)], Vector3D.UnitZ).ToArray();
        foreach (var (directions, _) in batches)
            Points.Map(fromPole, directions, directions);
        return batches;
    }

    /// <summary>
    /// A harmonic of degree l dies off beyond order l·sin θ, over a width that grows as its cube root. The factors are
    /// empirical.
    /// </summary>
    public static double AzimuthsFor(double bandwidth, double sin) =>
        Math.Min(bandwidth, bandwidth * sin + 7 * Math.Cbrt(bandwidth * sin) + 2);

    /// <summary>The rule point by point.</summary>
    public static IEnumerable<(Vector3D Direction, double Weight)> Nodes(int rings) =>
        from batch in Batches(rings)
        from node in batch.Weights.Index()
        where node.Item > 0
        select (batch.Directions.Point(node.Index), node.Item);

    private static IEnumerable<(RealMatrix, double[])> Build(int rings)
    {
        Ring RingAt((double Node, double Weight) height)
        {
            double sin = Math.Sqrt(1 - height.Node * height.Node);
            return Ring.Even(sin, height.Node, height.Weight, AzimuthsFor(2 * rings, sin));
        }

        return Ring.Batches([.. GaussLegendre.Rule(rings).Select(RingAt)], Vector3D.UnitZ);
    }
}
