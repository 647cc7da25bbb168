using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// A quadrature rule on the unit sphere, in batches that fit the processor's cache: Gauss–Legendre
/// rings, each with the trapezoid rule. Rings near the poles are short and get fewer points.
/// </summary>
internal static class SphereRule
{
    /// <summary>The most points in a batch.</summary>
    public const int BatchSize = 248;

    /// <summary>The finest rule used. It bounds time and memory, and so the narrowest feature that can be resolved.</summary>
    public const int MaxRings = 320;

    private const int MaxSharedRings = 96;

    private static readonly ConcurrentDictionary<int, (RealMatrix, double[])[]> Shared = new();
    private static readonly ConcurrentDictionary<int, (double Sin, double Cos)[]> Turns = new();

    /// <summary>The number of rings that integrates harmonics up to this degree.</summary>
    public static int RingsFor(double bandwidth) => (int)Math.Min(MaxRings, 2 * Math.Ceiling((bandwidth + 1) / 4));

    /// <summary>Unit vectors and their weights. Callers share them and must not change them.</summary>
    public static IEnumerable<(RealMatrix Directions, double[] Weights)> Batches(int rings) =>
        rings <= MaxSharedRings ? Shared.GetOrAdd(rings, n => [.. Build(n)]) : Build(rings);

    /// <summary>Rings about a centre, by Gauss–Legendre in the polar angle itself, so that they crowd towards it.</summary>
    /// <param name="azimuths">The least number of points on a ring, from the sine of its polar angle.</param>
    public static (RealMatrix Directions, double[] Weights)[] About(Vector3D centre, int rings, Func<double, double> azimuths)
    {
        var (first, second) = centre.Tangents();
        (RealMatrix Directions, double[] Weights)[] batches = [.. Build([.. GaussLegendre.On(0, Math.PI, rings).Select(angle =>
            (Math.Sin(angle.Node), Math.Cos(angle.Node), angle.Weight * Math.Sin(angle.Node), WholeQuarters(azimuths(Math.Sin(angle.Node)))))])];
        Array.ForEach(batches, batch => Points.Map(new Matrix3D(first, second, centre).Transpose, batch.Directions, batch.Directions));
        return batches;
    }

    /// <summary>A harmonic of degree l dies off beyond order l·sin θ, over a width that grows as its cube root.</summary>
    public static double AzimuthsFor(double bandwidth, double sin) => Math.Min(bandwidth, bandwidth * sin + 7 * Math.Cbrt(bandwidth * sin) + 2);

    public static IEnumerable<(Vector3D Direction, double Weight)> Nodes(int rings) =>
        from batch in Batches(rings) from node in batch.Weights.Index() where node.Item > 0 select (batch.Directions.Point(node.Index), node.Item);

    private static int WholeQuarters(double count) => 4 * (int)Math.Ceiling(count / 4);

    private static IEnumerable<(RealMatrix, double[])> Build(int rings) => Build([.. GaussLegendre.Rule(rings).Select(ring =>
        Math.Sqrt(1 - ring.Node * ring.Node) is var sin ? (sin, ring.Node, ring.Weight, WholeQuarters(AzimuthsFor(2 * rings, sin))) : default)]);

    // Batches of one size. The last is padded with points of no weight.
    private static IEnumerable<(RealMatrix, double[])> Build((double Sin, double Cos, double Weight, int Count)[] rings)
    {
        int total = rings.Sum(ring => ring.Count), count = (total + BatchSize - 1) / BatchSize, size = Simd.Padded((total + count - 1) / count);
        for (int ring = 0, k = 0; ring < rings.Length;)
        {
            var (directions, weights) = (new RealMatrix(3, size), new double[size]);
            directions[2].Fill(1);
            for (int i = 0; i < size && ring < rings.Length; (ring, k) = k < rings[ring].Count ? (ring, k) : (ring + 1, 0))
            {
                var (sin, cos, weight, azimuths) = rings[ring];
                for (var turns = Turns.GetOrAdd(azimuths, n => [.. Enumerable.Range(0, n).Select(j => double.SinCosPi(2.0 * j / n))]); i < size && k < azimuths; i++, k++)
                {
                    directions.SetPoint(i, new(sin * turns[k].Cos, sin * turns[k].Sin, cos));
                    weights[i] = 2 * Math.PI * weight / azimuths;
                }
            }

            yield return (directions, weights);
        }
    }
}
