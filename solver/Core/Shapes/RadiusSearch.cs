namespace SurfaceModes;

/// <summary>Looks for a direction in which a radius function reaches zero: a grid, then descent from its lowest points.</summary>
internal static class RadiusSearch
{
    /// <summary>A radius under this share of the shape's size counts as zero.</summary>
    public const double Least = 1e-9;

    /// <param name="suspects">Directions of features that the grid could step over.</param>
    public static void RequirePositive(Func<Vector3D, double> radius, int rings, IEnumerable<Vector3D> suspects, string parameter)
    {
        var starts = SphereRule.Nodes(rings).Select(node => node.Direction).OrderBy(radius).Take(32).Concat(suspects.OrderBy(radius).Take(32));
        foreach (var start in starts)
        {
            var lowest = Descend(radius, start, Math.PI / rings);
            Require.That(
                radius(lowest) > Least,
                parameter,
                $"bring the radius to zero or below near theta = {Math.Acos(lowest.Z):0.###}, phi = {Math.Atan2(lowest.Y, lowest.X):0.###}; make the dents shallower or the scale smaller");
        }
    }

    private static Vector3D Descend(Func<Vector3D, double> radius, Vector3D at, double step)
    {
        double value = radius(at);
        for (int moves = 0; step > 1e-8 && moves < 200; moves++)
        {
            var (first, second) = at.Tangents();
            var next = new[] { at + step * first, at - step * first, at + step * second, at - step * second }.Select(u => u.Normalized()).MinBy(radius);
            double nextValue = radius(next);
            (at, value, step) = nextValue < value ? (next, nextValue, step) : (at, value, step / 2);
        }

        return at;
    }
}
