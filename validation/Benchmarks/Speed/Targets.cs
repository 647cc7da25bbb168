using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using static SurfaceModes.Benchmarks.CoreBenchmarks;

namespace SurfaceModes.Benchmarks;

/// <summary>Measures every speed target in one run, and says of each whether it is met.</summary>
internal static class Targets
{
    private const string Spheroids = "shape.semi_axes = [1, 1, 1.2]\n[ensemble]\n";

    /// <param name="tool">The path of an installed surfmodes.</param>
    public static string Measure(string tool)
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(4).WithIterationCount(11);
        var seconds = BenchmarkRunner.Run<CoreBenchmarks>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/benchmarks")).Reports
            .ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name, report => (report.ResultStatistics ?? throw new InvalidOperationException("A benchmark failed.")).Median / 1e9);
        double peak = 2.0 * PeakSteps * PeakChains * Lanes() / seconds["Peak"], products = 2.0 * Size * Size * CoreBenchmarks.Points / seconds["Product"];
        ToolRun paper = ToolRun.OfStudy(tool, Spheroids, 2, 3), large = ToolRun.OfStudy(tool, Spheroids + "particles = 100000", 2, 1);

        string[] Row(string work, double value, string unit, double? most = null, double? least = null) =>
            [work, $"{Numbers.Rounded(value, 3)} {unit}", most is null ? least is null ? "" : $"at least {least}" : $"at most {most}", (most ?? least) is null ? "" : value <= most || value >= least ? "met" : "MISSED"];
        return new Table(
            ["work", "measured", "target", ""],
            [
                Row("One random particle, projection, N = 7", 1e3 * seconds["Particle"], "ms", most: 2),
                Row("The appendix's form at 200 values of ε", seconds["Baseline"] / seconds["Particle"], "times as long", least: 100),
                Row("The core's fused multiply-add peak", peak / 1e9, "GFlop/s"),
                Row("The matrix product, 64 × 240 × 64", 100 * products / peak, "% of that peak", least: 50),
                Row("MathNet's product", seconds["MathNetProduct"] / seconds["Product"], "times as long"),
                Row("MathNet's eigen-solver, 64 × 64", seconds["MathNetEigen"] / seconds["Eigen"], "times as long as ours"),
                Row("four-bumps to 1e-8, warm", 1e3 * seconds["FourBumps"], "ms", most: 20),
                Row("10,000 spheroids", paper.Seconds, "s", most: 15),
                Row("1,000 spheres × 100 fields", ToolRun.OfStudy(tool, "[ensemble]\nparticles = 1000\nrandom_fields = 100", 2, 3).Seconds, "s", most: 4),
                Row("10,000 spheroids, auto at 1e-3", ToolRun.OfStudy(tool, Spheroids + "method = \"auto\"", 2, 1).Seconds, "s", most: 120),
                Row("Two threads against one, 10,000 spheroids", ToolRun.OfStudy(tool, Spheroids, 1, 3).Seconds / paper.Seconds, "times as fast", least: 1.8),
                Row("surfmodes solve four-bumps, start to exit", ToolRun.Median(11, () => ToolRun.Of(tool, "solve", "four-bumps", "--json")).Seconds, "s", most: 0.5),
                Row("Peak memory, 10,000 spheroids", paper.PeakMegabytes, "MB", most: 500),
                Row("Peak memory, 100,000 spheroids", large.PeakMegabytes, "MB", most: 500),
                Row("100,000 spheroids against 10,000", large.Seconds / paper.Seconds, "times as long", most: 11),
            ]).ToMarkdown();
    }
}
