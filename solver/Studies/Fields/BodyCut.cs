namespace SurfaceModes.Studies;

/// <summary>A body's signed distance on a grid in a map's plane. Its outline is where that is 0.</summary>
/// <param name="Distances">Indexed across, and then up.</param>
internal sealed record BodyCut(double[] Across, double[] Up, double[,] Distances)
{
    private const int Steps = 160;
    private const double Margin = 1.05;

    /// <summary>Null if the body lies outside the map.</summary>
    public static BodyCut? Of(Body body, Vector3D centre, Vector3D across, Vector3D up, double halfWidth)
    {
        double reach = Margin * body.Solid.Reach;
        double[] Grid(Vector3D axis)
        {
            double from = Math.Max(centre.Dot(axis) - halfWidth, body.Position.Dot(axis) - reach);
            double to = Math.Min(centre.Dot(axis) + halfWidth, body.Position.Dot(axis) + reach);
            return to > from
                ? [.. Enumerable.Range(0, Steps + 1).Select(step => double.Lerp(from, to, (double)step / Steps))]
                : [];
        }

        var (xs, ys) = (Grid(across), Grid(up));
        if (xs.Length == 0 || ys.Length == 0)
            return null;

        var origin = centre - centre.Dot(across) * across - centre.Dot(up) * up;
        double[,] distances = new double[xs.Length, ys.Length];
        for (int i = 0; i < xs.Length; i++)
        {
            for (int j = 0; j < ys.Length; j++)
                distances[i, j] = body.DistanceOf(origin + xs[i] * across + ys[j] * up) / reach;
        }

        return new(xs, ys, distances);
    }
}
