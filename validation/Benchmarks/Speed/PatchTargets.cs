using System.Text;
using static SurfaceModes.Benchmarks.Targets;

namespace SurfaceModes.Benchmarks;

/// <summary>The speed of patches, from start to exit. The unit is the same tool's solution of four-bumps.</summary>
internal static class PatchTargets
{
    private const string Unit = "times four-bumps";

    private const string Lopsided = """
        [shape.polyhedron]
        vertices = [
          [24, 19, 21], [-21, 23, 17], [-25, -18, 22], [19, -24, 18],
          [21, 22, -19], [-18, 20, -24], [-22, -23, -17], [25, -17, -23],
        ]
        rounding = 5
        """;

    private static readonly string[] ThreePermittivities = ["--eps", "4", "--eps", "-2+0.3i", "--eps", "-8+1i"];

    public static string[][] Rows(string tool)
    {
        double unit = ToolRun.Median(11, () => ToolRun.Of(tool, "solve", "four-bumps", "--json")).Seconds;
        double InUnits(params string[] arguments) =>
            ToolRun.Median(3, () => ToolRun.Of(tool, arguments)).Seconds / unit;
        ToolRun OfRing(int around, int across) =>
            ToolRun.OfSolve(tool, "shape.mesh = 'mesh.obj'", ["--eps", "4"], LumpyRing(around, across));

        string[] accurately = [.. ThreePermittivities, "--tolerance", "1e-6"];
        string[] light = ["--material", "gold", "--from", "450", "--to", "649"];
        var lopsided = ToolRun.OfSolve(tool, Lopsided, [.. ThreePermittivities, "--tolerance", "1e-5"]);
        var (small, large) = (OfRing(50, 20), OfRing(160, 63));
        return
        [
            Row("rod-on-glass, three ε, to 1e-6", InUnits(["solve", "rod-on-glass", .. accurately]), Unit, most: 5),
            Row("cube-rounded, three ε, to 1e-6", InUnits(["solve", "cube-rounded", .. accurately]), Unit, most: 12),
            Row("Its spectrum at 200 wavelengths", InUnits(["spectrum", "cube-rounded", .. light]), Unit, most: 12),
            Row("A rounded polyhedron with no symmetry, three ε, to 1e-5", lopsided.Seconds / unit, Unit, most: 100),
            Row("Its peak memory", lopsided.PeakMegabytes, "MB", most: 2000),
            Row("A lumpy ring of 20,160 triangles, ε = 4, to 1e-3", large.Seconds / unit, Unit, most: 300),
            Row("Its peak memory", large.PeakMegabytes, "MB", most: 4000),
            Ratio("The same against 2,000 triangles", large.Seconds / small.Seconds, most: 30),
        ];
    }

    // It has no mirror, and no two of its triangles lie in one plane.
    private static string LumpyRing(int around, int across)
    {
        var text = new StringBuilder();
        var cells = from i in Enumerable.Range(0, around) from j in Enumerable.Range(0, across) select (i, j);
        foreach (var (i, j) in cells)
        {
            var (azimuth, angle) = (2 * Math.PI * i / around, 2 * Math.PI * j / across);
            double tube = 12 * (1 + 0.15 * Math.Sin(3 * azimuth + angle) + 0.1 * Math.Cos(2 * azimuth + 1));
            double radius = 30 + tube * Math.Cos(angle);
            var (x, y, z) = (radius * Math.Cos(azimuth), radius * Math.Sin(azimuth), tube * Math.Sin(angle));
            text.AppendLine(Invariant($"v {x} {y} {z}"));
        }

        int At(int i, int j) => 1 + i % around * across + j % across;
        foreach (var (i, j) in cells)
        {
            text.AppendLine(Invariant($"f {At(i, j)} {At(i + 1, j)} {At(i + 1, j + 1)}"));
            text.AppendLine(Invariant($"f {At(i, j)} {At(i + 1, j + 1)} {At(i, j + 1)}"));
        }

        return text.ToString();
    }
}
