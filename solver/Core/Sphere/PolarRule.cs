namespace SurfaceModes;

/// <summary>Quadrature in the polar angle itself and the azimuth, about the north pole. The weights are solid angles over 4π.</summary>
internal static class PolarRule
{
    /// <summary>Batches of one size, padded with points of no weight.</summary>
    /// <param name="taken">How many of the azimuths to take: all, or the half with y &gt; 0.</param>
    public static (RealMatrix Directions, double[] Weights)[] Batches(IEnumerable<(double Node, double Weight)> polarAngles, int azimuths, int taken)
    {
        (double Sin, double Cos, double Weight)[] rings = [.. polarAngles.Select(angle => (Math.Sin(angle.Node), Math.Cos(angle.Node), angle.Weight))];
        (double Sin, double Cos)[] turns = [.. Enumerable.Range(0, taken).Select(k => double.SinCosPi((2 * k + 1.0) / azimuths))];
        int total = rings.Length * taken, count = (total + SphereRule.BatchSize - 1) / SphereRule.BatchSize, size = Simd.Padded((total + count - 1) / count);
        (RealMatrix Directions, double[] Weights)[] batches = [.. Enumerable.Range(0, count).Select(_ => (new RealMatrix(3, size), new double[size]))];
        for (int p = 0; p < count * size; p++)
        {
            var (sin, cos, weight) = p < total ? rings[p / taken] : (1, 0, 0);
            batches[p / size].Directions.SetPoint(p % size, new(sin * turns[p % taken].Cos, sin * turns[p % taken].Sin, cos));
            batches[p / size].Weights[p % size] = weight * sin / (2 * azimuths);
        }

        return batches;
    }
}
