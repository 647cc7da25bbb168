using System.Text;

namespace SurfaceModes.Studies;

/// <summary>A shaded view of a shape, as SVG. Facets are painted from the back to the front.</summary>
internal static class ShapePicture
{
    private const int Rings = 30, Half = 400;

    private static readonly Vector3D Eye = Vector3D.FromAngles(1.2, 0.7), Right = Vector3D.UnitZ.Cross(Eye).Normalized(), Up = Eye.Cross(Right);
    private static readonly Vector3D Light = (Eye + 0.6 * Up - 0.5 * Right).Normalized();

    public static Figure Of(Shape shape)
    {
        Vector3D[][] grid = [.. Enumerable.Range(0, Rings + 1).Select(i => Enumerable.Range(0, 2 * Rings + 1).Select(j => shape.At(Vector3D.FromAngles(Math.PI * i / Rings, Math.PI * j / Rings)).Position).ToArray())];
        double zoom = 0.9 * Half / grid.SelectMany(ring => ring).Max(point => point.Length), handedness = Math.Sign(shape.Stretch.Determinant);
        var facets =
            from i in Enumerable.Range(0, Rings)
            from j in Enumerable.Range(0, 2 * Rings)
            let corners = new[] { grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1] }
            let normal = handedness * (corners[2] - corners[0]).Cross(corners[3] - corners[1])
            where normal.Dot(Eye) > 0
            orderby (corners[0] + corners[2]).Dot(Eye)
            select (corners, Brightness: 0.3 + 0.7 * Math.Max(0, normal.Normalized().Dot(Light)));

        string Place(Vector3D point) => Invariant($"{Half + point.Dot(Right):0} {Half - point.Dot(Up):0}");
        var svg = new StringBuilder(Invariant($"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"260\" height=\"260\" viewBox=\"0 0 {2 * Half} {2 * Half}\"><style>path{{fill:currentColor;stroke:currentColor;stroke-width:3;stroke-linejoin:round}}</style>"));
        foreach (var (corners, brightness) in facets)
            svg.Append(Invariant($"<path color=\"#{(int)(250 * brightness):x2}{(int)(200 * brightness):x2}{(int)(90 * brightness):x2}\" d=\"M{string.Join(" ", corners.Select(corner => Place(zoom * corner)))}z\"/>"));

        var origin = -330 * (Right + Up);
        foreach (var (axis, name) in new[] { (Vector3D.UnitX, "x"), (Vector3D.UnitY, "y"), (Vector3D.UnitZ, "z") })
            svg.Append("<path color=\"#555\" d=\"M" + Place(origin) + " " + Place(origin + 55 * axis) + "\"/><text font-family=\"sans-serif\" font-size=\"34\" text-anchor=\"middle\" transform=\"translate(" + Place(origin + 80 * axis - 10 * Up) + ")\">" + name + "</text>");
        return new("The shape.", svg.Append("</svg>").ToString());
    }
}
