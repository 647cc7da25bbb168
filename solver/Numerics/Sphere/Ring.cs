using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>A ring of a quadrature rule on the unit sphere, about the north pole.</summary>
/// <param name="Sin">Of its polar angle.</param>
/// <param name="Weight">Of each of its points.</param>
/// <param name="Azimuths">The sine and cosine of each point's azimuth.</param>
internal readonly record struct Ring(double Sin, double Cos, double Weight, (double Sin, double Cos)[] Azimuths)
{
    /// <summary>The most points in a batch, so that a batch's tables fit the processor's cache.</summary>
    public const int BatchSize = 248;

    private static readonly ConcurrentDictionary<int, (double Sin, double Cos)[]> Turns = new();

    /// <summary>A whole ring with the trapezoid rule, on a multiple of four points.</summary>
    /// <param name="weight">The ring's weight in cos θ.</param>
    public static Ring Even(double sin, double cos, double weight, double leastPoints)
    {
        int count = 4 * (int)Math.Ceiling(leastPoints / 4);
        var azimuths = Turns.GetOrAdd(count, n =>
            [.. Enumerable.Range(0, n).Select(j => double.SinCosPi(2.0 * j / n))]
        );
        return new(sin, cos, 2 * Math.PI * weight / count, azimuths);
    }

    /// <summary>The rings' points in batches of one size. The last is padded with points of no weight.</summary>
    /// <param name="padding">Where those lie. An integrand must be finite there.</param>
    public static IEnumerable<(RealMatrix Directions, double[] Weights)> Batches(Ring[] rings, Vector3D padding)
    {
        int left = rings.Sum(ring => ring.Azimuths.Length);
        int batches = (left + BatchSize - 1) / BatchSize;
        int size = Simd.Padded((left + batches - 1) / batches);
        int current = 0;
        int taken = 0;
        while (left > 0)
        {
            var directions = new RealMatrix(3, size);
            double[] weights = new double[size];
            int count = Math.Min(size, left);
            for (int i = 0; i < count; i++)
            {
                if (taken == rings[current].Azimuths.Length)
                    (current, taken) = (current + 1, 0);
                directions.SetPoint(i, rings[current].Point(taken++));
                weights[i] = rings[current].Weight;
            }

            for (int i = count; i < size; i++)
                directions.SetPoint(i, padding);
            left -= count;
            yield return (directions, weights);
        }
    }

    private Vector3D Point(int index) => new(Sin * Azimuths[index].Cos, Sin * Azimuths[index].Sin, Cos);
}
