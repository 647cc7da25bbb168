using System.Text.Json;

namespace SurfaceModes.Harness;

/// <summary>A particle's modes as an offline page, on which the bodies can be turned.</summary>
internal static class ModesPage
{
    // So much of the surface exceeds a mode's colour scale. The charge in a gap or at a tip would leave all else white.
    private const double Saturated = 0.1;

    // The first view is turned by these angles from that along the bodies' shortest axis.
    private const double Sideways = 0.3;
    private const double Upwards = 0.35;

    /// <param name="setting">The particle and any material, in words.</param>
    public static string Of(SolvedModes modes, DrawnSurface surface, string setting)
    {
        var table = ModeWords.TableOf(modes);
        var page = new
        {
            Opening = new Opening(
                [.. ModeWords.Warnings(modes).Append(modes.Solved.Shortfall).OfType<string>()],
                [setting],
                [SpectrumPage.ShapeOf(modes.Solved.Particle, "Shape")]
            ),
            Modes = modes.Gallery.Modes.Select((_, k) => ModeWords.CaptionOf(modes, k)).ToArray(),
            Table = TableView.Of("modes", table),
            Accuracy = Invariant($"By the {modes.Solved.Solver.Traits.Title} at N = {modes.Degree}."),
            Surface = new Markup(JsonOf(modes.Gallery.Modes, surface)),
        };
        return Template.Render("modes", page);
    }

    // It holds only numbers.
    private static string JsonOf(DrawnMode[] modes, DrawnSurface surface)
    {
        var box = Box.Around(surface.Points);
        Vector3D[] points = [.. surface.Points.Select(point => 2 / box.Diagonal * (point - box.Centre))];
        int[] Colours(DrawnMode mode)
        {
            double full = surface.ExceededOn(Saturated, mode.Density);
            return Array.ConvertAll(mode.Density, value => (int)Math.Round(100 * Math.Clamp(value / full, -1, 1)));
        }

        return JsonSerializer.Serialize(
            new
            {
                points = points.Select(point => point.ToArray().Select(part => Math.Round(part, 4))),
                triangles = surface.Triangles,
                modes = modes.Select(Colours),
                view = FirstView(box).Select(row => row.ToArray()),
            }
        );
    }

    // The longest side of the bodies' box lies across the picture, and the shortest about along the line of sight.
    private static Vector3D[] FirstView(Box box)
    {
        int[] preferred = [0, 2, 1];
        int[] byLength =
        [
            .. preferred.OrderByDescending(axis => Math.Round((box.High - box.Low)[axis] / box.Diagonal, 1)),
        ];
        var right = Vector3D.Of(axis => axis == byLength[0] ? 1 : 0);
        var up = Vector3D.Of(axis => axis == byLength[1] ? 1 : 0);
        var towards = Math.Cos(Sideways) * right.Cross(up) + Math.Sin(Sideways) * right;
        right = up.Cross(towards);
        towards = Math.Cos(Upwards) * towards + Math.Sin(Upwards) * up;
        return [right, towards.Cross(right), towards];
    }
}
