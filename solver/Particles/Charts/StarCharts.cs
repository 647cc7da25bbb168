namespace SurfaceModes;

/// <summary>Charts of a star-shaped surface, each small enough that a rule on it sees every feature.</summary>
internal static class StarCharts
{
    // A chart may span this many radians, over the highest degree in a feature. A spot reaches so far from its centre.
    private const double WidestSpan = 9;
    private const double ReachOfSpot = 10;

    // A spot that weighs less is round-off.
    private const double Negligible = 1e-17;

    /// <summary>Three for each octant of its parameters, so that a crease lies on their sides.</summary>
    public static IEnumerable<Chart> Of(Shape shape)
    {
        var joint = shape.Crease is null ? Joint.Smooth : Joint.Bend;
        var quarter = new CubeFaceChart { AlongU = new(joint, Joint.Smooth), AlongV = new(joint, Joint.Smooth) };
        double[] signs = [1, -1];
        var quads =
            from x in signs
            from y in signs
            from z in signs
            from top in Enumerable.Range(0, 3)
            let turn = Matrix3D.Of((i, j) => i == (j + top) % 3 ? 1 : 0)
            select MovedChart.Of(quarter, Matrix3D.Diagonal(new(x, y, z)) * turn, default);

        // An edge turns the normal, so the patches find it by themselves.
        return Onto(shape, quads, [.. shape.Features.Where(feature => !feature.IsEdge)]);
    }

    /// <summary>Those of a rod or a disc with bumps. They keep the plain body's joints on their sides.</summary>
    public static IEnumerable<Chart> Of(Shape shape, Profile plain)
    {
        var toParameters = shape.Stretch.Inverse();
        var charts = SweptChart.Of(plain).Select(chart => MovedChart.Of(chart, toParameters, default));
        return Onto(shape, charts, [.. shape.Features.Where(feature => feature.Centre is not null)]);
    }

    private static IEnumerable<Chart> Onto(Shape shape, IEnumerable<Chart> parameters, Feature[] features) =>
        from whole in parameters
        from part in Resolving(whole, features)
        let onSurface = part.Describing(new RadialChart(part, shape))
        select MovedChart.Of(onSurface, shape.Size * Matrix3D.Identity, default);

    private static IEnumerable<Chart> Resolving(Chart chart, Feature[] features)
    {
        var rays = Array.ConvertAll(chart.Grid(2), point => point.Normalized());
        double alongU = Enumerable.Range(0, 3).Max(v => (rays[6 + v] - rays[v]).Length);
        double alongV = Enumerable.Range(0, 3).Max(u => (rays[3 * u + 2] - rays[3 * u]).Length);
        double span = Math.Max(alongU, alongV);
        bool IsOnIt(Feature feature) =>
            feature.Centre is not { } centre || (centre - rays[4]).Length - span < ReachOfSpot / feature.Reach;

        var unresolved = Array.FindAll(features, feature =>
            feature.Weight > Negligible && span * feature.Reach > WidestSpan && IsOnIt(feature)
        );
        return unresolved.Length == 0
            ? [chart]
            : chart.Halves(acrossU: alongU >= alongV).SelectMany(half => Resolving(half, unresolved));
    }
}
