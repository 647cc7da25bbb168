using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// A quadrature rule on the unit sphere, in batches that fit the processor's cache: Gauss–Legendre
/// rings, each with the trapezoid rule. Rings near the poles are short and get fewer points.
/// </summary>
internal static class SphereRule
{
    public const int BatchSize = 248;

    /// <summary>The finest rule used. It bounds time and memory, and so the narrowest feature that can be resolved.</summary>
    public const int MaxRings = 320;

    private const int MaxSharedRings = 96;

    private static readonly ConcurrentDictionary<int, (RealMatrix, double[])[]> Shared = new();

    /// <summary>The number of rings that integrates harmonics up to this degree.</summary>
    public static int RingsFor(double bandwidth) => (int)Math.Min(MaxRings, 2 * Math.Ceiling((bandwidth + 1) / 4));

    /// <summary>Unit vectors and their weights. Callers share them and must not change them.</summary>
    public static IEnumerable<(RealMatrix Directions, double[] Weights)> Batches(int rings) =>
        rings <= MaxSharedRings ? Shared.GetOrAdd(rings, n => [.. Build(n)]) : Build(rings);

    public static IEnumerable<(Vector3D Direction, double Weight)> Nodes(int rings)
    {
        foreach (var (z, weight) in GaussLegendre.Rule(rings))
        {
            // A harmonic of degree l dies off beyond order l·sin θ, over a width that grows as its cube root.
            double sin = Math.Sqrt(1 - z * z), reach = 2 * rings * sin;
            int count = Math.Min(2 * rings, 4 * (int)Math.Ceiling((reach + 7 * Math.Cbrt(reach) + 2) / 4));
            for (int k = 0; k < count; k++)
            {
                var (y, x) = double.SinCosPi(2.0 * k / count);
                yield return (new(sin * x, sin * y, z), 2 * Math.PI * weight / count);
            }
        }
    }

    private static IEnumerable<(RealMatrix, double[])> Build(int rings)
    {
        foreach (var batch in Nodes(rings).Chunk(BatchSize))
        {
            var (directions, weights) = (new RealMatrix(3, BatchSize), new double[BatchSize]);
            for (int i = 0; i < BatchSize; i++)
            {
                directions.SetPoint(i, i < batch.Length ? batch[i].Direction : Vector3D.UnitZ);
                weights[i] = i < batch.Length ? batch[i].Weight : 0;
            }

            yield return (directions, weights);
        }
    }
}
