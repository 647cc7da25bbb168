namespace SurfaceModes;

/// <summary>
/// Quadrature in the polar angle itself and the azimuth, for an integrand that is singular at the north pole. The
/// weights are solid angles over 4π.
/// </summary>
internal static class PolarRule
{
    /// <summary>Unit vectors and their weights, with so many azimuths at each polar angle.</summary>
    public static (RealMatrix Directions, double[] Weights)[] Batches(
        IEnumerable<(double Node, double Weight)> polarAngles,
        int azimuths
    )
    {
        (double, double)[] turns =
        [
            .. Enumerable.Range(0, azimuths).Select(k => double.SinCosPi((2 * k + 1.0) / azimuths)),
        ];
        Ring RingAt((double Node, double Weight) angle)
        {
            double sin = Math.Sin(angle.Node);
            return new(sin, Math.Cos(angle.Node), angle.Weight * sin / (2 * azimuths), turns);
        }

        return [.. Ring.Batches([.. polarAngles.Select(RingAt)], padding: Vector3D.UnitX)];
    }
}
