using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>
/// Gauss–Legendre rules on [−1, 1], by Newton's method to round-off. MathNet's stop at 1e-10 for most orders.
/// </summary>
internal static class GaussLegendre
{
    private static readonly ConcurrentDictionary<int, (double Node, double Weight)[]> Rules = new();

    /// <summary>The rule with this many nodes, falling from near 1. Callers share the array.</summary>
    public static (double Node, double Weight)[] Rule(int count) =>
        Rules.GetOrAdd(count, n => [.. Enumerable.Range(0, n).Select(i => Root(n, i))]);

    /// <summary>The rule moved to an interval.</summary>
    public static IEnumerable<(double Node, double Weight)> On(double from, double to, int count) =>
        Rule(count).Select(point => (from + (to - from) * (1 - point.Node) / 2, (to - from) * point.Weight / 2));

    // Newton's method on the Legendre polynomial, from the usual cosine guess. The weight is 2/((1 − x²)·P′(x)²).
    private static (double, double) Root(int count, int index)
    {
        const int iterations = 6;
        double x = Math.Cos(Math.PI * (index + 0.75) / (count + 0.5));
        double slope = 1;
        for (int iteration = 0; iteration < iterations; iteration++)
        {
            double value = x;
            double previous = 1;
            for (int l = 2; l <= count; l++)
                (value, previous) = (((2 * l - 1) * x * value - (l - 1) * previous) / l, value);
            slope = count * (previous - x * value) / (1 - x * x);
            x -= value / slope;
        }

        return (x, 2 / ((1 - x * x) * slope * slope));
    }
}
