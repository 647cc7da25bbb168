using static SurfaceModes.Benchmarks.Targets;

namespace SurfaceModes.Benchmarks;

/// <summary>The speed of emitters and electrons 2 nm from a gold rod of 20 × 60 nm, from start to exit.</summary>
internal static class SourceTargets
{
    private const string Rod = "emitter-by-rod";

    public static string[][] Rows(string tool)
    {
        double Spectrum(params string[] source)
        {
            string[] light = ["--material", "gold", "--from", "450", "--to", "848", "--step", "2"];
            return ToolRun.Median(3, () => ToolRun.Of(tool, ["spectrum", Rod, .. light, .. source])).Seconds;
        }

        double plain = Spectrum();
        double electron = Spectrum("--electron", "12,0");
        var map = ToolRun.InFolder(folder =>
            ToolRun.Of(tool, "loss-map", Rod, "--material", "gold", "--energy", "2.1", "--out", folder)
        );
        return
        [
            Ratio(
                "An emitter's spectrum against the rod's plain one",
                Spectrum("--emitter", "12,0,15") / plain,
                most: 5
            ),
            Ratio("An electron's", electron / plain, most: 5),
            Ratio("A loss map of 50 × 50 points against that electron's spectrum", map.Seconds / electron, most: 20),
        ];
    }
}
