namespace SurfaceModes.Harness;

/// <summary>A shaded view of a particle. It is a small raster, since a page holds dozens.</summary>
internal static class ShapePicture
{
    /// <summary>In pixels. It is shown at half this size, which smooths its edges.</summary>
    public const int Side = 360;

    private const int Shades = 48;
    private const double Fill = 0.9;

    // The light that reaches a facet which the lamp does not.
    private const double Ambient = 0.3;

    private static readonly Vector3D Gold = new(250, 200, 90);
    private static readonly Vector3D Eye = Vector3D.FromAngles(1.2, 0.7);
    private static readonly Vector3D Right = Vector3D.UnitZ.Cross(Eye).Normalized();
    private static readonly Vector3D Up = Eye.Cross(Right);
    private static readonly Vector3D Lamp = (Eye + 0.6 * Up - 0.5 * Right).Normalized();

    public static Figure Of(Particle particle)
    {
        byte[] palette = [.. Enumerable.Range(0, Shades + 1).SelectMany(ColourOf)];
        string data = Convert.ToBase64String(Png.Encode(Pixels(particle), Side, palette));
        string svg = Invariant(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Side / 2}" height="{Side / 2}">
            <image width="{Side / 2}" height="{Side / 2}" href="data:image/png;base64,{data}"/>
            {Arrow(Vector3D.UnitX, "x")}{Arrow(Vector3D.UnitY, "y")}{Arrow(Vector3D.UnitZ, "z")}
            </svg>
            """
        );
        return new("The shape.", svg);
    }

    /// <summary>
    /// Each pixel's shade, row by row: 0 for the background, and higher where the lamp falls straighter.
    /// </summary>
    public static byte[] Pixels(Particle particle)
    {
        var centre = particle.Arrangement.Centre;
        Vector3D[][] facets =
        [
            .. SurfaceFacets
                .Of(particle.Arrangement)
                .Select(corners => Array.ConvertAll(corners, corner => corner - centre)),
        ];
        double zoom = Fill * Side / 2 / facets.SelectMany(corners => corners).Max(point => point.Length);
        static Vector3D Normal(Vector3D[] corners) => (corners[2] - corners[0]).Cross(corners[3] - corners[1]);

        // Facets that face the eye are painted from the back to the front.
        byte[] pixels = new byte[Side * Side];
        var seen = facets.Where(corners => Normal(corners).Dot(Eye) > 0);
        foreach (var corners in seen.OrderBy(corners => (corners[0] + corners[2]).Dot(Eye)))
        {
            byte shade = (byte)(1 + Math.Round((Shades - 1) * Math.Max(0, Normal(corners).Normalized().Dot(Lamp))));
            Paint(pixels, [.. corners.Select(corner => OnCanvas(zoom * corner))], shade);
        }

        return pixels;
    }

    private static IEnumerable<byte> ColourOf(int shade)
    {
        var colour = (Ambient + (1 - Ambient) * shade / Shades) * Gold;
        return colour.ToArray().Select(channel => (byte)channel);
    }

    private static (double X, double Y) OnCanvas(Vector3D point) =>
        (Side / 2.0 + point.Dot(Right), Side / 2.0 - point.Dot(Up));

    // On each row of pixels, a facet reaches from the first to the last place where its edges cross that row.
    private static void Paint(byte[] pixels, (double X, double Y)[] corners, byte shade)
    {
        int top = (int)Math.Ceiling(corners.Min(corner => corner.Y));
        for (int row = top; row <= corners.Max(corner => corner.Y); row++)
        {
            double first = Side;
            double last = -1;
            foreach (var (index, from) in corners.Index())
            {
                var to = corners[(index + 1) % corners.Length];
                if (from.Y < row == to.Y < row)
                    continue;
                double crossing = double.Lerp(from.X, to.X, (row - from.Y) / (to.Y - from.Y));
                first = Math.Min(first, crossing);
                last = Math.Max(last, crossing);
            }

            for (int column = (int)Math.Ceiling(first); column <= last; column++)
                pixels[row * Side + column] = shade;
        }
    }

    // One of the three axes in the lower left corner.
    private static string Arrow(Vector3D axis, string name)
    {
        string Place(double length, double drop = 0) =>
            Invariant($"{22 + length * axis.Dot(Right):0},{Side / 2 - 18 + drop - length * axis.Dot(Up):0}");
        string line = $"<polyline points=\"{Place(0)} {Place(14)}\" style=\"stroke:black\"/>";
        return $"{line}<text text-anchor=\"middle\" transform=\"translate({Place(21, drop: 4)})\">{name}</text>";
    }
}
